import type { Drive } from '../../drive/drive.ts'
import type { Refusal } from '../../drive/refusal.ts'
import type { RecoverySpec } from '../../profile/timing-schema.ts'
import { fromMs } from '../../time/units.ts'
import type { RecoveryRules } from '../access-settings.ts'
import { SPARING_FAILURES } from '../defects/format-plan.ts'
import { Run } from '../layout/types.ts'
import type { Pass } from '../mechanics/pass.ts'
import type { Operation, Recovery } from '../media-seams.ts'
import { failed, recoverySense } from './recovery-sense.ts'

type Draft = { -readonly [Key in keyof Recovery]: Recovery[Key] }

/** Rereads that show the same syndrome twice. */
const STABLE_SYNDROME_READS = 2
/** Finding the spare, writing it, and writing the defect list. */
const REALLOCATION_TURNS = 3
/** Writing, and reading back. */
const REWRITE_TURNS = 2

const REALLOCATION_FAILURES = {
  ...SPARING_FAILURES,
  'spare-failed': 'the spares tried were bad too',
  'unrecovered-read': 'another block that would have to move with it is unreadable',
}

/**
 * Deals with the suspect sectors of one command, each in a pass of its own, to which it adds the time taken.
 * A sector with no logical number is never reallocated.
 */
export class Recoverer {
  /** What the command ends with: the error that stopped it, or under PER the last one recovered. */
  report: Refusal | undefined
  /** The transfer ends at the last sector given. */
  stopped = false
  /** That sector's data is not good. */
  failed = false
  private readonly drive: Drive
  private readonly operation: Operation | 'seek'
  private readonly rules: RecoveryRules
  private readonly spec: RecoverySpec
  private reallocations = 0
  private note: string | undefined

  constructor(drive: Drive, operation: Operation | 'seek', rules: RecoveryRules) {
    this.drive = drive
    this.operation = operation
    this.rules = rules
    this.spec = drive.profile.recovery
  }

  /** Returns the data: corrected if it was recovered, else as it came off the medium. */
  read(pass: Pass, index: number, logical: number | undefined, softError = false): Uint8Array {
    const { drive, rules } = this
    let recovery: Draft | undefined
    for (;;) {
      const retries = recovery?.retries ?? 0
      const { outcome, raw, data, burstBits } = drive.surface.readSuspect(index, retries, rules.correctionSpan)
      const sound = outcome === 'clean' || outcome === 'on-the-fly'
      if (sound && !(softError && retries === 0)) {
        if (recovery) this.finishRead({ ...recovery, outcome: 'retry' }, pass, logical, data)
        else if (outcome === 'on-the-fly') this.finish({ ...this.begin(index, logical, 'data'), outcome, burstBits })
        return data
      }
      const inData = sound || outcome === 'correctable' || outcome === 'uncorrectable'
      recovery ??= this.begin(index, logical, 'data')
      recovery.fault = inData ? 'data' : outcome
      if (rules.continuous) {
        this.finish({ ...recovery, outcome: 'ignored' })
        return raw
      }
      const correctable = outcome === 'correctable' && rules.correct
      const early = this.correctsEarly(logical)
      if (this.retry(recovery, pass, this.readRetries(recovery.fault, correctable, early))) continue
      if (correctable) {
        pass.recoveryNs += fromMs(this.spec.correctionMs)
        this.finishRead({ ...recovery, outcome: early ? 'early-ecc' : 'ecc', burstBits }, pass, logical, data)
        return data
      }
      if (outcome === 'correctable') this.note = 'ECC could have corrected it, but DCR is set.'
      if (outcome === 'uncorrectable' && rules.moveUnreadable && logical !== undefined && this.mayReallocate) {
        this.reallocate(recovery, pass, logical, { unreadable: true })
      }
      // A drive that reallocates for an ID field reads the data field behind it blind.
      const found = outcome === 'id-field' ? drive.surface.store.read(index, 1) : data
      this.finishRead(recovery, pass, logical, found)
      return this.failed ? raw : found
    }
  }

  /** Gets a sector ready to be written, perhaps by moving it. For a seek, only a seek error counts. */
  reach(pass: Pass, index: number, logical: number | undefined): void {
    const { drive, rules } = this
    let recovery: Draft | undefined
    for (;;) {
      const fault = drive.surface.writeFailure(index, recovery?.retries ?? 0)
      if (!fault || (this.operation === 'seek' && fault !== 'seek-error')) {
        if (!recovery) return
        recovery.outcome = 'retry'
        break
      }
      recovery ??= this.begin(index, logical, fault)
      recovery.fault = fault
      if (!this.retry(recovery, pass, fault === 'seek-error' ? rules.seekRetries : rules.retries)) break
    }
    if (logical !== undefined && this.wantsReallocation(recovery)) this.reallocate(recovery, pass, logical, {})
    this.finish(recovery)
  }

  private get mayReallocate(): boolean {
    const { perCommand = Infinity } = this.spec.reallocation
    return this.rules.reallocate && !this.drive.writeProtected && this.reallocations < perCommand
  }

  /** ARRE overrides EER only for a sector that it applies to. */
  private correctsEarly(logical: number | undefined): boolean {
    const overridden = logical !== undefined && this.rules.reallocate && this.spec.reallocation.overridesEarlyCorrection
    return this.rules.earlyCorrection && !overridden
  }

  private readRetries(fault: Recovery['fault'], correctable: boolean, early: boolean): number {
    const { retries, seekRetries, reallocate, correct } = this.rules
    if (fault === 'moved-unreadable') return 0
    if (fault === 'seek-error') return seekRetries
    if (correctable && early) return Math.min(retries, this.spec.earlyCorrectionRetries)
    const inAllRounds = retries * (fault === 'data' && reallocate && correct ? this.spec.reallocation.retryRounds : 1)
    return correctable ? Math.min(inAllRounds, retries + STABLE_SYNDROME_READS) : inAllRounds
  }

  private begin(index: number, logical: number | undefined, fault: Recovery['fault']): Draft {
    const { surface } = this.drive
    const block = logical === undefined ? surface.placeOf(index).block : Math.floor(logical / surface.sectorsPerBlock)
    this.note = undefined
    return { kind: 'recovery', operation: this.operation, block, index, fault, retries: 0, outcome: 'unrecovered' }
  }

  /** Spends one more try, if the count and the time limit allow it. */
  private retry(recovery: Draft, pass: Pass, limit: number): boolean {
    const { firmware, dataPath } = this.drive
    const { heads } = dataPath
    const { extraRetries, retryOffsets, reseekEvery } = this.spec
    const counted = recovery.retries + 1 - (this.operation === 'verify' ? 0 : extraRetries)
    const reseeks = recovery.fault === 'seek-error' || (reseekEvery > 0 && counted > 0 && counted % reseekEvery === 0)
    const detourNs =
      (reseeks ? heads.recalibrateNs + heads.seekNs(pass.cylinder) : 0) + (firmware.retryPauseNs?.(recovery) ?? 0)
    const ns = detourNs > 0 ? heads.wholeTurns(detourNs) : heads.revolutionNs
    if (recovery.retries >= (firmware.retryLimit?.(recovery) ?? limit) || pass.recoveryNs + ns > this.rules.timeLimitNs)
      return false
    pass.recoveryNs += ns
    recovery.retries++
    if (this.operation !== 'write' && counted > 0 && retryOffsets.length > 0) {
      recovery.offset = retryOffsets[(counted - 1) % retryOffsets.length]
    }
    return true
  }

  private wantsReallocation(recovery: Recovery): boolean {
    const { fault, outcome } = recovery
    if (!this.mayReallocate || fault === 'seek-error') return false
    // An ID field that reads well and names another block is no flaw of the surface.
    if (this.drive.surface.damage.causeOf(recovery) === 'wrong-block') return false
    const { onRead, onWrite } = this.spec.reallocation
    const causes = this.operation === 'write' ? onWrite : onRead
    if (outcome === 'unrecovered') return fault === 'id-field' && causes.includes('id')
    return causes.includes(outcome === 'retry' ? 'retry' : 'ecc')
  }

  private finishRead(recovery: Draft, pass: Pass, logical: number | undefined, data: Uint8Array): void {
    if (logical !== undefined && this.wantsReallocation(recovery)) {
      const rewrites = this.spec.reallocation.rewritesFirst && recovery.fault === 'data'
      if (!(rewrites && this.rewrite(recovery, pass, logical, data))) this.reallocate(recovery, pass, logical, { data })
    }
    this.finish(recovery)
  }

  /** Returns whether that cured the sector. */
  private rewrite(recovery: Draft, pass: Pass, logical: number, data: Uint8Array): boolean {
    const { surface, dataPath } = this.drive
    pass.recoveryNs += REWRITE_TURNS * dataPath.heads.revolutionNs
    surface.writeSectors(logical, data)
    if (surface.readSuspect(recovery.index, 0).outcome !== 'clean') return false
    this.reallocations++
    recovery.repair = 'rewritten'
    return true
  }

  private reallocate(
    recovery: Draft,
    pass: Pass,
    logical: number,
    contents: { data?: Uint8Array; unreadable?: boolean },
  ): void {
    const { surface, dataPath } = this.drive
    const { heads } = dataPath
    const { failure } = surface.reallocate(logical, contents)
    this.reallocations++
    recovery.repair = failure ? 'failed' : 'reallocated'
    if (failure) {
      this.note = `It could not be reallocated: ${REALLOCATION_FAILURES[failure]}.`
      return
    }
    if (recovery.fault === 'id-field' && recovery.outcome === 'unrecovered') recovery.outcome = 'reallocation'
    // Out to the spare, on to the defect list at the rim, and back.
    const spare = surface.run(logical, 1, new Run()).cylinder
    const seeks = heads.seekNs(Math.abs(spare - pass.cylinder), true) + heads.seekNs(spare, true)
    pass.recoveryNs += heads.wholeTurns(seeks + heads.seekNs(pass.cylinder)) + REALLOCATION_TURNS * heads.revolutionNs
  }

  private finish(recovery: Recovery): void {
    const { drive, rules } = this
    drive.record(recovery)
    if (recovery.outcome === 'on-the-fly' || recovery.outcome === 'ignored') return
    this.failed = failed(recovery)
    if (!this.failed && !rules.post) return
    this.stopped = this.failed || rules.stop
    const posted = rules.stop ? 'PER asks for this report, and DTE stopped the transfer.' : 'PER asks for this report.'
    this.report = recoverySense(drive, recovery, this.failed ? this.note : posted)
  }
}
