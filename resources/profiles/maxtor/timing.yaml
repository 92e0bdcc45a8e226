provenance:
  timing: { source: manual, note: 'Sections 1.2.2 and 2.3' }
  timing.seek.fullMs: { source: assumed, note: 'Illegible in the manual; about twice the average' }
  timing.commandOverheadMs: { source: assumed }
  cache: { source: manual, note: Section 8 }
  cache.emptyRatio: { source: assumed }
  cache.whenEmpty: { source: assumed }
  recovery: { source: manual, note: Section 10.10.1 }
  recovery.reallocation: { source: assumed, note: The manual leaves the choice of blocks to the drive }
  recovery.seekRetries: { source: assumed }
  recovery.correctionMs: { source: assumed }

timing:
  rpm: 3600
  seek: { oneTrackMs: 4, averageMs: 30, fullMs: 58 }
  commandOverheadMs: 1

cache:
  kilobytes: 8
  readCache: false
  whenEmpty: hold

recovery:
  stopSendsBlock: with-tb
  reallocation: { onRead: [retry, ecc], onWrite: [retry, id] }
  section: '10.10.1'
