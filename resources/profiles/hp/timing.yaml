provenance:
  timing: { source: manual, note: Table 1-2 }
  timing.commandOverheadMs: { source: assumed, note: The manual says under 0.5 ms }
  timing.recalibrateMs: { source: assumed, note: Two full seeks }
  cache: { source: manual, note: 'Chapter 3, Look Ahead Reads; Appendix A, pages 02h and 08h' }
  cache.fullRatioOf: { source: assumed, note: 'As measured on the related C2247A' }
  recovery: { source: assumed, note: 'The manual names the bits of page 01h and leaves their meaning to SCSI-2' }

timing:
  rpm: 5400
  seek: { oneTrackMs: 2.5, averageMs: 11.5, fullMs: 22, outerAverage: { cylinders: 1100, ms: 9 } }
  headSwitchMs: 0.8
  rezeroRecalibrates: true
  commandOverheadMs: 0.4
  seeksOnZeroLength: [write]

cache:
  kilobytes: 256
  segments: 2
  fullRatioOf: transfer
  whenEmpty: inactivity-limit
  honoursTimeLimits: false
  compareLimitBytes: 32768

recovery:
  reallocation: { onRead: [retry, ecc], onWrite: [retry, id] }
  section: 'Appendix A, page 01h'
