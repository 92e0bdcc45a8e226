import { Bench } from '../../../engine/bench.ts'
import { concat, NO_BYTES } from '../../../engine/bytes.ts'
import type { Dialect } from '../../../engine/profile/dialect.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { buildCdb } from '../../../engine/scsi/build-cdb.ts'
import { compareDecoded, type Difference } from '../../../engine/scsi/decode/compare.ts'
import { decodeDump, decodeMode } from '../../../engine/scsi/decode/index.ts'
import { looksLikeVpd, splitVpdPages } from '../../../engine/scsi/decode/inquiry.ts'
import { guessModeHeader } from '../../../engine/scsi/decode/mode-split.ts'
import { ALL_PAGES } from '../../../engine/scsi/mode-data.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import type { AnsweredKind } from '../../../shared/answered-kinds.ts'

const ALL_SUBPAGES = 0xff

/** A drive of one profile, ready, on a bench of its own. */
export class Probe {
  readonly dialect: Dialect
  private readonly bench = new Bench()
  private readonly target: number

  constructor(profile: Profile) {
    // A factory setting may be the host adapter's own ID.
    const drive = this.bench.attach({ profile, id: 0 })
    this.bench.startReady()
    this.dialect = drive.dialect
    this.target = drive.id
  }

  /** The DATA IN of a command, with as much room as the CDB can ask for; undefined if the drive refuses it. */
  ask(name: string, fields: Readonly<Record<string, number>> = {}): Uint8Array | undefined {
    const layout = this.dialect.commands.byName.get(name)?.layout
    if (!layout) return undefined
    const room = layout.fields.find(({ key }) => key === 'allocationLength')
    const cdb = buildCdb(name, { ...(room && { allocationLength: 2 ** room.bits - 1 }), ...fields }, this.dialect)
    const { status, data } = this.bench.send({ target: this.target, cdb })
    return status === STATUS.good ? data : undefined
  }

  /** All mode pages, with their subpages if the drive has a way to ask for them. */
  modePages(name: string): Uint8Array | undefined {
    const hasSubpages = this.dialect.commands.byName.get(name)?.layout.fields.some(({ key }) => key === 'subpageCode')
    return this.ask(name, { pageCode: ALL_PAGES, ...(hasSubpages && { subpageCode: ALL_SUBPAGES }) })
  }
}

/** Compares a real drive's dump, on the left, with what a drive of this profile answers to the same command. */
export function compareWithProfile(kind: AnsweredKind, dump: Uint8Array, profile: Profile): Difference[] {
  const probe = new Probe(profile)
  const { dialect } = probe
  const real = decodeDump(kind, dump, dialect)
  if (kind === 'vpd' || (kind === 'inquiry' && looksLikeVpd(dump, dialect))) {
    const pages = splitVpdPages(dump, dialect).flatMap(
      ({ code }) => probe.ask('INQUIRY', { evpd: 1, pageCode: code }) ?? [],
    )
    return compareDecoded(real, decodeDump('vpd', concat(pages), dialect))
  }
  if (kind !== 'mode') {
    const answer = probe.ask(kind === 'inquiry' ? 'INQUIRY' : 'READ CAPACITY')
    return compareDecoded(real, decodeDump(kind, answer ?? NO_BYTES, dialect))
  }
  const header = guessModeHeader(dump)
  const size = header === 6 || !dialect.commands.byName.has('MODE SENSE(10)') ? 6 : 10
  const answer = decodeMode(probe.modePages(`MODE SENSE(${size})`) ?? NO_BYTES, dialect, size)
  if (header !== 'none') return compareDecoded(real, answer)
  // Bare pages are a choice of pages, so what they leave out is no difference.
  const sections = answer.sections.filter(({ id }) => real.sections.some((section) => section.id === id))
  return compareDecoded(real, { ...answer, sections })
}
