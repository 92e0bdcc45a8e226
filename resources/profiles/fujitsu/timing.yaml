provenance:
  timing: { source: assumed, note: 'Remembered data-sheet values; the volume with the physical figures is not at hand' }
  timing.rpm: { source: manual, note: 'Section 3.1.4, page 4' }
  timing.seeksOnZeroLength: { source: manual, note: Section 3.2 }
  timing.seekEndsEarly: { source: manual, note: Section 3.2.7 }
  cache: { source: manual, note: Chapter 2 }
  recovery: { source: manual, note: 'Sections 3.1.4, 4.3.1 and 4.3.2' }
  recovery.correctionMs: { source: assumed }

timing:
  rpm: 4396
  seek: { oneTrackMs: 3, averageMs: 12, fullMs: 25 }
  headSwitchMs: 0.05
  commandOverheadMs: 0.8
  leastDisconnectMs: 0.15
  seeksOnZeroLength: [read, write, verify]
  seekEndsEarly: true

cache:
  kilobytes: 240
  segments: 4
  transferKilobytes: 56
  readAheadBlocks: 240 # A whole segment, at the shortest block length too
  fullRatioOf: transfer
  strictLru: true

recovery:
  extraRetries: 1
  retryOffsets: [0, 1, -1, 2, -2, 0]
  reseekEvery: 6
  reallocation:
    {
      onRead: [ecc, id],
      onWrite: [id],
      perCommand: 1,
      overridesEarlyCorrection: true,
      rewritesFirst: true,
      inWriteSame: false,
    }
  section: '4.3.1'
