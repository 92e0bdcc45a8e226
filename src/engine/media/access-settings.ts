import type { Drive } from '../drive/drive.ts'
import { MODE_PAGE } from '../scsi/mode-pages.ts'
import { fromMs, MS, US } from '../time/units.ts'
import type { Operation } from './media-seams.ts'

/** How one kind of operation deals with a bad sector. */
export interface RecoveryRules {
  retries: number
  seekRetries: number
  /** No retry starts after this long on one sector. */
  timeLimitNs: number
  correctionSpan: number | undefined
  /** AWRE or ARRE. */
  reallocate: boolean
  /** With `reallocate`, data that cannot be read moves too, and stays unreadable until it is rewritten. */
  moveUnreadable: boolean
  /** TB, RC, EER, PER and DTE, and the opposite of DCR. */
  transferBlock: boolean
  continuous: boolean
  earlyCorrection: boolean
  post: boolean
  stop: boolean
  correct: boolean
}

/** The profile and one initiator's mode pages, boiled down to what a transfer needs. Infinity is no limit. */
export interface AccessSettings {
  recovery: Record<Operation, RecoveryRules>
  segments: number
  readCache: boolean
  writeCache: boolean
  /** In blocks: the read-ahead that a new command waits for, and the most. */
  leastReadAhead: number
  mostReadAhead: number
  /** In 256ths. */
  fullRatio: number
  emptyRatio: number
  /** How long a read keeps the bus while it has nothing to send. */
  patienceNs: number
  burstBytes: number
  connectNs: number
  /** The least time off the bus. */
  disconnectNs: number
  /** DTDC: once data has begun to move, the drive stays on the bus until the end of this. */
  holdsBus: 'no' | 'data' | 'command'
}

const TIME_LIMIT_UNIT = 100 * US
const BURST_UNIT = 512
const DTDC: readonly AccessSettings['holdsBus'][] = ['no', 'data', 'no', 'command']

type Page = (key: string) => number | undefined

/** In a mode page, 0 is no limit. */
function limit(value: number | undefined, unit: number): number {
  return value ? value * unit : Infinity
}

export function accessSettings(drive: Drive, initiator: number): AccessSettings {
  const { cache, timing } = drive.profile
  const page =
    (code: number): Page =>
    (key) =>
      drive.modes.value(initiator, code, key)
  const disconnect = page(MODE_PAGE.disconnect)
  const caching = page(MODE_PAGE.caching)
  const timeLimit: Page = (key) => (cache.honoursTimeLimits ? disconnect(key) : 0)
  const patience = {
    disconnect: 0,
    'inactivity-limit': limit(disconnect('busInactivityLimit'), TIME_LIMIT_UNIT),
    hold: Infinity,
  }
  const settings: AccessSettings = {
    recovery: recoveryRules(drive, page(MODE_PAGE.errorRecovery), page(MODE_PAGE.verifyRecovery)),
    segments: caching('cacheSegments') || cache.segments,
    readCache: cache.readCache && !caching('rcd'),
    writeCache: Boolean(caching('wce') ?? cache.writeCache),
    leastReadAhead: caching('minimumPrefetch') ?? 0,
    mostReadAhead: caching('dra') ? 0 : (cache.readAheadBlocks ?? caching('maximumPrefetch') ?? Infinity),
    fullRatio: disconnect('bufferFullRatio') ?? cache.fullRatio,
    emptyRatio: disconnect('bufferEmptyRatio') ?? cache.emptyRatio,
    patienceNs: patience[cache.whenEmpty],
    burstBytes: limit(disconnect('maximumBurstSize'), BURST_UNIT),
    connectNs: limit(timeLimit('connectTimeLimit'), TIME_LIMIT_UNIT),
    disconnectNs: Math.max((timeLimit('disconnectTimeLimit') ?? 0) * TIME_LIMIT_UNIT, fromMs(timing.leastDisconnectMs)),
    holdsBus: DTDC[disconnect('dtdc') ?? 0],
  }
  drive.firmware.adjustSettings?.(settings, initiator)
  return settings
}

function recoveryRules(drive: Drive, readWrite: Page, verify: Page): Record<Operation, RecoveryRules> {
  const { readRetries, writeRetries, seekRetries, extraRetries } = drive.profile.recovery
  const rules = (page: Page, retries: number): RecoveryRules => ({
    retries,
    seekRetries,
    timeLimitNs: limit(page('recoveryTimeLimit'), MS),
    correctionSpan: page('correctionSpan'),
    reallocate: false,
    moveUnreadable: false,
    transferBlock: false,
    continuous: false,
    earlyCorrection: Boolean(page('eer')),
    post: Boolean(page('per')),
    stop: Boolean(page('per') && page('dte')),
    correct: !page('dcr'),
  })
  const reads = readWrite('readRetryCount') ?? readRetries
  const writes = readWrite('writeRetryCount') ?? writeRetries ?? reads
  const verifies = verify('verifyRetryCount')
  return {
    read: {
      ...rules(readWrite, reads + extraRetries),
      reallocate: Boolean(readWrite('arre')),
      transferBlock: Boolean(readWrite('tb')),
      continuous: Boolean(readWrite('rc')),
    },
    write: { ...rules(readWrite, writes + extraRetries), reallocate: Boolean(readWrite('awre')) },
    verify: verifies === undefined ? rules(readWrite, reads) : rules(verify, verifies),
  }
}

/** The most bytes that one connection may carry, at `byteNs` each. */
export function connectionBytes(settings: AccessSettings, byteNs: number): number {
  return settings.holdsBus === 'no' ? Math.min(settings.burstBytes, settings.connectNs / byteNs) : Infinity
}
