# The HP C2247A, a 1 GB relative of the C3010, as an ordinary user profile on the generic firmware.
#
# Every figure marked `observed` was measured on a real drive by the authors of DiskSim and published with DiskSim 4.0
# (John Bucy, Greg Ganger and others; copyright Carnegie Mellon University, 2001-2008; provided as is, with no
# warranty) in hp_c2247a.diskspecs and hp_c2247a_validate.model. None was tuned to a trace.
profile: 1
id: hp-c2247a
name: HP C2247A
description: 1.05 GB, 13 heads, 5400 rpm, from DiskSim's measurements
extends: generic

provenance:
  identity: { source: assumed }
  bus.asyncMBps: { source: observed, note: DiskSim 4.0 }
  bus.asyncOutMBps: { source: observed, note: DiskSim 4.0 }
  geometry: { source: observed, note: DiskSim 4.0 }
  defects.primary: { source: observed, note: DiskSim 4.0 }
  ecc: { source: assumed, note: As on the C3010 }
  modePages.02: { source: observed, note: DiskSim 4.0 }
  timing: { source: observed, note: DiskSim 4.0 }
  cache: { source: observed, note: DiskSim 4.0 }

identity:
  vendor: HP
  product: C2247A

# The measuring host moved a block in 0.17010 ms when reading and 0.18686 ms when writing.
bus:
  asyncMBps: 3.01
  asyncOutMBps: 2.74

# It reconnects when three quarters of a read are in the buffer.
modePages:
  '02': { default: c0 c0 00*12 }

geometry:
  heads: 13
  spares: { per: zone, sectors: 0 }
  sectorNumbers: from-index
  zones:
    - {
        cylinders: 559,
        sectorsPerTrack: 96,
        trackSkew: 14,
        cylinderSkew: 32,
        firstSectorOffset: 0,
        spareTracks: 325,
        reservedTracks: 17,
      }
    - { cylinders: 202, sectorsPerTrack: 92, trackSkew: 13, cylinderSkew: 30, firstSectorOffset: 14, spareTracks: 130 }
    - { cylinders: 141, sectorsPerTrack: 88, trackSkew: 13, cylinderSkew: 29, firstSectorOffset: 73, spareTracks: 65 }
    - { cylinders: 150, sectorsPerTrack: 84, trackSkew: 12, cylinderSkew: 28, firstSectorOffset: 80, spareTracks: 78 }
    - { cylinders: 142, sectorsPerTrack: 80, trackSkew: 12, cylinderSkew: 27, firstSectorOffset: 52, spareTracks: 52 }
    - { cylinders: 326, sectorsPerTrack: 72, trackSkew: 11, cylinderSkew: 24, firstSectorOffset: 0, spareTracks: 104 }
    - { cylinders: 274, sectorsPerTrack: 64, trackSkew: 10, cylinderSkew: 22, firstSectorOffset: 32, spareTracks: 78 }
    - { cylinders: 257, sectorsPerTrack: 56, trackSkew: 9, cylinderSkew: 19, firstSectorOffset: 30, spareTracks: 65 }

# The tracks that the measured drive had slipped.
defects:
  primary:
    - { cylinder: 36, head: 0 }
    - { cylinder: 40, head: 6 }
    - { cylinder: 92, head: 8 }
    - { cylinder: 143, head: 2 }
    - { cylinder: 188, head: 3 }
    - { cylinder: 206, head: 2 }
    - { cylinder: 238, head: 4 }
    - { cylinder: 283, head: 4 }
    - { cylinder: 375, head: 5 }
    - { cylinder: 378, head: 5 }
    - { cylinder: 534, head: 10 }
    - { cylinder: 545, head: 10 }
    - { cylinder: 576, head: 10 }
    - { cylinder: 625, head: 10 }
    - { cylinder: 645, head: 7 }
    - { cylinder: 671, head: 2 }
    - { cylinder: 672, head: 10 }
    - { cylinder: 673, head: 10 }
    - { cylinder: 806, head: 0 }
    - { cylinder: 837, head: 8 }
    - { cylinder: 868, head: 10 }
    - { cylinder: 900, head: 3 }
    - { cylinder: 946, head: 10 }
    - { cylinder: 947, head: 10 }
    - { cylinder: 955, head: 10 }
    - { cylinder: 1095, head: 10 }
    - { cylinder: 1136, head: 6 }
    - { cylinder: 1168, head: 10 }
    - { cylinder: 1247, head: 4 }
    - { cylinder: 1308, head: 7 }
    - { cylinder: 1432, head: 8 }
    - { cylinder: 1433, head: 8 }
    - { cylinder: 1672, head: 4 }
    - { cylinder: 1673, head: 4 }
    - { cylinder: 1789, head: 8 }
    - { cylinder: 1910, head: 4 }
    - { cylinder: 1986, head: 10 }
    - { cylinder: 2049, head: 5 }

ecc: { kind: reed-solomon, interleaves: 3, correctBytes: 3, onTheFlyBytes: 0, crossCheck: after-ecc }

timing:
  rpm: 5400
  seek: null
  # Measured up to 10 cylinders; then 3.81 + 0.33 √d, and from 300 on 7.75 + 0.0059 d.
  seekTable:
    - [1, 2.89]
    - [2, 3.68]
    - [3, 3.81]
    - [4, 3.98]
    - [5, 4.27]
    - [6, 4.65]
    - [7, 4.52]
    - [8, 4.65]
    - [9, 4.82]
    - [10, 4.99]
    - [11, 4.904]
    - [16, 5.13]
    - [25, 5.46]
    - [36, 5.79]
    - [49, 6.12]
    - [64, 6.45]
    - [81, 6.78]
    - [100, 7.11]
    - [121, 7.44]
    - [144, 7.77]
    - [169, 8.1]
    - [196, 8.43]
    - [225, 8.76]
    - [256, 9.09]
    - [299, 9.516]
    - [300, 9.52]
    - [2050, 19.845]
  headSwitchMs: 0.89
  writeSettleMs: 0.65
  commandOverheadMs: 0.558
  readHitOverheadMs: 0.979 # 0.953, and 0.025 to prepare the data phase
  readStatusMs: 0.057
  writeDataMs: 0.266 # 0.824 for a write command, less the 0.558 above
  writeSetupMs: 0.6
  writeStatusMs: 0.213 # 0.162 to reselect, and 0.050 to complete
  writeDisconnectMs: 0.429

cache:
  kilobytes: 256
  segments: 2
  readAheadBlocks: 128
  writtenData: keep
  fullRatioOf: transfer
  fullRatioRounds: down
  whenEmpty: hold
