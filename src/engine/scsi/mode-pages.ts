import { bits, flag, raw, uint } from './fields.ts'
import { modePage } from './mode-data.ts'
import type { PageLayout } from './page-layout.ts'

export const MODE_PAGE = {
  errorRecovery: 0x01,
  disconnect: 0x02,
  format: 0x03,
  geometry: 0x04,
  verifyRecovery: 0x07,
  caching: 0x08,
  peripheral: 0x09,
  control: 0x0a,
  notch: 0x0c,
} as const

const RECOVERY_FLAGS = [
  flag('eer', 'EER', 2, 3, { help: 'Enable early recovery: try ECC before retries' }),
  flag('per', 'PER', 2, 2, { help: 'Post error: report recovered errors' }),
  flag('dte', 'DTE', 2, 1, { help: 'Stop the transfer at a recovered error' }),
  flag('dcr', 'DCR', 2, 0, { help: 'Disable correction by ECC' }),
]
const RECOVERY_TIME_LIMIT = uint('recoveryTimeLimit', 'Recovery time limit', 10, 2, { help: 'In milliseconds' })
const IN_100_MICROSECONDS = { help: 'In units of 100 µs; 0 is no limit' }
const IN_BLOCKS = { help: 'In blocks' }
const RETENTION = { values: { 0: 'No preference', 1: 'Replace first', 15: 'Replace last' } }

export const ERROR_RECOVERY_PAGE = modePage(MODE_PAGE.errorRecovery, 'Read-write error recovery', 12, [
  flag('awre', 'AWRE', 2, 7, { help: 'Reallocate bad blocks met while writing' }),
  flag('arre', 'ARRE', 2, 6, { help: 'Reallocate bad blocks recovered while reading' }),
  flag('tb', 'TB', 2, 5, { help: 'Transfer a block even if it could not be recovered' }),
  flag('rc', 'RC', 2, 4, { help: 'Read continuous: never pause for recovery, even if the data is wrong' }),
  ...RECOVERY_FLAGS,
  uint('readRetryCount', 'Read retry count', 3, 1),
  uint('correctionSpan', 'Correction span', 4, 1, { help: 'The longest burst to correct, in bits' }),
  uint('headOffsetCount', 'Head offset count', 5, 1),
  uint('dataStrobeOffsetCount', 'Data strobe offset count', 6, 1),
  uint('writeRetryCount', 'Write retry count', 8, 1),
  RECOVERY_TIME_LIMIT,
])

export const DISCONNECT_PAGE = modePage(MODE_PAGE.disconnect, 'Disconnect-reconnect', 16, [
  uint('bufferFullRatio', 'Buffer full ratio', 2, 1, { help: 'How full, in 256ths, before a read reconnects' }),
  uint('bufferEmptyRatio', 'Buffer empty ratio', 3, 1, { help: 'How empty, in 256ths, before a write reconnects' }),
  uint('busInactivityLimit', 'Bus inactivity limit', 4, 2, IN_100_MICROSECONDS),
  uint('disconnectTimeLimit', 'Disconnect time limit', 6, 2, IN_100_MICROSECONDS),
  uint('connectTimeLimit', 'Connect time limit', 8, 2, IN_100_MICROSECONDS),
  uint('maximumBurstSize', 'Maximum burst size', 10, 2, { help: 'In units of 512 bytes; 0 is no limit' }),
  bits('dtdc', 'DTDC', 12, 1, 2, {
    help: 'Data transfer disconnect control',
    values: { 0: 'No restriction', 1: 'Stay until all data has moved', 3: 'Stay until the command is complete' },
  }),
])

export const FORMAT_PAGE = modePage(MODE_PAGE.format, 'Format device', 24, [
  uint('tracksPerZone', 'Tracks per zone', 2, 2, { help: 'The tracks that share a set of spares' }),
  uint('alternateSectorsPerZone', 'Alternate sectors per zone', 4, 2),
  uint('alternateTracksPerZone', 'Alternate tracks per zone', 6, 2),
  uint('alternateTracksPerUnit', 'Alternate tracks per logical unit', 8, 2),
  uint('sectorsPerTrack', 'Sectors per track', 10, 2, { help: 'Spares included' }),
  uint('bytesPerSector', 'Data bytes per physical sector', 12, 2),
  uint('interleave', 'Interleave', 14, 2),
  uint('trackSkew', 'Track skew factor', 16, 2, { help: 'Sectors skipped at a head switch' }),
  uint('cylinderSkew', 'Cylinder skew factor', 18, 2, { help: 'Sectors skipped at a cylinder switch' }),
  flag('ssec', 'SSEC', 20, 7, { help: 'Soft sectored' }),
  flag('hsec', 'HSEC', 20, 6, { help: 'Hard sectored' }),
  flag('rmb', 'RMB', 20, 5, { help: 'Removable medium' }),
  flag('surf', 'SURF', 20, 4, { help: 'Blocks fill a surface first, instead of a cylinder' }),
])

export const GEOMETRY_PAGE = modePage(MODE_PAGE.geometry, 'Rigid disk geometry', 24, [
  uint('cylinders', 'Number of cylinders', 2, 3),
  uint('heads', 'Number of heads', 5, 1),
  uint('writePrecompensationCylinder', 'Starting cylinder, write precompensation', 6, 3),
  uint('reducedWriteCurrentCylinder', 'Starting cylinder, reduced write current', 9, 3),
  uint('stepRate', 'Drive step rate', 12, 2, { help: 'In units of 100 ns' }),
  uint('landingZoneCylinder', 'Landing zone cylinder', 14, 3),
  bits('rpl', 'RPL', 17, 1, 2, {
    help: 'Rotational position locking: spindle synchronization',
    values: { 0: 'Off', 1: 'Slave', 2: 'Master', 3: 'Master control' },
  }),
  uint('rotationalOffset', 'Rotational offset', 18, 1, { help: 'Lag behind the master, in 256ths of a turn' }),
  uint('rotationRate', 'Medium rotation rate', 20, 2, { help: 'In revolutions a minute' }),
])

export const VERIFY_RECOVERY_PAGE = modePage(MODE_PAGE.verifyRecovery, 'Verify error recovery', 12, [
  ...RECOVERY_FLAGS,
  uint('verifyRetryCount', 'Verify retry count', 3, 1),
  uint('correctionSpan', 'Verify correction span', 4, 1, { help: 'The longest burst to correct, in bits' }),
  RECOVERY_TIME_LIMIT,
])

/** Bytes 12 on, and the upper flags of byte 2, come from the SCSI-3 drafts that late SCSI-2 drives follow. */
export const CACHING_PAGE = modePage(MODE_PAGE.caching, 'Caching', 20, [
  flag('ic', 'IC', 2, 7, { help: 'Initiator control: obey the segment number or size below' }),
  flag('abpf', 'ABPF', 2, 6, { help: 'Abort a pre-fetch when a command comes' }),
  flag('cap', 'CAP', 2, 5, { help: 'Caching analysis permitted' }),
  flag('disc', 'DISC', 2, 4, { help: 'A pre-fetch may go on over a track or cylinder boundary' }),
  flag('size', 'SIZE', 2, 3, { help: 'Divide the cache by segment size, instead of number' }),
  flag('wce', 'WCE', 2, 2, { help: 'Write cache enable: status may come before the data is on the medium' }),
  flag('mf', 'MF', 2, 1, { help: 'The pre-fetch limits are multiples of the transfer length' }),
  flag('rcd', 'RCD', 2, 0, { help: 'Read cache disable' }),
  bits('readRetentionPriority', 'Demand read retention priority', 3, 7, 4, RETENTION),
  bits('writeRetentionPriority', 'Write retention priority', 3, 3, 4, RETENTION),
  uint('disablePrefetchLength', 'Disable pre-fetch transfer length', 4, 2, { help: 'No pre-fetch after longer reads' }),
  uint('minimumPrefetch', 'Minimum pre-fetch', 6, 2, IN_BLOCKS),
  uint('maximumPrefetch', 'Maximum pre-fetch', 8, 2, IN_BLOCKS),
  uint('maximumPrefetchCeiling', 'Maximum pre-fetch ceiling', 10, 2, IN_BLOCKS),
  flag('fsw', 'FSW', 12, 7, { help: 'Force sequential write' }),
  flag('lbcss', 'LBCSS', 12, 6, { help: 'The segment size is in blocks, instead of bytes' }),
  flag('dra', 'DRA', 12, 5, { help: 'Disable read-ahead' }),
  uint('cacheSegments', 'Number of cache segments', 13, 1),
  uint('cacheSegmentSize', 'Cache segment size', 14, 2),
  uint('nonCacheSegmentSize', 'Non-cache segment size', 17, 3),
])

export const PERIPHERAL_PAGE = modePage(MODE_PAGE.peripheral, 'Peripheral device', 8, [
  uint('interfaceIdentifier', 'Interface identifier', 2, 2, {
    values: { 0: 'SCSI', 1: 'SMD', 2: 'ESDI', 3: 'IPI-2', 4: 'IPI-3' },
  }),
])

export const CONTROL_PAGE = modePage(MODE_PAGE.control, 'Control mode', 8, [
  flag('rlec', 'RLEC', 2, 0, { help: 'Report log exception conditions' }),
  bits('queueAlgorithm', 'Queue algorithm modifier', 3, 7, 4, {
    values: { 0: 'Restricted reordering', 1: 'Unrestricted reordering' },
  }),
  flag('qErr', 'QErr', 3, 1, { help: 'Abort queued commands after a CHECK CONDITION' }),
  flag('dQue', 'DQue', 3, 0, { help: 'Disable tagged queuing' }),
  flag('eeca', 'EECA', 4, 7, { help: 'Enable extended contingent allegiance' }),
  flag('raenp', 'RAENP', 4, 2, { help: 'May announce readiness by asynchronous event notification' }),
  flag('uaaenp', 'UAAENP', 4, 1, { help: 'May announce a unit attention by asynchronous event notification' }),
  flag('eaenp', 'EAENP', 4, 0, { help: 'May announce a deferred error by asynchronous event notification' }),
  uint('readyAenHoldoff', 'Ready AEN holdoff period', 6, 2, { help: 'In milliseconds' }),
])

export const NOTCH_PAGE = modePage(MODE_PAGE.notch, 'Notch and partition', 24, [
  flag('nd', 'ND', 2, 7, { help: 'Notched drive: the sectors per track vary' }),
  flag('lpn', 'LPN', 2, 6, { help: 'Boundaries are block addresses, instead of cylinder and head' }),
  uint('maximumNotches', 'Maximum number of notches', 4, 2),
  uint('activeNotch', 'Active notch', 6, 2, { help: 'The notch that the other pages describe; 0 is all' }),
  uint('startingBoundary', 'Starting boundary', 8, 4),
  uint('endingBoundary', 'Ending boundary', 12, 4),
  raw('pagesNotched', 'Pages notched', 16, 8, { help: 'One bit a page, from 3Fh down to 00h' }),
])

export const STANDARD_MODE_PAGES: readonly PageLayout[] = [
  ERROR_RECOVERY_PAGE,
  DISCONNECT_PAGE,
  FORMAT_PAGE,
  GEOMETRY_PAGE,
  VERIFY_RECOVERY_PAGE,
  CACHING_PAGE,
  PERIPHERAL_PAGE,
  CONTROL_PAGE,
  NOTCH_PAGE,
]
