canspec: 1
description: A 64-byte message with the usual mix of fields, most of them scaled and off byte boundaries.
namespace: Battery
bus: { kind: can_fd, bitrate: 500000, data_bitrate: 2000000 }
bit_order: lsb0
byte_order: little

enums:
  PackMode: { 1: Idle, 2: Charging, 3: Driving, 4: Fault }

messages:
  PACK_STATUS:
    id: 0x321
    length: 64
    fields:
      - { name: counter, bits: 8 }
      - { name: mode, bits: 4, enum: PackMode }
      - { name: contactor_closed, type: bool }
      - { name: balancing, type: bool }
      - { reserved: 2 }
      - { name: current, type: int, bits: 16, scale: 0.1, unit: A, range: [-3000, 3000] }
      - { name: voltage, bits: 20, scale: 0.001, unit: V, range: [0, 1000] }
      - { name: charge, bits: 10, scale: 0.1, unit: "%", range: [0, 100] }
      - { name: cell1, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell2, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell3, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell4, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell5, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell6, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell7, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell8, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell9, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell10, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell11, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { name: cell12, bits: 18, scale: 0.0001, unit: V, range: [0, 5] }
      - { reserved: 2 }
      - { name: temperature1, bits: 12, offset: -40, unit: degC, range: [-40, 600] }
      - { name: temperature2, bits: 12, offset: -40, unit: degC, range: [-40, 600] }
      - { name: temperature3, bits: 12, offset: -40, unit: degC, range: [-40, 600] }
      - { name: temperature4, bits: 12, offset: -40, unit: degC, range: [-40, 600] }
      - { name: temperature5, bits: 12, offset: -40, unit: degC, range: [-40, 600] }
      - { name: temperature6, bits: 12, offset: -40, unit: degC, range: [-40, 600] }
      - { name: energy_in, bits: 40 }
      - { name: energy_out, bits: 40 }
      - { name: uptime, bits: 32 }
      - { name: balanced_cells, bits: 12 }
      - { reserved: 28 }
      - { name: checksum, bits: 8 }
