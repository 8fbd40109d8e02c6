canspec: 1
namespace: Mdiu
description: The Micro Data Interface Unit, a CANaerospace node with analog, discrete and pulse inputs and outputs.
ref: Micro Data Interface Unit (MDIU) CANaerospace Interface Control Document, revision 1.5
extends: canaerospace
nodes: [MDIU, CLIENT]

enums:
  MdiuService:
    ref: Table 8.1
    values:
      0: { name: IDS, description: Identification. }
      5: { name: TIS, description: Sets a signal's transmission interval. }
      6: { name: FPS, description: Stores the settings in flash memory. }
      7: { name: STS, description: Sends the signals that otherwise go only on change. }
      10: { name: BSS, description: Sets the baud rate. }
      11: { name: NIS, description: Sets the node id. }
      14: { name: CSS, description: Sets a signal's identifier. This is the code of table 8.9. }
      15: { name: DSS, description: Sets the identifier distribution code. }
      17: { name: SIS, description: Sets a signal's identifier. This is the code of table 8.1. }
  ServiceResult:
    ref: "8"
    values: { 0: Ok, -1: UnknownService, -3: InvalidMode, -6: OutOfRange, -11: Overlapping }
  Signal:
    ref: Table 8.2
    values: { 0: AIN0, 1: AIN1, 2: AIN2, 3: AIN3, 4: DIN, 5: TC0, 6: TC1, 7: VRSIN, 8: ODSIN, 9: DOUT, 10: PWMOUT0, 11: PWMOUT1 }
  BaudRate:
    ref: Table 8.7
    data: { bitrate: int }
    values:
      0: { name: Kbit1000, bitrate: 1000000 }
      1: { name: Kbit500, bitrate: 500000 }
      2: { name: Kbit250, bitrate: 250000 }
      3: { name: Kbit125, bitrate: 125000 }

identifiers:
  Signals:
    description: The signals follow one another from a base. Its range keeps all twelve within what the identifier service takes.
    ref: [Table 6.1, Table 8.9]
    base: 1500
    range: [200, 1888]

groups:
  Discretes:
    assumed: The figure with the bit assignment is lost. Discrete n is bit n of the BLONG, counted from the least significant.
    fields:
      - { reserved: 24, at: 32 }
      - { name: value, at: 56, bits: 8, type: bits, description: Bit n is discrete n. }
  PwmHalves:
    assumed: The figure that explains the two halves is lost. They are plain numbers.
    fields:
      - { name: first, at: 32, bits: 16 }
      - { name: second, at: 48, bits: 16 }

templates:
  Input:
    ref: Table 6.2
    sender: MDIU
    receivers: CLIENT
    period: 20ms
    fields:
      - use: Header
        with:
          node_id: { range: [1, 199], default: 50, description: The MDIU's node id. }
          service_code: { description: The status of the sensor and of the computation., assumed: The figure with the status bits is lost. It is a plain number. }
  AnalogInput:
    like: Input
    length: [4, 8]
    main_field: value
    fields:
      - { name: value, at: 32, union: MessageData, tag: data_type, as: FLOAT, assumed: "The tables give no units. They are volts, degrees Celsius and hertz." }
  Output:
    ref: Table 6.3
    sender: CLIENT
    receivers: MDIU
    inhibit: 20ms
    length: 8
    fields:
      - { use: Header, with: { service_code: { range: [0, 0], description: Not used. } } }
  MdiuRequest:
    id: 128
    variant_of: node service request
    sender: CLIENT
    receivers: MDIU
    length: 4
    fields:
      - { use: Header, with: { node_id: { range: [1, 199], description: The MDIU's node id. }, data_type: NODATA, service_code: { enum: MdiuService, description: The service. } } }
  MdiuResponse:
    like: MdiuRequest
    id: 129
    variant_of: node service response
    sender: MDIU
    receivers: CLIENT
    with: { message_code: { name: result, enum: ServiceResult, description: How the service ended. } }

messages:
  AIN0: { like: AnalogInput, id: { layout: Signals, offset: 0 }, unit: V, description: Analog input 0. }
  AIN1: { like: AnalogInput, id: { layout: Signals, offset: 1 }, unit: V, description: Analog input 1. }
  AIN2: { like: AnalogInput, id: { layout: Signals, offset: 2 }, unit: V, description: Analog input 2. }
  AIN3: { like: AnalogInput, id: { layout: Signals, offset: 3 }, unit: V, description: Analog input 3. }
  DIN: { like: Input, id: { layout: Signals, offset: 4 }, with: { data_type: BLONG }, length: 8, fields: [{ use: Discretes }], description: The eight discrete inputs. }
  TC0: { like: AnalogInput, id: { layout: Signals, offset: 5 }, unit: degC, description: Thermocouple 0. }
  TC1: { like: AnalogInput, id: { layout: Signals, offset: 6 }, unit: degC, description: Thermocouple 1. }
  VRSIN: { like: AnalogInput, id: { layout: Signals, offset: 7 }, unit: Hz, description: The frequency at the variable reluctance input. }
  ODSIN: { like: AnalogInput, id: { layout: Signals, offset: 8 }, unit: Hz, description: The frequency at the optically decoupled input. }
  DOUT: { like: Output, id: { layout: Signals, offset: 9 }, with: { data_type: BLONG }, fields: [{ use: Discretes }], description: The eight discrete outputs. }
  PWMOUT0: { like: Output, id: { layout: Signals, offset: 10 }, with: { data_type: USHORT2 }, fields: [{ use: PwmHalves }], description: PWM or motor driver 0. }
  PWMOUT1: { like: Output, id: { layout: Signals, offset: 11 }, with: { data_type: USHORT2 }, fields: [{ use: PwmHalves }], description: PWM or motor driver 1. }

  PHSM:
    description: The health of a node's CAN controller. Its identifier is 1900 plus the node id.
    ref: ["7", Table 7.1]
    assumed: From node 100 the identifier would be a service channel's, so those nodes do not send it. The figure with the data type is lost; it is USHORT2.
    id: { from: 1901, to: 1999, index: { name: node, description: The node id that the identifier stands for. } }
    sender: MDIU
    receivers: CLIENT
    period: 1s
    length: 8
    fields:
      - { use: Header, with: { node_id: { range: [1, 99], description: The sender. It is the same as node. }, data_type: USHORT2, service_code: { name: controller_status, description: The CAN controller's status bits. } } }
      - { name: transmit_errors, at: 32, bits: 16, description: Since power-on. }
      - { name: receive_errors, at: 48, bits: 16, description: Since power-on. }

  # The identification request is CANaerospace's IDS_REQUEST, with message code 0.
  MDIU_IDS_RESPONSE:
    description: The MDIU's sign of life. Its four bytes are not those of AGATE's IDS_RESPONSE.
    ref: Table 8.3
    like: MdiuResponse
    with: { data_type: UCHAR4, service_code: IDS }
    ambiguous_with: IDS_RESPONSE
    length: 8
    fields:
      - { name: header_type, at: 32, bits: 8, description: 0 is the standard header. }
      - { name: identifier_distribution, at: 40, bits: 8, description: 0 is the default assignment. }
      - { reserved: 16, at: 48 }
  TIS_REQUEST:
    description: Sets how often a signal is sent. The table gives the shortest interval as both 20 and 50 ms; the default is 20.
    ref: Table 8.4
    like: MdiuRequest
    with: { data_type: USHORT, service_code: TIS, message_code: &signal { name: signal, enum: Signal, description: The signal to change. } }
    length: 6
    fields:
      - { name: interval, at: 32, bits: 16, unit: ms, range: [20, 10000], special: { 0: Off } }
  TIS_RESPONSE: { like: MdiuResponse, with: { service_code: TIS }, ref: Table 8.4 }
  FPS_REQUEST:
    description: Stores the node id, the baud rate, the identifiers and the distribution code.
    ref: Table 8.5
    like: MdiuRequest
    with: { service_code: FPS, message_code: { name: magic_number, range: [123, 123], default: 123, description: Guards against storing by accident. } }
  FPS_RESPONSE: { like: MdiuResponse, with: { service_code: FPS }, ref: Table 8.5 }
  STS_REQUEST:
    description: Asks for the signals that otherwise go only on change. It has no response.
    assumed: No signal of this software goes only on change. Every one that is not turned off is sent once.
    ref: Table 8.6
    like: MdiuRequest
    with: { service_code: STS, message_code: { range: [0, 0], description: Not used. } }
  BSS_REQUEST:
    description: Sets the baud rate. The response still comes at the old one.
    ref: Table 8.7
    like: MdiuRequest
    with: { service_code: BSS, message_code: { name: baud_rate, enum: BaudRate, description: The new rate. } }
  BSS_RESPONSE: { like: MdiuResponse, with: { service_code: BSS }, ref: Table 8.7 }
  NIS_REQUEST:
    description: Sets the node id. The response still has the old one.
    ref: Table 8.8
    like: MdiuRequest
    with: { service_code: NIS, message_code: { name: new_node_id, range: [1, 199], description: The new node id. } }
  NIS_RESPONSE: { like: MdiuResponse, with: { service_code: NIS }, ref: Table 8.8 }
  SIS_REQUEST:
    description: Sets a signal's identifier. The document gives the service two codes. Both are accepted, and 14 is sent.
    ref: [Table 8.9, Table 8.1]
    like: MdiuRequest
    with: { data_type: ULONG, service_code: [CSS, SIS], message_code: *signal }
    length: 8
    fields:
      - { name: identifier, at: 32, bits: 32, range: [200, 1899] }
  SIS_RESPONSE: { like: MdiuResponse, with: { service_code: [CSS, SIS] }, ref: [Table 8.9, Table 8.1], description: It repeats the request's service code. }
  DSS_REQUEST:
    description: Sets the identifier distribution code that IDS reports.
    ref: Table 8.10
    like: MdiuRequest
    with: { service_code: DSS, message_code: { name: identifier_distribution, range: [0, 240], description: 0 is the default assignment. } }
  DSS_RESPONSE: { like: MdiuResponse, with: { service_code: DSS }, ref: Table 8.10 }
  UNKNOWN_SERVICE_RESPONSE:
    description: The answer to a service that the MDIU does not have.
    ref: "8"
    like: MdiuResponse
    with: { service_code: { enum: ~, description: The code that was asked for. }, result: UnknownService }
    fallback: true
