canspec: 1
namespace: GalleySensors
description: A proposal that lets the MGCU of an NSD350 galley collect sensor readings from the inserts.
ref: New Proposed Sensor Functions
extends: nsd350

enums:
  SensorType:
    description: What a sensor measures. The table also lists 7 and 8 among the reserved values; they are defined.
    ref: "7.12"
    data: { unit: text }
    values:
      1: { name: Temperature, unit: degC }
      2: { name: Pressure, unit: psi }
      3: { name: RotationalSpeed, unit: rpm }
      4: { name: Current, unit: A }
      5: { name: Voltage, unit: V }
      6: { name: Time, unit: s }
      7: { name: Percent, unit: "%" }
      8: { name: PercentOpen, unit: "%" }
  SensorLocation:
    ref: "7.12"
    values: { 0: Valve, 1: Pump, 2: Cavity, 3: Compressor, 4: Fan, 5: AirInlet, 6: AirExhaust, 7: FanStator, 8: Controller, 9: Refrigerant, 10: Tank, 11: Water }
  ReportingMode:
    description: When a GAIN sends a sensor's reading.
    ref: "7.12"
    values: { 0: Never, 1: OnRequest, 2: OnChange, 3: Periodic }

records:
  Sensor:
    description: One sensor. A reading times the multiplier, plus the offset, is in the unit of its type.
    ref: "7.12"
    length: 16
    fields:
      - { name: number, sub: 0, bits: 8, special: { 0: NotApplicable } }
      - { name: type, sub: 1, bits: 8, enum: SensorType, default: Temperature, assumed: No default is given and 0 is reserved. It is the first type. }
      - { name: location, sub: 2, bits: 8, enum: SensorLocation }
      - { name: reporting_mode, sub: 3, bits: 8, enum: ReportingMode }
      # The table prints the next three as sub-parameters 3, 3 and 4.
      - name: reporting_period
        sub: 4
        type: float
        unit: s
        range: [1.4e-45, 3.4028235e38]
        special: { 0: NotApplicable }
        description: The time between periodic reports.
        assumed: The table calls this a rate and gives it no usable unit. It is a period in seconds.
      - { name: multiplier, sub: 5, type: float, special: { 0: { name: NotApplicable, description: Counts as 1. } } }
      - { name: offset, sub: 6, type: float, description: "The table calls 0 not applicable, which comes to the same as adding 0." }

messages:
  SENSOR_CMD:
    description: The MGCU asks one GAIN, or all, for readings.
    ref: "4.5.2"
    assumed: The proposal gives neither an identifier nor a layout. It is code 40, with the sensor's number in one byte.
    like: FromMgcu
    id: { layout: Broadcast, function: 123, local: true, code: 40 }
    length: 1
    fields:
      - { name: sensor, bits: 8, special: { 0: All } }
  SENSOR_DATA:
    description: One reading of one sensor. The message table has it go to the MGCU, and 6.8.2.1 also to other GAINs.
    ref: "6.8.2.3"
    assumed: The proposal gives no identifier and no coding. It is code 41, and the reading is a signed big-endian integer that fills the frame.
    like: FromGain
    id: { layout: Broadcast, function: 123, local: true, code: 41 }
    receivers: [MGCU, GAIN]
    length: [2, 8]
    fields:
      - { name: sensor, at: 0, bits: 8, range: [1, 255] }
      - { name: value, at: 8, type: int, bytes: [1, 7], description: The reading before the multiplier and offset of block 13. }

blocks:
  SENSOR_CONFIGURATION:
    description: The sensors of a node. One transfer can carry 7 of them.
    ref: "7.12"
    number: 13
    owners: [GAIN, MGCU]
    length: [1, 4081]
    fields:
      - { name: sensor_count, parameter: 0, bits: 8 }
      - { name: sensors, parameter: 1, list: Sensor, count: sensor_count }
