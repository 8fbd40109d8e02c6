canspec: 1
namespace: CanAerospace
name: CanAerospace
description: The subset of CANaerospace that the AGATE avionics data bus uses.
ref: System Standard for the AGATE Airplane Avionics Data Bus, version 1.0
bit_order: msb0
byte_order: big

bus:
  kind: can
  bitrate: 1000000 # The standard allows any rate, and works its examples at this one.
  redundancy:
    ref: Table 7.1-1
    offset: 10000 # CANaerospace 1.7 uses 65536.
    channels: 16
    assumed: The standard does not limit the number of channels. Sixteen keeps other 29-bit traffic from being read as a channel.

classes:
  EED: { ids: [0, 127], ref: Table 2.1-1, description: Emergency events. }
  NSH: { ids: [128, 199], ref: Table 2.1-1, description: Node services at high priority. }
  UDH: { ids: [200, 299], ref: Table 2.1-1, description: Messages of any layout at high priority. }
  NOD: { ids: [300, 1799], ref: Table 2.1-1, description: Parameters in normal operation. }
  UDL: { ids: [1800, 1899], ref: Table 2.1-1, description: Messages of any layout at low priority. }
  DSD: { ids: [1900, 1999], ref: Table 2.1-1, description: Debugging and software download in any layout. }
  NSL: { ids: [2000, 2031], ref: Table 2.1-1, description: Node services at low priority. }

reserved_ids:
  - { ids: 404, ref: Table 5.2-1 }
  - { ids: [406, 408], ref: Table 5.2-1 }
  - { ids: [411, 412], ref: Table 5.2-1 }
  - { ids: [418, 421], ref: Table 5.2-1 }
  - { ids: [426, 429], ref: Table 5.2-1 }
  - { ids: 434, ref: Table 5.2-1 }
  - { ids: 441, ref: Table 5.2-1 }
  - { ids: [628, 659], ref: Table 5.3-1 }
  - { ids: [700, 703], ref: Table 5.4-1 }
  - { ids: [1304, 1499], ref: Table 5.11-1, description: The table starts at 1300 but the first four are native channels. }

enums:
  ServiceCode:
    description: The node services. Codes 4 to 99 are reserved, and those above are the user's.
    ref: Table 4-3
    values:
      0: { name: IDS, description: Identification. }
      1: { name: NSS, description: Node synchronisation. }
      2: { name: DDS, description: Data download to the addressed node. }
      3: { name: DUS, description: Data upload from the addressed node. }
  DownloadStatus:
    ref: Table 4.3-1
    values:
      -2: INVALID
      -1: ABORT
      0: { name: XOFF, description: The sender must pause. }
      1: { name: XON, description: The sender may go on. }
  UploadStatus:
    ref: Table 4.4-1
    values: { -1: ABORT, 0: OK }

unions:
  MessageData:
    description: The bytes after the header, in the data type that the header names.
    ref: Table 2.2-1
    tags: DataType
    cases:
      0: NODATA
      1:
        name: ERROR
        assumed: The figure with this layout is lost. It is that of CANaerospace 1.7.
        fields:
          - { name: error_code, bits: 16, type: int }
          - { name: operation, bits: 8 }
          - { name: location, bits: 8 }
      2: { name: FLOAT, type: float }
      3: { name: LONG, type: int, bits: 32 }
      4: { name: ULONG, type: uint, bits: 32 }
      5: { name: BLONG, type: bits, bits: 32 }
      6: { name: SHORT, type: int, bits: 16 }
      7: { name: USHORT, type: uint, bits: 16 }
      8: { name: BSHORT, type: bits, bits: 16 }
      9: { name: CHAR, type: int, bits: 8 }
      10: { name: UCHAR, type: uint, bits: 8 }
      11: { name: BCHAR, type: bits, bits: 8 }
      12:
        name: SHORT2
        type: int
        bits: 16
        repeat: 2
        full_scale: 32767
        assumed: Chapter 5 says only that an analog parameter sends its value and its maximum. The first is a share of the second, as in CANaerospace 1.7.
      13: { name: USHORT2, type: uint, bits: 16, repeat: 2 }
      14: { name: BSHORT2, type: bits, bits: 16, repeat: 2 }
      15: { name: CHAR4, type: int, bits: 8, repeat: 4 }
      16: { name: UCHAR4, type: uint, bits: 8, repeat: 4 }
      17: { name: BCHAR4, type: bits, bits: 8, repeat: 4 }
      18: { name: CHAR2, type: int, bits: 8, repeat: 2 }
      19: { name: UCHAR2, type: uint, bits: 8, repeat: 2 }
      20: { name: BCHAR2, type: bits, bits: 8, repeat: 2 }
      21: { name: MEMID, type: bits, bits: 32 }
      22: { name: CHKSUM, type: bits, bits: 32 }
      23: { name: ACHAR, type: text, encoding: latin1, bytes: 1 }
      24: { name: ACHAR2, type: text, encoding: latin1, bytes: 2 }
      25: { name: ACHAR4, type: text, encoding: latin1, bytes: 4 }
      # AGATE reserves 26 to 99. CANaerospace 1.7 defines the first six.
      26: { name: CHAR3, type: int, bits: 8, repeat: 3, ref: CANaerospace 1.7 }
      27: { name: UCHAR3, type: uint, bits: 8, repeat: 3, ref: CANaerospace 1.7 }
      28: { name: BCHAR3, type: bits, bits: 8, repeat: 3, ref: CANaerospace 1.7 }
      29: { name: ACHAR3, type: text, encoding: latin1, bytes: 3, ref: CANaerospace 1.7 }
      30: { name: DOUBLEH, type: bits, bits: 32, ref: CANaerospace 1.7, description: The upper half of a double. }
      31: { name: DOUBLEL, type: bits, bits: 32, ref: CANaerospace 1.7, description: The lower half of a double. }
      100: { name: VARIABLE3, type: int, bits: 24 }
      101: { name: UVARIABLE3, type: uint, bits: 24 }
      102: { name: UDEF, to: 255, type: bytes, bytes: [0, 4], description: The first of the user's own types. They go up to 255. }

types:
  Channel:
    description: A node service channel, 0 to 35 at high priority and 100 to 115 at low, or a native format channel.
    ref: [Table 4-1, Table 4-2, Table 5.10-1]
    bits: 16
    range: [0, 115]
    # The native channels have no numbers in the standard. These are never sent.
    special: { 200: CPDLC, 201: DGPS, 202: ADS_B, 203: FIS_B, 204: TIS_B }

identifiers:
  ServiceRequest:
    index: { name: channel, type: Channel }
    runs:
      - { from: 128, to: 198, step: 2, first: 0, ref: Table 4-1 }
      - { from: 2000, to: 2030, step: 2, first: 100, ref: Table 4-2 }
  ServiceResponse:
    index: { name: channel, type: Channel }
    runs:
      - { from: 129, to: 199, step: 2, first: 0, ref: Table 4-1 }
      - { from: 2001, to: 2031, step: 2, first: 100, ref: Table 4-2 }
  DownloadRequest:
    description: The service channels, and the native channels, which carry only DDS.
    ref: Table 5.10-1
    index: { name: channel, type: Channel }
    runs:
      - { from: 128, to: 198, step: 2, first: 0 }
      - { from: 2000, to: 2030, step: 2, first: 100 }
      - { from: 398, first: CPDLC }
      - { from: 1140, first: DGPS }
      - { from: 1150, first: ADS_B }
      - { from: 1300, first: FIS_B }
      - { from: 1302, first: TIS_B }
  DownloadResponse:
    ref: Table 5.10-1
    index: { name: channel, type: Channel }
    runs:
      - { from: 129, to: 199, step: 2, first: 0 }
      - { from: 2001, to: 2031, step: 2, first: 100 }
      - { from: 399, first: CPDLC }
      - { from: 1141, first: DGPS }
      - { from: 1151, first: ADS_B }
      - { from: 1301, first: FIS_B }
      - { from: 1303, first: TIS_B }

groups:
  Header:
    ref: ["3.1", "7.2"]
    fields:
      - { name: node_id, at: 0, bits: 8, description: "The sender or, in a node service, the addressed node. 0 is all nodes." }
      - { name: data_type, at: 8, enum: DataType, description: How the bytes after the header are coded. }
      - { name: service_code, at: 16, bits: 8, description: Free for the sender to use. It is 0 if unused. }
      - { name: message_code, at: 24, bits: 8, description: Counts up with each message and wraps after 255. }

records:
  MESSAGE_HEADER: { description: The first four bytes of any message., ref: "3.1", length: 4, fields: [{ use: Header }] }

templates:
  Parameter:
    length: [4, 8]
    main_field: value
    fields:
      - { use: Header }
      - { name: value, at: 32, union: MessageData, tag: data_type, saturate: true }
  Waypoint:
    like: Parameter
    with: { service_code: { description: The waypoint's number. } }
  Request:
    id: { layout: ServiceRequest }
    variant_of: node service request
    fields:
      - { use: Header, with: { service_code: { enum: ServiceCode }, message_code: { description: Its meaning depends on the service. } } }
  Response:
    like: Request
    id: { layout: ServiceResponse }
    variant_of: node service response

messages:
  EMERGENCY_EVENT:
    description: A unit reports an error that needs action at once. The payload's layout is that of CANaerospace 1.7.
    ref: "3.2"
    id: { from: 0, to: 127, index: { name: event, description: "The identifier, and so the priority." }, first: 0 }
    length: 8
    fields:
      - { use: Header, with: { data_type: ERROR } }
      - { name: error_code, at: 32, bits: 16, type: int }
      - { name: operation, at: 48, bits: 8, description: What the unit was doing. }
      - { name: location, at: 56, bits: 8, description: Where in the unit the error arose. }

  IDS_REQUEST:
    description: Asks a node for a sign of life. Every node answers it on channel 0.
    ref: Table 4.1-1
    like: Request
    with: { data_type: NODATA, service_code: IDS }
    length: 4
  IDS_RESPONSE:
    description: A node's sign of life. It repeats the request's message code.
    ref: Table 4.1-1
    like: Response
    with: { data_type: UCHAR4, service_code: IDS }
    length: 8
    fields:
      - { name: hardware_revision, at: 32, bits: 8 }
      - { name: software_revision, at: 40, bits: 8 }
      - { name: identifier_distribution, at: 48, bits: 8, description: 0 is the default assignment. }
      - { name: header_type, at: 56, bits: 8, description: 0 is the standard header. }
  NSS_REQUEST:
    description: Sets the clocks. It goes to node 0, or to one node as a trigger, and has no response.
    ref: Table 4.2-1
    like: Request
    with: { data_type: ULONG, service_code: NSS, message_code: { range: [0, 0], description: Not used. } }
    length: 8
    fields:
      - { name: time_stamp, at: 32, bits: 32 }

  DDS_REQUEST:
    description: Asks a node to take 1 to 1,020 bytes.
    ref: Table 4.3-1
    like: Request
    id: { layout: DownloadRequest }
    with: { data_type: MEMID, service_code: DDS, message_code: { description: How many data frames will follow. } }
    length: 8
    fields:
      - { name: memory_id, at: 32, bits: 32, description: Where the node is to put the data. }
  DDS_RESPONSE:
    description: The receiver starts, pauses or ends a download.
    ref: Table 4.3-1
    like: Response
    id: { layout: DownloadResponse }
    with: { data_type: LONG, service_code: DDS, message_code: { description: That of the frame which is answered. } }
    length: 8
    fields:
      - { name: status, at: 32, bits: 32, enum: DownloadStatus }
  DDS_DATA:
    description: The next 1 to 4 bytes of a download. The data type gives their number. With MEMID, the frame would read as DDS_REQUEST.
    ref: Table 4.3-2
    assumed: The standard does not say where the numbering starts. Frames count from 0, as in libcanaerospace.
    like: Request
    id: { layout: DownloadRequest }
    with: { service_code: DDS, message_code: { description: The frame's number. } }
    fallback: true
    length: [4, 8]
    fields:
      - { name: data, at: 32, union: MessageData, tag: data_type, as: UCHAR4 }
  DDS_CHECKSUM:
    description: The receiver's checksum, once it has the last frame.
    ref: Table 4.3-2
    like: Response
    id: { layout: DownloadResponse }
    with: { data_type: CHKSUM, service_code: DDS, message_code: { description: The last frame's number. } }
    length: 8
    fields: &checksum
      - { name: checksum, at: 32, bits: 32, assumed: The standard says only that the data is summed. It is the sum of the bytes modulo 2^32. }

  DUS_REQUEST:
    description: Asks a node for 1 to 1,020 bytes.
    ref: Table 4.4-1
    like: Request
    with: { data_type: MEMID, service_code: DUS, message_code: { description: How many data frames are wanted. } }
    length: 8
    fields:
      - { name: memory_id, at: 32, bits: 32, description: Where the node is to take the data from. }
  DUS_RESPONSE:
    description: The node agrees to an upload, or refuses it.
    ref: Table 4.4-1
    like: Response
    with: { data_type: LONG, service_code: DUS, message_code: { description: That of the request. } }
    length: 8
    fields:
      - { name: status, at: 32, bits: 32, enum: UploadStatus }
  DUS_DATA:
    description: The next 1 to 4 bytes of an upload. The data type gives their number. With LONG or CHKSUM, the frame would read as DUS_RESPONSE or DUS_CHECKSUM.
    ref: "4.4"
    assumed: The standard has no table for these frames. They mirror those of DDS, on the response identifier.
    like: Response
    with: { service_code: DUS, message_code: { description: The frame's number. } }
    fallback: true
    length: [4, 8]
    fields:
      - { name: data, at: 32, union: MessageData, tag: data_type, as: UCHAR4 }
  DUS_ABORT:
    description: The requester cancels an upload.
    ref: "4.4"
    assumed: The standard lets the requester abort but gives no layout. It is the ABORT response, on the request identifier.
    like: Request
    with: { data_type: LONG, service_code: DUS }
    length: 8
    fields:
      - { name: status, at: 32, bits: 32, enum: UploadStatus, const: ABORT }
  DUS_CHECKSUM:
    description: The sender's checksum, after its last frame.
    ref: Table 4.4-2
    like: Response
    with: { data_type: CHKSUM, service_code: DUS, message_code: { description: The last frame's number. } }
    length: 8
    fields: *checksum

  USER_SERVICE_REQUEST:
    description: A request for a service that the standard leaves to the user.
    ref: Table 4-3
    id: { layout: ServiceRequest }
    fallback: true
    length: [4, 8]
    fields: &user_service
      - { use: Header, with: { service_code: { range: [100, 255], description: The service. }, message_code: { description: Its meaning depends on the service. } } }
      - { name: data, at: 32, union: MessageData, tag: data_type }
  USER_SERVICE_RESPONSE:
    description: The response to a service that the standard leaves to the user.
    ref: Table 4-3
    id: { layout: ServiceResponse }
    fallback: true
    length: [4, 8]
    fields: *user_service
  USER_PARAMETER:
    description: A parameter on an identifier that the standard leaves unassigned.
    ref: "5"
    like: Parameter
    id: { from: 1500, to: 1799, index: identifier, first: 1500 }
    fallback: true

  # The default assignment. Where the tables disagree with themselves, the decimal identifier wins over the hex one,
  # and the formula for a resolution over its printed value.
  # _A and _B are the two channels of an engine control system. Without one, they may be the starboard and the port engines.

  # Flight state and air data
  BODY_LONGITUDINAL_ACCELERATION: { like: Parameter, id: 300, as: SHORT, scale: 16/2^15, unit: g, range: [-16, 16], ref: Table 5.1-1, description: Positive forward. }
  BODY_LATERAL_ACCELERATION: { like: Parameter, id: 301, as: SHORT, scale: 16/2^15, unit: g, range: [-16, 16], ref: Table 5.1-1, description: Positive to the right. }
  BODY_NORMAL_ACCELERATION: { like: Parameter, id: 302, as: SHORT, scale: 16/2^15, unit: g, range: [-16, 16], ref: Table 5.1-1, description: Positive upward. }
  BODY_PITCH_RATE: { like: Parameter, id: 303, as: SHORT, scale: 512/2^15, unit: deg/s, range: [-512, 512], ref: Table 5.1-1, description: Positive nose up. }
  BODY_ROLL_RATE: { like: Parameter, id: 304, as: SHORT, scale: 512/2^15, unit: deg/s, range: [-512, 512], ref: Table 5.1-1, description: Positive right wing down. }
  BODY_YAW_RATE: { like: Parameter, id: 305, as: SHORT, scale: 512/2^15, unit: deg/s, range: [-512, 512], ref: Table 5.1-1, description: Positive nose right. }
  RUDDER_POSITION: { like: Parameter, id: 306, as: SHORT, scale: 90/2^15, unit: deg, range: [-90, 90], ref: Table 5.1-1, description: Positive to the right. }
  STABILIZER_POSITION: { like: Parameter, id: 307, as: SHORT, scale: 90/2^15, unit: deg, range: [-90, 90], ref: Table 5.1-1, description: Positive upward. }
  ELEVATOR_POSITION: { like: Parameter, id: 308, as: SHORT, scale: 90/2^15, unit: deg, range: [-90, 90], ref: Table 5.1-1, description: Positive upward. }
  LEFT_AILERON_POSITION: { like: Parameter, id: 309, as: SHORT, scale: 90/2^15, unit: deg, range: [-90, 90], ref: Table 5.1-1, description: Positive upward. }
  RIGHT_AILERON_POSITION: { like: Parameter, id: 310, as: SHORT, scale: 90/2^15, unit: deg, range: [-90, 90], ref: Table 5.1-1, description: Positive upward. }
  BODY_PITCH_ANGLE: { like: Parameter, id: 311, as: SHORT, scale: 180/2^15, unit: deg, range: [-180, 180], ref: Table 5.1-1, description: Positive nose up from the horizon. }
  BODY_ROLL_ANGLE: { like: Parameter, id: 312, as: SHORT, scale: 180/2^15, unit: deg, range: [-180, 180], ref: Table 5.1-1, description: Positive right wing down from the horizon. }
  BODY_SIDESLIP: { like: Parameter, id: 313, as: SHORT, scale: 45/2^15, unit: deg, range: [-45, 45], ref: Table 5.1-1, description: Positive to the right. }
  ALTITUDE_RATE: { like: Parameter, id: 314, as: SHORT, unit: ft/min, range: [-32768, 32768], ref: Table 5.1-1, description: Positive upward. }
  INDICATED_AIRSPEED: { like: Parameter, id: 315, as: SHORT, scale: 1024/2^15, unit: kt, range: [0, 1024], ref: Table 5.1-1 }
  TRUE_AIRSPEED: { like: Parameter, id: 316, as: SHORT, scale: 1024/2^15, unit: kt, range: [0, 1024], ref: Table 5.1-1 }
  CALIBRATED_AIRSPEED: { like: Parameter, id: 317, as: SHORT, scale: 1024/2^15, unit: kt, range: [0, 1024], ref: Table 5.1-1 }
  MACH_NUMBER: { like: Parameter, id: 318, as: SHORT, scale: 4/2^15, unit: Mach, range: [0, 4], ref: Table 5.1-1 }
  BARO_CORRECTION: { like: Parameter, id: 319, as: USHORT, scale: 0.001, unit: inHg, range: [0, 65.535], ref: Table 5.1-1, description: "The altimeter setting. Printed as SHORT, which cannot hold the range." }
  BARO_CORRECTED_ALTITUDE: { like: Parameter, id: 320, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-5000, 131072], ref: Table 5.1-1 }
  HEADING_ANGLE: { like: Parameter, id: 321, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.1-1 }
  STANDARD_ALTITUDE: { like: Parameter, id: 322, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-5000, 131072], ref: Table 5.1-1 }
  TOTAL_AIR_TEMPERATURE: { like: Parameter, id: 323, as: SHORT, scale: 512/2^15, unit: degC, range: [-512, 512], ref: Table 5.1-1 }
  STATIC_AIR_TEMPERATURE: { like: Parameter, id: 324, as: SHORT, scale: 512/2^15, unit: degC, range: [-512, 512], ref: Table 5.1-1 }
  DIFFERENTIAL_PRESSURE: { like: Parameter, id: 325, as: USHORT, scale: 0.001, unit: inHg, range: [0, 65.535], ref: Table 5.1-1, description: "Printed as SHORT, which cannot hold the range." }
  STATIC_PRESSURE: { like: Parameter, id: 326, as: USHORT, scale: 0.001, unit: inHg, range: [0, 65.535], ref: Table 5.1-1, description: "Printed as SHORT in hPa, but the range only suits USHORT in inHg." }

  # Flight controls. A value with no unit is a share of full travel.
  PITCH_CONTROL_POSITION: { like: Parameter, id: 400, as: SHORT, scale: 1/2^15, range: [-1, 1], ref: Table 5.2-1, description: Positive aft. }
  ROLL_CONTROL_POSITION: { like: Parameter, id: 401, as: SHORT, scale: 1/2^15, range: [-1, 1], ref: Table 5.2-1, description: Positive to the right. }
  LATERAL_STICK_TRIM_COMMAND: { like: Parameter, id: 402, as: SHORT, scale: 1/2^15, range: [-1, 1], ref: Table 5.2-1, description: Positive to the right. }
  YAW_CONTROL_POSITION: { like: Parameter, id: 403, as: SHORT, scale: 1/2^15, range: [-1, 1], ref: Table 5.2-1, description: Positive with the left pedal forward. }
  LONGITUDINAL_STICK_TRIM_COMMAND: { like: Parameter, id: 405, as: SHORT, scale: 1/2^15, range: [-1, 1], ref: Table 5.2-1, description: Positive aft. }
  LATERAL_TRIM_SPEED: { like: Parameter, id: 409, as: SHORT, scale: 1/2^15, range: [-1, 1], ref: Table 5.2-1, description: Positive faster. }
  LONGITUDINAL_TRIM_SPEED: { like: Parameter, id: 410, as: SHORT, scale: 1/2^15, range: [-1, 1], ref: Table 5.2-1, description: Positive faster. }
  NOSE_WHEEL_STEERING_HANDLE_POSITION: { like: Parameter, id: 413, as: SHORT, scale: 1/2^15, range: [-1, 1], ref: Table 5.2-1, description: Positive to the right. }
  THROTTLE_LEVER_POSITION_A: { like: Parameter, id: { from: 414, to: 417, index: engine }, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.2-1, description: 1 is full throttle. }
  THROTTLE_LEVER_POSITION_B: { like: Parameter, id: { from: 422, to: 425, index: engine }, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.2-1, description: 1 is full throttle. }
  FLAPS_LEVER_POSITION: { like: Parameter, id: 430, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.2-1, description: 1 is all the way out. }
  SLATS_LEVER_POSITION: { like: Parameter, id: 431, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.2-1, description: 1 is all the way out. }
  PARK_BRAKE_LEVER_POSITION: { like: Parameter, id: 432, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.2-1, description: 1 is set. }
  SPEEDBRAKE_LEVER_POSITION: { like: Parameter, id: 433, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.2-1, description: 1 is all the way out. }
  PILOT_LEFT_BRAKE_PEDAL_POSITION: { like: Parameter, id: 435, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.2-1, description: 1 is pressed all the way. }
  PILOT_RIGHT_BRAKE_PEDAL_POSITION: { like: Parameter, id: 436, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.2-1, description: 1 is pressed all the way. }
  COPILOT_LEFT_BRAKE_PEDAL_POSITION: { like: Parameter, id: 437, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.2-1, description: 1 is pressed all the way. }
  COPILOT_RIGHT_BRAKE_PEDAL_POSITION: { like: Parameter, id: 438, as: [FLOAT, USHORT], scale: 1/65535, range: [0, 1], ref: Table 5.2-1, description: 1 is pressed all the way. }
  TRIM_SYSTEM_SWITCHES: { like: Parameter, id: 439, as: [BLONG, SHORT, BSHORT], ref: [Table 5.2-1, Table 6.2-2] }
  TRIM_SYSTEM_LIGHTS: { like: Parameter, id: 440, as: [BLONG, SHORT, BSHORT], ref: [Table 5.2-1, Table 6.2-2] }
  STICK_SHAKER: { like: Parameter, id: 442, as: [BLONG, SHORT], ref: Table 5.2-1 }

  # Engines, on channel A of the engine control system
  ENGINE_N1_A: { like: Parameter, id: { from: 500, to: 503, index: engine }, as: UVARIABLE3, significant_bits: 18, scale: 40000/262143, unit: rpm, range: [0, 40000], ref: Table 5.3-1, description: Crankshaft speed in a piston engine. }
  ENGINE_N2_A: { like: Parameter, id: { from: 504, to: 507, index: engine }, as: UVARIABLE3, significant_bits: 18, scale: 40000/262143, unit: rpm, range: [0, 40000], ref: Table 5.3-1, description: Propeller speed in a piston engine. }
  ENGINE_TORQUE_A: { like: Parameter, id: { from: 508, to: 511, index: engine }, as: SHORT, scale: 1/2^15, range: [0, 1], ref: Table 5.3-1, description: A share of full torque. }
  ENGINE_TURBINE_INLET_TEMPERATURE_A: { like: Parameter, id: { from: 512, to: 515, index: engine }, as: SHORT, scale: 2048/2^15, unit: degC, range: [0, 2048], ref: Table 5.3-1 }
  ENGINE_INTER_TURBINE_TEMPERATURE_A: { like: Parameter, id: { from: 516, to: 519, index: engine }, as: SHORT, scale: 2048/2^15, unit: degC, range: [0, 2048], ref: Table 5.3-1 }
  ENGINE_TURBINE_OUTLET_TEMPERATURE_A: { like: Parameter, id: { from: 520, to: 523, index: engine }, as: SHORT, scale: 2048/2^15, unit: degC, range: [0, 2048], ref: Table 5.3-1, description: Exhaust gas temperature in a piston engine. }
  ENGINE_FUEL_FLOW_RATE_A: { like: Parameter, id: { from: 524, to: 527, index: engine }, as: SHORT, scale: 512/2^15, unit: gal/h, range: [0, 512], ref: Table 5.3-1 }
  ENGINE_MANIFOLD_PRESSURE_A: { like: Parameter, id: { from: 528, to: 531, index: engine }, as: USHORT, scale: 0.001, unit: inHg, range: [0, 65.535], ref: Table 5.3-1, description: "Piston engines only. Read as the baro correction is, since the printed type, range and resolution disagree." }
  ENGINE_OIL_PRESSURE_A: { like: Parameter, id: { from: 532, to: 535, index: engine }, as: SHORT, scale: 512/2^15, unit: psig, range: [0, 512], ref: Table 5.3-1 }
  ENGINE_OIL_TEMPERATURE_A: { like: Parameter, id: { from: 536, to: 539, index: engine }, as: SHORT, scale: 1024/2^15, unit: degC, range: [-1024, 1024], ref: Table 5.3-1 }
  ENGINE_CYLINDER_HEAD_TEMPERATURE_A: { like: Parameter, id: { from: 540, to: 543, index: engine }, as: SHORT, scale: 1024/2^15, unit: degC, range: [-1024, 1024], ref: Table 5.3-1, description: Piston engines only. }
  ENGINE_OIL_QUANTITY_A: { like: Parameter, id: { from: 544, to: 547, index: engine }, as: SHORT, scale: 256/2^15, unit: gal, range: [0, 256], ref: Table 5.3-1 }
  ENGINE_COOLANT_TEMPERATURE_A: { like: Parameter, id: { from: 548, to: 551, index: engine }, as: SHORT, scale: 1024/2^15, unit: degC, range: [0, 1024], ref: Table 5.3-1 }
  ENGINE_POWER_RATING_A: { like: Parameter, id: { from: 552, to: 555, index: engine }, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.3-1, description: A share of full power. }
  ENGINE_STATUS_1_A: { like: Parameter, id: { from: 556, to: 559, index: engine }, as: [BSHORT, BLONG], ref: Table 5.3-1, description: The bits are the user's. }
  ENGINE_STATUS_2_A: { like: Parameter, id: { from: 560, to: 563, index: engine }, as: [BSHORT, BLONG], ref: Table 5.3-1, description: The bits are the user's. }

  # Engines, on channel B of the engine control system
  ENGINE_N1_B: { like: Parameter, id: { from: 564, to: 567, index: engine }, as: UVARIABLE3, significant_bits: 18, scale: 40000/262143, unit: rpm, range: [0, 40000], ref: Table 5.3-1, description: Crankshaft speed in a piston engine. }
  ENGINE_N2_B: { like: Parameter, id: { from: 568, to: 571, index: engine }, as: UVARIABLE3, significant_bits: 18, scale: 40000/262143, unit: rpm, range: [0, 40000], ref: Table 5.3-1, description: Propeller speed in a piston engine. }
  ENGINE_TORQUE_B: { like: Parameter, id: { from: 572, to: 575, index: engine }, as: SHORT, scale: 1/2^15, range: [0, 1], ref: Table 5.3-1, description: A share of full torque. }
  ENGINE_TURBINE_INLET_TEMPERATURE_B: { like: Parameter, id: { from: 576, to: 579, index: engine }, as: SHORT, scale: 2048/2^15, unit: degC, range: [0, 2048], ref: Table 5.3-1 }
  ENGINE_INTER_TURBINE_TEMPERATURE_B: { like: Parameter, id: { from: 580, to: 583, index: engine }, as: SHORT, scale: 2048/2^15, unit: degC, range: [0, 2048], ref: Table 5.3-1 }
  ENGINE_TURBINE_OUTLET_TEMPERATURE_B: { like: Parameter, id: { from: 584, to: 587, index: engine }, as: SHORT, scale: 2048/2^15, unit: degC, range: [0, 2048], ref: Table 5.3-1, description: Exhaust gas temperature in a piston engine. }
  ENGINE_FUEL_FLOW_RATE_B: { like: Parameter, id: { from: 588, to: 591, index: engine }, as: SHORT, scale: 512/2^15, unit: gal/h, range: [0, 512], ref: Table 5.3-1 }
  ENGINE_MANIFOLD_PRESSURE_B: { like: Parameter, id: { from: 592, to: 595, index: engine }, as: USHORT, scale: 0.001, unit: inHg, range: [0, 65.535], ref: Table 5.3-1, description: "Piston engines only. Read as the baro correction is, since the printed type, range and resolution disagree." }
  ENGINE_OIL_PRESSURE_B: { like: Parameter, id: { from: 596, to: 599, index: engine }, as: SHORT, scale: 512/2^15, unit: psig, range: [0, 512], ref: Table 5.3-1 }
  ENGINE_OIL_TEMPERATURE_B: { like: Parameter, id: { from: 600, to: 603, index: engine }, as: SHORT, scale: 1024/2^15, unit: degC, range: [-1024, 1024], ref: Table 5.3-1 }
  ENGINE_CYLINDER_HEAD_TEMPERATURE_B: { like: Parameter, id: { from: 604, to: 607, index: engine }, as: SHORT, scale: 1024/2^15, unit: degC, range: [-1024, 1024], ref: Table 5.3-1, description: Piston engines only. }
  ENGINE_OIL_QUANTITY_B: { like: Parameter, id: { from: 608, to: 611, index: engine }, as: SHORT, scale: 256/2^15, unit: gal, range: [0, 256], ref: Table 5.3-1 }
  ENGINE_COOLANT_TEMPERATURE_B: { like: Parameter, id: { from: 612, to: 615, index: engine }, as: SHORT, scale: 1024/2^15, unit: degC, range: [0, 1024], ref: Table 5.3-1 }
  ENGINE_POWER_RATING_B: { like: Parameter, id: { from: 616, to: 619, index: engine }, as: USHORT, scale: 1/65535, range: [0, 1], ref: Table 5.3-1, description: "A share of full power. Printed as SHORT, which cannot hold the range." }
  ENGINE_STATUS_1_B: { like: Parameter, id: { from: 620, to: 623, index: engine }, as: [BSHORT, BLONG], ref: Table 5.3-1, description: The bits are the user's. }
  ENGINE_STATUS_2_B: { like: Parameter, id: { from: 624, to: 627, index: engine }, as: [BSHORT, BLONG], ref: Table 5.3-1, description: The bits are the user's. }

  # Fuel
  FUEL_PUMP_FLOW_RATE: { like: Parameter, id: { from: 660, to: 667, index: pump }, as: SHORT, scale: 256/2^15, unit: gal/h, range: [0, 256], ref: Table 5.3-1 }
  FUEL_TANK_QUANTITY: { like: Parameter, id: { from: 668, to: 675, index: tank }, as: SHORT, scale: 1024/2^15, unit: gal, range: [0, 1024], ref: Table 5.3-1 }
  FUEL_TANK_TEMPERATURE: { like: Parameter, id: { from: 676, to: 683, index: tank }, as: SHORT, scale: 256/2^15, unit: degC, range: [-256, 256], ref: Table 5.3-1 }
  FUEL_SYSTEM_PRESSURE: { like: Parameter, id: { from: 684, to: 691, index: system }, as: SHORT, scale: 512/2^15, unit: psig, range: [0, 512], ref: Table 5.3-1 }

  # Power transmission
  GEARBOX_SPEED: { like: Parameter, id: { from: 704, to: 711, index: gearbox }, as: SHORT, scale: 16384/2^15, unit: rpm, range: [0, 16384], ref: Table 5.4-1 }
  GEARBOX_OIL_PRESSURE: { like: Parameter, id: { from: 712, to: 719, index: gearbox }, as: SHORT, scale: 512/2^15, unit: psig, range: [0, 512], ref: Table 5.4-1 }
  GEARBOX_OIL_TEMPERATURE: { like: Parameter, id: { from: 720, to: 727, index: gearbox }, as: SHORT, scale: 1024/2^15, unit: degC, range: [0, 1024], ref: Table 5.4-1 }
  GEARBOX_OIL_QUANTITY: { like: Parameter, id: { from: 728, to: 735, index: gearbox }, as: SHORT, scale: 256/2^15, unit: gal, range: [0, 256], ref: Table 5.4-1 }

  # Hydraulics
  HYDRAULIC_PRESSURE: { like: Parameter, id: { from: 800, to: 807, index: system }, as: SHORT, scale: 4096/2^15, unit: psig, range: [0, 4096], ref: Table 5.5-1 }
  HYDRAULIC_FLUID_TEMPERATURE: { like: Parameter, id: { from: 808, to: 815, index: system }, as: SHORT, scale: 1024/2^15, unit: degC, range: [0, 1024], ref: Table 5.5-1 }
  HYDRAULIC_FLUID_QUANTITY: { like: Parameter, id: { from: 816, to: 823, index: system }, as: SHORT, scale: 256/2^15, unit: gal, range: [0, 256], ref: Table 5.5-1 }

  # Electrics
  AC_VOLTAGE: { like: Parameter, id: { from: 900, to: 909, index: system }, as: SHORT, scale: 1024/2^15, unit: V, range: [0, 1024], ref: Table 5.6-1 }
  AC_CURRENT: { like: Parameter, id: { from: 910, to: 919, index: system }, as: SHORT, scale: 512/2^15, unit: A, range: [0, 512], ref: Table 5.6-1 }
  DC_VOLTAGE: { like: Parameter, id: { from: 920, to: 929, index: system }, as: SHORT, scale: 1024/2^15, unit: V, range: [0, 1024], ref: Table 5.6-1 }
  DC_CURRENT: { like: Parameter, id: { from: 930, to: 939, index: system }, as: SHORT, scale: 512/2^15, unit: A, range: [0, 512], ref: Table 5.6-1 }
  PROPELLER_ICE_GUARD_CURRENT: { like: Parameter, id: { from: 940, to: 949, index: propeller }, as: SHORT, scale: 32/2^15, unit: A, range: [0, 32], ref: Table 5.6-1 }

  # The active navigation system
  ACTIVE_NAV_WAYPOINT_LATITUDE: { like: Waypoint, id: 1000, as: LONG, scale: 90/2^31, unit: deg, range: [-90, 90], ref: Table 5.7-1 }
  ACTIVE_NAV_WAYPOINT_LONGITUDE: { like: Waypoint, id: 1001, as: LONG, scale: 180/2^31, unit: deg, range: [-180, 180], ref: Table 5.7-1 }
  ACTIVE_NAV_WAYPOINT_HEIGHT_ABOVE_ELLIPSOID: { like: Waypoint, id: 1002, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  ACTIVE_NAV_WAYPOINT_ALTITUDE: { like: Waypoint, id: 1003, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  ACTIVE_NAV_GROUND_SPEED: { like: Waypoint, id: 1004, as: SHORT, scale: 1024/2^15, unit: kt, range: [0, 1024], ref: Table 5.7-1 }
  ACTIVE_NAV_TRUE_TRACK: { like: Waypoint, id: 1005, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  ACTIVE_NAV_MAGNETIC_TRACK: { like: Waypoint, id: 1006, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  ACTIVE_NAV_CROSS_TRACK_ERROR: { like: Waypoint, id: 1007, as: VARIABLE3, scale: 16384/2^23, unit: NM, range: [-16384, 16384], ref: Table 5.7-1, description: Positive to the right. }
  ACTIVE_NAV_TRACK_ERROR_ANGLE: { like: Waypoint, id: 1008, as: SHORT, scale: 180/2^15, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive toward the east. }
  ACTIVE_NAV_TIME_TO_GO: { like: Waypoint, id: 1009, as: SHORT, scale: 1440/2^15, unit: min, range: [0, 1440], ref: Table 5.7-1 }
  ACTIVE_NAV_ESTIMATED_TIME_OF_ARRIVAL: { like: Waypoint, id: 1010, as: SHORT, scale: 1440/2^15, unit: min, range: [0, 1440], ref: Table 5.7-1 }
  ACTIVE_NAV_ESTIMATED_TIME_ENROUTE: { like: Waypoint, id: 1011, as: SHORT, scale: 1440/2^15, unit: min, range: [0, 1440], ref: Table 5.7-1 }

  # Waypoints
  WAYPOINT_IDENTIFIER_PART_1: { like: Waypoint, id: 1012, as: ACHAR4, ref: Table 5.7-1, description: Characters 0 to 3. }
  WAYPOINT_IDENTIFIER_PART_2: { like: Waypoint, id: 1013, as: ACHAR4, ref: Table 5.7-1, description: Characters 4 to 7. }
  WAYPOINT_IDENTIFIER_PART_3: { like: Waypoint, id: 1014, as: ACHAR4, ref: Table 5.7-1, description: Characters 8 to 11. }
  WAYPOINT_IDENTIFIER_PART_4: { like: Waypoint, id: 1015, as: ACHAR4, ref: Table 5.7-1, description: Characters 12 to 15. }
  WAYPOINT_TYPE: { like: Waypoint, id: 1016, as: [LONG, SHORT], ref: Table 5.7-1 }
  WAYPOINT_LATITUDE: { like: Waypoint, id: 1017, as: LONG, scale: 90/2^31, unit: deg, range: [-90, 90], ref: Table 5.7-1, description: Positive north. }
  WAYPOINT_LONGITUDE: { like: Waypoint, id: 1018, as: LONG, scale: 180/2^31, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive east. }
  WAYPOINT_MINIMUM_ALTITUDE: { like: Waypoint, id: 1019, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_MINIMUM_FLIGHT_LEVEL: { like: Waypoint, id: 1020, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_MINIMUM_RADAR_HEIGHT: { like: Waypoint, id: 1021, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_MINIMUM_HEIGHT_ABOVE_ELLIPSOID: { like: Waypoint, id: 1022, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_MAXIMUM_ALTITUDE: { like: Waypoint, id: 1023, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_MAXIMUM_FLIGHT_LEVEL: { like: Waypoint, id: 1024, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_MAXIMUM_RADAR_HEIGHT: { like: Waypoint, id: 1025, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_MAXIMUM_HEIGHT_ABOVE_ELLIPSOID: { like: Waypoint, id: 1026, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_PLANNED_ALTITUDE: { like: Waypoint, id: 1027, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_PLANNED_FLIGHT_LEVEL: { like: Waypoint, id: 1028, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_PLANNED_RADAR_HEIGHT: { like: Waypoint, id: 1029, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_PLANNED_HEIGHT_ABOVE_ELLIPSOID: { like: Waypoint, id: 1030, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  WAYPOINT_DISTANCE: { like: Waypoint, id: 1031, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1, description: Kept as printed although it has an altitude's unit and range. }
  WAYPOINT_TIME_TO_GO: { like: Waypoint, id: 1032, as: SHORT, scale: 1440/2^15, unit: min, range: [0, 1440], ref: Table 5.7-1 }
  WAYPOINT_ESTIMATED_TIME_OF_ARRIVAL: { like: Waypoint, id: 1033, as: SHORT, scale: 1440/2^15, unit: min, range: [0, 1440], ref: Table 5.7-1 }
  WAYPOINT_ESTIMATED_TIME_ENROUTE: { like: Waypoint, id: 1034, as: SHORT, scale: 1440/2^15, unit: min, range: [0, 1440], ref: Table 5.7-1 }
  WAYPOINT_STATUS: { like: Waypoint, id: 1035, as: [BLONG, BSHORT], ref: Table 5.7-1, description: The bits are the user's. }

  # GPS
  GPS_LATITUDE: { like: Parameter, id: 1036, as: LONG, scale: 90/2^31, unit: deg, range: [-90, 90], ref: Table 5.7-1, description: Positive north. }
  GPS_LONGITUDE: { like: Parameter, id: 1037, as: LONG, scale: 180/2^31, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive east. }
  GPS_HEIGHT_ABOVE_ELLIPSOID: { like: Parameter, id: 1038, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  GPS_GROUND_SPEED: { like: Parameter, id: 1039, as: SHORT, scale: 1024/2^15, unit: kt, range: [0, 1024], ref: Table 5.7-1 }
  GPS_TRUE_TRACK: { like: Parameter, id: 1040, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  GPS_MAGNETIC_TRACK: { like: Parameter, id: 1041, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  GPS_CROSS_TRACK_ERROR: { like: Parameter, id: 1042, as: VARIABLE3, scale: 16384/2^23, unit: NM, range: [-16384, 16384], ref: Table 5.7-1, description: Positive to the right. }
  GPS_TRACK_ERROR_ANGLE: { like: Parameter, id: 1043, as: SHORT, scale: 180/2^15, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive toward the east. }
  GPS_GLIDESLOPE_DEVIATION: { like: Parameter, id: 1044, as: SHORT, scale: 4096/2^15, unit: ft, range: [-4096, 4096], ref: Table 5.7-1, description: Positive above. }
  GPS_PREDICTED_RAIM: { like: Parameter, id: 1045, as: [ULONG, USHORT], ref: Table 5.7-1 }
  GPS_VERTICAL_FIGURE_OF_MERIT: { like: Parameter, id: 1046, as: VARIABLE3, significant_bits: 18, scale: 32768/2^17, unit: ft, range: [0, 32768], ref: Table 5.7-1 }
  GPS_HORIZONTAL_FIGURE_OF_MERIT: { like: Parameter, id: 1047, as: VARIABLE3, significant_bits: 18, scale: 32768/2^17, unit: ft, range: [0, 32768], ref: Table 5.7-1 }
  GPS_MODE_OF_OPERATION: { like: Parameter, id: 1048, as: SHORT, ref: Table 5.7-1 }

  # Inertial navigation
  INS_LATITUDE: { like: Parameter, id: 1049, as: LONG, scale: 90/2^31, unit: deg, range: [-90, 90], ref: Table 5.7-1, description: Positive north. }
  INS_LONGITUDE: { like: Parameter, id: 1050, as: LONG, scale: 180/2^31, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive east. }
  INS_HEIGHT_ABOVE_ELLIPSOID: { like: Parameter, id: 1051, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  INS_GROUND_SPEED: { like: Parameter, id: 1052, as: SHORT, scale: 1024/2^15, unit: kt, range: [0, 1024], ref: Table 5.7-1 }
  INS_TRUE_TRACK: { like: Parameter, id: 1053, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  INS_MAGNETIC_TRACK: { like: Parameter, id: 1054, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  INS_CROSS_TRACK_ERROR: { like: Parameter, id: 1055, as: VARIABLE3, scale: 16384/2^23, unit: NM, range: [-16384, 16384], ref: Table 5.7-1, description: Positive to the right. }
  INS_TRACK_ERROR_ANGLE: { like: Parameter, id: 1056, as: SHORT, scale: 180/2^15, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive toward the east. }
  INS_VERTICAL_FIGURE_OF_MERIT: { like: Parameter, id: 1057, as: VARIABLE3, significant_bits: 18, scale: 32768/2^17, unit: ft, range: [0, 32768], ref: Table 5.7-1 }
  INS_HORIZONTAL_FIGURE_OF_MERIT: { like: Parameter, id: 1058, as: VARIABLE3, significant_bits: 18, scale: 32768/2^17, unit: ft, range: [0, 32768], ref: Table 5.7-1 }

  # The auxiliary navigation system
  AUXILIARY_NAV_LATITUDE: { like: Parameter, id: 1059, as: LONG, scale: 90/2^31, unit: deg, range: [-90, 90], ref: Table 5.7-1, description: Positive north. }
  AUXILIARY_NAV_LONGITUDE: { like: Parameter, id: 1060, as: LONG, scale: 180/2^31, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive east. }
  AUXILIARY_NAV_HEIGHT_ABOVE_ELLIPSOID: { like: Parameter, id: 1061, as: VARIABLE3, significant_bits: 18, unit: ft, range: [-4095, 131072], ref: Table 5.7-1 }
  AUXILIARY_NAV_GROUND_SPEED: { like: Parameter, id: 1062, as: SHORT, scale: 1024/2^15, unit: kt, range: [0, 1024], ref: Table 5.7-1 }
  AUXILIARY_NAV_TRUE_TRACK: { like: Parameter, id: 1063, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  AUXILIARY_NAV_MAGNETIC_TRACK: { like: Parameter, id: 1064, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  AUXILIARY_NAV_CROSS_TRACK_ERROR: { like: Parameter, id: 1065, as: VARIABLE3, scale: 16384/2^23, unit: NM, range: [-16384, 16384], ref: Table 5.7-1, description: Positive to the right. }
  AUXILIARY_NAV_TRACK_ERROR_ANGLE: { like: Parameter, id: 1066, as: SHORT, scale: 180/2^15, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive toward the east. }
  AUXILIARY_NAV_VERTICAL_FIGURE_OF_MERIT: { like: Parameter, id: 1067, as: VARIABLE3, significant_bits: 18, scale: 32768/2^17, unit: ft, range: [0, 32768], ref: Table 5.7-1 }
  AUXILIARY_NAV_HORIZONTAL_FIGURE_OF_MERIT: { like: Parameter, id: 1068, as: VARIABLE3, significant_bits: 18, scale: 32768/2^17, unit: ft, range: [0, 32768], ref: Table 5.7-1 }

  # Radio navigation and guidance
  MAGNETIC_HEADING: { like: Parameter, id: 1069, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  RADIO_HEIGHT: { like: Parameter, id: 1070, as: SHORT, unit: ft, range: [-4095, 32768], ref: Table 5.7-1 }
  DME_DISTANCE: { like: Parameter, id: { from: 1071, to: 1074, index: receiver }, as: SHORT, scale: 1024/2^15, unit: NM, range: [0, 1024], ref: Table 5.7-1 }
  DME_TIME_TO_GO: { like: Parameter, id: { from: 1075, to: 1078, index: receiver }, as: SHORT, scale: 1440/2^15, unit: min, range: [0, 1440], ref: Table 5.7-1 }
  DME_GROUND_SPEED: { like: Parameter, id: { from: 1079, to: 1082, index: receiver }, as: SHORT, scale: 1024/2^15, unit: kt, range: [0, 1024], ref: Table 5.7-1 }
  ADF_BEARING: { like: Parameter, id: { from: 1083, to: 1086, index: receiver }, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  ILS_LOCALIZER_DEVIATION: { like: Parameter, id: { from: 1087, to: 1090, index: receiver }, as: SHORT, scale: 90/2^15, unit: deg, range: [-90, 90], ref: Table 5.7-1, description: Positive to the right. }
  ILS_GLIDESLOPE_DEVIATION: { like: Parameter, id: { from: 1091, to: 1094, index: receiver }, as: SHORT, scale: 4096/2^15, unit: ft, range: [-4096, 4096], ref: Table 5.7-1, description: Positive above. }
  FLIGHT_DIRECTOR_PITCH_DEVIATION: { like: Parameter, id: { from: 1095, to: 1096, index: director }, as: SHORT, scale: 180/2^15, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive nose up. }
  FLIGHT_DIRECTOR_ROLL_DEVIATION: { like: Parameter, id: { from: 1097, to: 1098, index: director }, as: SHORT, scale: 180/2^15, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive right wing down. }
  DECISION_HEIGHT: { like: Parameter, id: 1099, as: SHORT, scale: 2048/2^15, unit: ft, range: [0, 2048], ref: Table 5.7-1, description: Above the ground. }
  VHF_COM_FREQUENCY: { like: Parameter, id: { from: 1100, to: 1103, index: radio }, as: ACHAR4, ref: Table 5.7-1, description: In MHz. }
  VOR_ILS_FREQUENCY: { like: Parameter, id: { from: 1104, to: 1107, index: receiver }, as: ACHAR4, ref: Table 5.7-1, description: In MHz. }
  ADF_FREQUENCY: { like: Parameter, id: { from: 1108, to: 1111, index: receiver }, as: ACHAR4, ref: Table 5.7-1, description: In kHz. }
  DME_CHANNEL: { like: Parameter, id: { from: 1112, to: 1115, index: receiver }, as: ACHAR4, ref: Table 5.7-1 }
  TRANSPONDER_CODE: { like: Parameter, id: { from: 1116, to: 1119, index: transponder }, as: ACHAR4, ref: Table 5.7-1 }
  DESIRED_TRACK_ANGLE: { like: Parameter, id: 1120, as: SHORT, scale: 180/2^15, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive toward the east. }
  MAGNETIC_VARIATION: { like: Parameter, id: 1121, as: SHORT, scale: 180/2^15, unit: deg, range: [-180, 180], ref: Table 5.7-1, description: Positive toward the east. }
  SELECTED_GLIDEPATH_ANGLE: { like: Parameter, id: 1122, as: SHORT, scale: 32/2^15, unit: deg, range: [0, 32], ref: Table 5.7-1 }
  SELECTED_RUNWAY_HEADING: { like: Parameter, id: 1123, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  COMPUTED_VERTICAL_VELOCITY: { like: Parameter, id: 1124, as: [FLOAT, SHORT2], unit: ft/min, range: [-32768, 32768], ref: Table 5.7-1 }
  SELECTED_COURSE: { like: Parameter, id: 1125, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }
  VOR_RADIAL: { like: Parameter, id: { from: 1126, to: 1129, index: receiver }, as: USHORT, scale: 360/65535, unit: deg, range: [0, 360], ref: Table 5.7-1 }

  # Landing gear
  GEAR_LEVER_SWITCHES: { like: Parameter, id: 1175, as: BLONG, ref: Table 5.8-1, description: The bits are the user's. }
  GEAR_LEVER_LIGHTS: { like: Parameter, id: 1176, as: BLONG, ref: Table 5.8-1, description: Also the weight-on-wheels solenoid. The bits are the user's. }
  TIRE_PRESSURE: { like: Parameter, id: { from: 1177, to: 1180, index: gear }, as: SHORT, scale: 256/2^15, unit: psig, range: [0, 256], ref: Table 5.8-1, description: The service code is the tire's number. }
  BRAKE_PAD_THICKNESS: { like: Parameter, id: { from: 1181, to: 1184, index: gear }, as: SHORT, scale: 2/2^15, unit: in, range: [0, 2], ref: Table 5.8-1, description: The service code is the pad's number. }

  # Miscellaneous
  UTC: { like: Parameter, id: 1200, as: CHAR4, ref: Table 5.9-1, description: "Hours, minutes, seconds and 0, each in binary." }
  CABIN_PRESSURE: { like: Parameter, id: 1201, as: SHORT, scale: 16/2^15, unit: psia, range: [0, 16], ref: Table 5.9-1 }
  CABIN_ALTITUDE: { like: Parameter, id: 1202, as: SHORT, unit: ft, range: [-4095, 32768], ref: Table 5.9-1 }
  CABIN_TEMPERATURE: { like: Parameter, id: 1203, as: SHORT, scale: 64/2^15, unit: degC, range: [-64, 64], ref: Table 5.9-1 }
  LONGITUDINAL_CENTER_OF_GRAVITY: { like: Parameter, id: 1204, as: SHORT, scale: 64/2^15, unit: "% MAC", range: [-64, 64], ref: Table 5.9-1, description: "Positive forward. The range follows the resolution, not the printed 512." }
  LATERAL_CENTER_OF_GRAVITY: { like: Parameter, id: 1205, as: SHORT, scale: 64/2^15, unit: "% MAC", range: [-64, 64], ref: Table 5.9-1, description: "Positive to the right. The range follows the resolution, not the printed 512." }
  DATE: { like: Parameter, id: 1206, as: CHAR4, ref: Table 5.9-1, description: "Day, month, century and year, each in binary." }

# The standard gives transfers in prose. It limits only the first response to 100 ms.
machines:
  DownloadSender:
    description: The node that starts a download.
    ref: "4.3"
    assumed: Every later frame has the time limit of the first response.
    initial: Idle
    states:
      Idle: Not yet begun.
      Requesting: { timeout: response_time }
      Sending: { timeout: response_time, entry: send_next_frame }
      Paused: { timeout: 5s, assumed: The standard lets XOFF last for ever. A receiver that is gone must not hold the sender., entry: hold_frame }
      AwaitingChecksum: { timeout: response_time }
      Done: { entry: succeed }
      Failed: { entry: fail }
    events:
      start: The application asks for the download.
      sent: A frame of ours has gone over the bus.
      last_frame_queued: Its checksum may come before we hear that it has gone.
      xon: The receiver answers XON.
      xoff: The receiver answers XOFF.
      refusal: The receiver answers ABORT or INVALID, or the application gives up.
      checksum: The receiver sends its checksum.
    guards:
      has_sent_all: No data frame is left to send.
      checksum_agrees: Every frame has been sent, and their sum is the receiver's.
    actions: [send_request, send_next_frame, hold_frame, succeed, fail]
    timers: [response_time]
    transitions:
      - { from: Idle, on: start, do: send_request, to: Requesting }
      - { from: Requesting, on: sent, to: Requesting }
      - { from: Paused, on: xon, if: has_sent_all, to: AwaitingChecksum }
      - { from: [Requesting, Paused], on: xon, to: Sending, ref: Table 4.3-1 }
      - { from: [Requesting, Sending, Paused, AwaitingChecksum], on: xoff, to: Paused, ref: Table 4.3-1 }
      - { from: Sending, on: sent, to: Sending }
      - { from: Sending, on: last_frame_queued, to: AwaitingChecksum }
      - { from: AwaitingChecksum, on: sent, to: AwaitingChecksum }
      - { from: [Paused, AwaitingChecksum], on: checksum, if: checksum_agrees, to: Done, ref: Table 4.3-2 }
      - { from: [Sending, Paused, AwaitingChecksum], on: checksum, to: Failed }
      - { from: any, except: [Done, Failed], on: refusal, to: Failed }
      - { from: any, on: timeout, to: Failed }

  DownloadReceiver:
    description: The node that a download is addressed to.
    ref: "4.3"
    assumed: A frame out of turn, or none within the time limit, is answered with ABORT. A new request replaces a download in progress.
    initial: Idle
    states:
      Idle: No download is in progress.
      Receiving: { timeout: response_time }
      Paused: { timeout: 1s, entry: send_xoff, assumed: "XOFF is repeated, to show that the receiver is still there." }
    events:
      request: A request has come.
      data: A data frame has come.
      complete: That was the last one.
      sent: Our XON has gone over the bus.
      pause: The application cannot take more for now.
      resume: It can again.
      abort: The application gives up.
    guards:
      is_refused: The application does not want it, or it has no frames.
      is_busy: The application cannot take data for now.
      is_in_turn: The frame has the next number, and some bytes.
    actions: [send_refusal, send_xon, send_xoff, keep_frame, deliver, send_abort]
    timers: [response_time]
    transitions:
      - { from: any, on: request, if: is_refused, do: send_refusal, to: Idle, ref: Table 4.3-1 }
      - { from: any, on: request, if: is_busy, to: Paused }
      - { from: any, on: request, do: send_xon, to: Receiving, ref: Table 4.3-1 }
      - { from: Receiving, on: sent, to: Receiving }
      - { from: Receiving, on: data, if: is_in_turn, do: keep_frame, to: Receiving }
      - { from: Paused, on: data, if: is_in_turn, do: keep_frame }
      - { from: [Receiving, Paused], on: data, do: send_abort, to: Idle }
      - { from: [Receiving, Paused], on: complete, do: deliver, to: Idle, ref: Table 4.3-2 }
      - { from: Receiving, on: pause, to: Paused }
      - { from: Paused, on: resume, do: send_xon, to: Receiving }
      - { from: [Receiving, Paused], on: abort, do: send_abort, to: Idle }
      - { from: Receiving, on: timeout, do: send_abort, to: Idle }
      - { from: Paused, on: timeout, to: Paused }

  UploadReceiver:
    description: The node that asks for an upload.
    ref: "4.4"
    assumed: Every later frame has the time limit of the first response.
    initial: Idle
    states:
      Idle: Not yet begun.
      Requesting: { timeout: response_time }
      Receiving: { timeout: response_time }
      Done: { entry: succeed }
      Failed: { entry: fail }
    events:
      start: The application asks for the upload.
      sent: The request has gone over the bus.
      ok: The sender answers OK.
      refusal: The sender answers ABORT.
      data: A data frame has come.
      checksum: The sender's checksum has come.
      abort: The application gives up.
    guards:
      is_in_turn: The frame has the next number, and some bytes.
      checksum_agrees: Every frame has come, and their sum is the sender's.
    actions: [send_request, keep_frame, send_abort, succeed, fail]
    timers: [response_time]
    transitions:
      - { from: Idle, on: start, do: send_request, to: Requesting }
      - { from: Requesting, on: sent, to: Requesting }
      - { from: Requesting, on: ok, to: Receiving, ref: Table 4.4-1 }
      - { from: [Requesting, Receiving], on: refusal, to: Failed, ref: Table 4.4-1 }
      - { from: Receiving, on: data, if: is_in_turn, do: keep_frame, to: Receiving }
      - { from: Receiving, on: data, do: send_abort, to: Failed }
      - { from: Receiving, on: checksum, if: checksum_agrees, to: Done, ref: Table 4.4-2 }
      - { from: Receiving, on: checksum, do: send_abort, to: Failed }
      - { from: [Idle, Requesting, Receiving], on: abort, do: send_abort, to: Failed }
      - { from: any, on: timeout, do: send_abort, to: Failed }

  UploadSender:
    description: The node that an upload is asked of.
    ref: "4.4"
    initial: Idle
    states:
      Idle: { entry: stop_sending, description: No upload is in progress. }
      Answering: { timeout: response_time, entry: [stop_sending, send_ok] }
      Waiting: { timeout: 10ms }
      Sending: { timeout: response_time, entry: send_next_frame }
    events:
      request: A request has come.
      sent: A frame of ours has gone over the bus.
      abort: The requester sends ABORT.
    guards:
      has_data: The application has enough for the frames that are wanted.
      has_sent_all: The checksum, which follows the data, has gone.
    actions: [send_ok, send_refusal, send_next_frame, stop_sending]
    timers: [response_time]
    transitions:
      - { from: any, on: request, if: has_data, to: Answering, ref: Table 4.4-1 }
      - { from: any, on: request, do: send_refusal, to: Idle, ref: Table 4.4-1 }
      - { from: Answering, on: sent, to: Waiting }
      - { from: Waiting, on: timeout, to: Sending }
      - { from: Sending, on: sent, if: has_sent_all, to: Idle, ref: Table 4.4-2 }
      - { from: Sending, on: sent, to: Sending }
      - { from: [Answering, Waiting, Sending], on: abort, to: Idle }
      - { from: [Answering, Sending], on: timeout, to: Idle, assumed: A frame that the bus does not take within the time limit ends the upload. }
