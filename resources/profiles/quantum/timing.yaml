provenance:
  timing: { source: manual, note: 'Sections 4.4 and 4.11' }
  timing.commandOverheadMs: { source: assumed }
  timing.stepWriteSettleMs: { source: assumed, note: 'The skews leave no time for it (section 5.2.2)' }
  cache: { source: manual, note: 'Sections 5.2.1 and 6.6.3' }
  recovery: { source: manual, note: 'Sections 5.3.1 and 6.8.10.3' }
  recovery.seekRetries: { source: assumed }
  recovery.correctionMs: { source: assumed }

timing:
  rpm: 7200
  seek: { oneTrackMs: 1.5, averageMs: 8.6, thirdStrokeMs: 8.6, fullMs: 18 }
  headSwitchMs: 1.5
  writeSettleMs: 2
  stepWriteSettleMs: 0
  recalibrateMs: 7000
  commandOverheadMs: 0.5

cache:
  kilobytes: 256
  writeKilobytes: 128
  readAheadBlocks: 512
  writtenData: update
  fullRatioRounds: down

recovery:
  seekRetries: 1
  earlyCorrectionRetries: 1
  stopSendsBlock: with-tb
  reallocation: { onRead: [ecc], onWrite: [id], retryRounds: 3 }
  section: '6.8.10.3'
