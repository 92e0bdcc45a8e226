provenance:
  timing: { source: assumed }
  cache: { source: assumed }
  recovery: { source: assumed }

timing:
  rpm: 5400
  seek: { oneTrackMs: 2.5, averageMs: 12, fullMs: 23 }

cache:
  kilobytes: 256
  segments: 2
  fullRatioOf: transfer
  whenEmpty: inactivity-limit
