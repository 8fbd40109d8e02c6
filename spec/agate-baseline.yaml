canspec: 1
namespace: AgateBaseline
name: AgateBaseline
description: The example system of the AGATE standard, in which 13 units of a single-engine aircraft send 55 parameters on a schedule.
ref: [Table 6.1-1, Table 6.2-2]
assumed: The schedule does not say who sends what. Each parameter goes to the unit that its name points to, and those of the fuel system go to the engine monitor.
extends: canaerospace

bus:
  ref: "6.3"
  bitrate: 1000000
  frame_bits: 125 # 108 bits, 3 between frames, and the 14 stuff bits that the standard takes as the average.
  load_limit: 85% # The rest is kept for events and node services.

nodes:
  AHRS: Attitude and heading reference system.
  ADC: Air data computer.
  COM_1: First VHF radio.
  COM_2: Second VHF radio.
  NAV_1: First VOR, ILS and marker receiver.
  NAV_2: Second VOR, ILS and marker receiver.
  TRANSPONDER: Air traffic control transponder.
  ADF: Automatic direction finder.
  GPS: Satellite navigation receiver.
  DME: Distance measuring equipment.
  EMS: Engine monitoring system.
  TRIM: Electrical trim system.
  ELECTRIC: Electric system.

enums:
  BaselineUnit:
    description: The node id of each unit.
    ref: Table 6.1-1
    values: { 1: AHRS, 2: ADC, 3: COM_1, 4: COM_2, 5: NAV_1, 6: NAV_2, 7: TRANSPONDER, 8: ADF, 9: GPS, 10: DME, 11: EMS, 12: TRIM, 13: ELECTRIC }
  TransmissionSlot:
    description: >-
      The schedule, by identifier. D1_3 is the standard's D1[3]: slot 1 of group D, in minor frame 3.
      A minor frame is 12.5 ms. Group A recurs in every one, D in every 8th and G in every 80th.
    ref: [Table 6.2-1, Table 6.2-2]
    data: { sender: BaselineUnit, period: duration, minor_frame: int, on_change: bool }
    values:
      300: { name: A0, sender: AHRS, period: 12.5ms, minor_frame: 0, on_change: false }
      301: { name: A1, sender: AHRS, period: 12.5ms, minor_frame: 0, on_change: false }
      302: { name: A2, sender: AHRS, period: 12.5ms, minor_frame: 0, on_change: false }
      303: { name: A3, sender: AHRS, period: 12.5ms, minor_frame: 0, on_change: false }
      304: { name: A4, sender: AHRS, period: 12.5ms, minor_frame: 0, on_change: false }
      305: { name: A5, sender: AHRS, period: 12.5ms, minor_frame: 0, on_change: false }
      311: { name: A6, sender: AHRS, period: 12.5ms, minor_frame: 0, on_change: false }
      312: { name: A7, sender: AHRS, period: 12.5ms, minor_frame: 0, on_change: false }
      321: { name: A8, sender: AHRS, period: 12.5ms, minor_frame: 0, on_change: false }
      314: { name: D0_0, sender: ADC, period: 100ms, minor_frame: 0, on_change: false }
      316: { name: D0_1, sender: ADC, period: 100ms, minor_frame: 1, on_change: false }
      317: { name: D0_2, sender: ADC, period: 100ms, minor_frame: 2, on_change: false }
      319: { name: D0_3, sender: ADC, period: 100ms, minor_frame: 3, on_change: false }
      320: { name: D0_4, sender: ADC, period: 100ms, minor_frame: 4, on_change: false }
      322: { name: D0_5, sender: ADC, period: 100ms, minor_frame: 5, on_change: false }
      402: { name: D0_6, sender: TRIM, period: 100ms, minor_frame: 6, on_change: false }
      405: { name: D0_7, sender: TRIM, period: 100ms, minor_frame: 7, on_change: false }
      500: { name: D1_0, sender: EMS, period: 100ms, minor_frame: 0, on_change: false }
      504: { name: D1_1, sender: EMS, period: 100ms, minor_frame: 1, on_change: false }
      520: { name: D1_2, sender: EMS, period: 100ms, minor_frame: 2, on_change: false }
      524: { name: D1_3, sender: EMS, period: 100ms, minor_frame: 3, on_change: false }
      528: { name: D1_4, sender: EMS, period: 100ms, minor_frame: 4, on_change: false }
      532: { name: D1_5, sender: EMS, period: 100ms, minor_frame: 5, on_change: false }
      536: { name: D1_6, sender: EMS, period: 100ms, minor_frame: 6, on_change: false }
      540: { name: D1_7, sender: EMS, period: 100ms, minor_frame: 7, on_change: false }
      668: { name: D2_0, sender: EMS, period: 100ms, minor_frame: 0, on_change: false }
      669: { name: D2_1, sender: EMS, period: 100ms, minor_frame: 1, on_change: false }
      684: { name: D2_2, sender: EMS, period: 100ms, minor_frame: 2, on_change: false }
      920: { name: D2_3, sender: ELECTRIC, period: 100ms, minor_frame: 3, on_change: false }
      930: { name: D2_4, sender: ELECTRIC, period: 100ms, minor_frame: 4, on_change: false }
      1038: { name: D2_5, sender: GPS, period: 100ms, minor_frame: 5, on_change: false, description: "Printed as 1030, beside the hex for 1038." }
      1036: { name: D2_6, sender: GPS, period: 100ms, minor_frame: 6, on_change: false }
      1037: { name: D2_7, sender: GPS, period: 100ms, minor_frame: 7, on_change: false }
      1039: { name: D3_0, sender: GPS, period: 100ms, minor_frame: 0, on_change: false }
      1040: { name: D3_1, sender: GPS, period: 100ms, minor_frame: 1, on_change: false }
      1071: { name: D3_2, sender: DME, period: 100ms, minor_frame: 2, on_change: false }
      1075: { name: D3_3, sender: DME, period: 100ms, minor_frame: 3, on_change: false }
      1079: { name: D3_4, sender: DME, period: 100ms, minor_frame: 4, on_change: false }
      1087: { name: D3_5, sender: NAV_1, period: 100ms, minor_frame: 5, on_change: false }
      1088: { name: D3_6, sender: NAV_2, period: 100ms, minor_frame: 6, on_change: false }
      1091: { name: D3_7, sender: NAV_1, period: 100ms, minor_frame: 7, on_change: false }
      1092: { name: D4_0, sender: NAV_2, period: 100ms, minor_frame: 0, on_change: false }
      1126: { name: D4_1, sender: NAV_1, period: 100ms, minor_frame: 1, on_change: false }
      1127: { name: D4_2, sender: NAV_2, period: 100ms, minor_frame: 2, on_change: false }
      1083: { name: D4_3, sender: ADF, period: 100ms, minor_frame: 3, on_change: false }
      324: { name: G0_0, sender: ADC, period: 1s, minor_frame: 0, on_change: false }
      439: { name: G0_1, sender: TRIM, period: 1s, minor_frame: 1, on_change: true }
      440: { name: G0_2, sender: TRIM, period: 1s, minor_frame: 2, on_change: true }
      556: { name: G0_3, sender: EMS, period: 1s, minor_frame: 3, on_change: true }
      1100: { name: G0_4, sender: COM_1, period: 1s, minor_frame: 4, on_change: true }
      1101: { name: G0_5, sender: COM_2, period: 1s, minor_frame: 5, on_change: true }
      1116: { name: G0_6, sender: TRANSPONDER, period: 1s, minor_frame: 6, on_change: true }
      1108: { name: G0_7, sender: ADF, period: 1s, minor_frame: 7, on_change: true }
      1104: { name: G0_8, sender: NAV_1, period: 1s, minor_frame: 8, on_change: true }
      1105: { name: G0_9, sender: NAV_2, period: 1s, minor_frame: 9, on_change: true }

# A numbered range is cut down to the identifiers in the schedule. Where it has two senders, the first has the first identifier.
# Units are those of chapter 5 wherever it gives one. An integer that is received is still scaled as chapter 5 says.
overrides:
  BODY_LONGITUDINAL_ACCELERATION: { sender: AHRS, period: 12.5ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  BODY_LATERAL_ACCELERATION: { sender: AHRS, period: 12.5ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  BODY_NORMAL_ACCELERATION: { sender: AHRS, period: 12.5ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  BODY_PITCH_RATE: { sender: AHRS, period: 12.5ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  BODY_ROLL_RATE: { sender: AHRS, period: 12.5ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  BODY_YAW_RATE: { sender: AHRS, period: 12.5ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  BODY_PITCH_ANGLE: { sender: AHRS, period: 12.5ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  BODY_ROLL_ANGLE: { sender: AHRS, period: 12.5ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  HEADING_ANGLE: { sender: AHRS, period: 12.5ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }

  ALTITUDE_RATE: { sender: ADC, period: 100ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  TRUE_AIRSPEED: { sender: ADC, period: 100ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  CALIBRATED_AIRSPEED: { sender: ADC, period: 100ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  BARO_CORRECTION: { sender: ADC, period: 100ms, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }
  BARO_CORRECTED_ALTITUDE: { sender: ADC, period: 100ms, as: FLOAT, significant_bits: ~, ref: [Table 5.1-1, Table 6.2-2] }
  STANDARD_ALTITUDE: { sender: ADC, period: 100ms, as: FLOAT, significant_bits: ~, ref: [Table 5.1-1, Table 6.2-2] }
  STATIC_AIR_TEMPERATURE: { sender: ADC, period: 1s, as: FLOAT, ref: [Table 5.1-1, Table 6.2-2] }

  VHF_COM_FREQUENCY: { id: { from: 1100, to: 1101, index: radio }, sender: [COM_1, COM_2], period: 1s, as: FLOAT, unit: MHz, ref: [Table 5.7-1, Table 6.2-2] }

  ILS_LOCALIZER_DEVIATION: { id: { from: 1087, to: 1088, index: receiver }, sender: [NAV_1, NAV_2], period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }
  ILS_GLIDESLOPE_DEVIATION: { id: { from: 1091, to: 1092, index: receiver }, sender: [NAV_1, NAV_2], period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }
  VOR_RADIAL: { id: { from: 1126, to: 1127, index: receiver }, sender: [NAV_1, NAV_2], period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }
  VOR_ILS_FREQUENCY: { id: { from: 1104, to: 1105, index: receiver }, sender: [NAV_1, NAV_2], period: 1s, as: FLOAT, unit: MHz, ref: [Table 5.7-1, Table 6.2-2] }

  TRANSPONDER_CODE: { id: { from: 1116, index: transponder }, sender: TRANSPONDER, period: 1s, as: FLOAT, assumed: "The table gives the unit BCD to a FLOAT. The four digits are read as a decimal number, so code 7000 is 7000.0.", ref: [Table 5.7-1, Table 6.2-2] }

  ADF_BEARING: { id: { from: 1083, index: receiver }, sender: ADF, period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }
  ADF_FREQUENCY: { id: { from: 1108, index: receiver }, sender: ADF, period: 1s, as: FLOAT, unit: kHz, ref: [Table 5.7-1, Table 6.2-2] }

  GPS_HEIGHT_ABOVE_ELLIPSOID: { sender: GPS, period: 100ms, as: FLOAT, significant_bits: ~, ref: [Table 5.7-1, Table 6.2-2] }
  GPS_LATITUDE: { sender: GPS, period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }
  GPS_LONGITUDE: { sender: GPS, period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }
  GPS_GROUND_SPEED: { sender: GPS, period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }
  GPS_TRUE_TRACK: { sender: GPS, period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }

  DME_DISTANCE: { id: { from: 1071, index: receiver }, sender: DME, period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }
  DME_TIME_TO_GO: { id: { from: 1075, index: receiver }, sender: DME, period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }
  DME_GROUND_SPEED: { id: { from: 1079, index: receiver }, sender: DME, period: 100ms, as: FLOAT, ref: [Table 5.7-1, Table 6.2-2] }

  ENGINE_N1_A: { id: { from: 500, index: engine }, sender: EMS, period: 100ms, as: FLOAT, significant_bits: ~, ref: [Table 5.3-1, Table 6.2-2] }
  ENGINE_N2_A: { id: { from: 504, index: engine }, sender: EMS, period: 100ms, as: FLOAT, significant_bits: ~, ref: [Table 5.3-1, Table 6.2-2] }
  ENGINE_TURBINE_OUTLET_TEMPERATURE_A: { id: { from: 520, index: engine }, sender: EMS, period: 100ms, as: FLOAT, ref: [Table 5.3-1, Table 6.2-2] }
  ENGINE_FUEL_FLOW_RATE_A: { id: { from: 524, index: engine }, sender: EMS, period: 100ms, as: FLOAT, ref: [Table 5.3-1, Table 6.2-2] }
  ENGINE_MANIFOLD_PRESSURE_A: { id: { from: 528, index: engine }, sender: EMS, period: 100ms, as: FLOAT, ref: [Table 5.3-1, Table 6.2-2] }
  ENGINE_OIL_PRESSURE_A: { id: { from: 532, index: engine }, sender: EMS, period: 100ms, as: FLOAT, ref: [Table 5.3-1, Table 6.2-2] }
  ENGINE_OIL_TEMPERATURE_A: { id: { from: 536, index: engine }, sender: EMS, period: 100ms, as: FLOAT, ref: [Table 5.3-1, Table 6.2-2] }
  ENGINE_CYLINDER_HEAD_TEMPERATURE_A: { id: { from: 540, index: engine }, sender: EMS, period: 100ms, as: FLOAT, ref: [Table 5.3-1, Table 6.2-2] }
  FUEL_TANK_QUANTITY: { id: { from: 668, to: 669, index: tank }, sender: EMS, period: 100ms, as: FLOAT, ref: [Table 5.3-1, Table 6.2-2] }
  FUEL_SYSTEM_PRESSURE: { id: { from: 684, index: system }, sender: EMS, period: 100ms, as: FLOAT, ref: [Table 5.3-1, Table 6.2-2] }
  ENGINE_STATUS_1_A: { id: { from: 556, index: engine }, sender: EMS, period: 1s, as: BSHORT, ref: [Table 5.3-1, Table 6.2-2] }

  LATERAL_STICK_TRIM_COMMAND: { sender: TRIM, period: 100ms, as: FLOAT, ref: [Table 5.2-1, Table 6.2-2] }
  LONGITUDINAL_STICK_TRIM_COMMAND: { sender: TRIM, period: 100ms, as: FLOAT, ref: [Table 5.2-1, Table 6.2-2] }
  TRIM_SYSTEM_SWITCHES: { sender: TRIM, period: 1s, as: BSHORT, ref: [Table 5.2-1, Table 6.2-2] }
  TRIM_SYSTEM_LIGHTS: { sender: TRIM, period: 1s, as: BSHORT, ref: [Table 5.2-1, Table 6.2-2] }

  DC_VOLTAGE: { id: { from: 920, index: system }, sender: ELECTRIC, period: 100ms, as: FLOAT, ref: [Table 5.6-1, Table 6.2-2] }
  DC_CURRENT: { id: { from: 930, index: system }, sender: ELECTRIC, period: 100ms, as: FLOAT, ref: [Table 5.6-1, Table 6.2-2] }
