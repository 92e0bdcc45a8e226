import { z } from 'zod'
import type { MediaEvent } from '../media/media-seams.ts'
import type { LogView } from './drive-view.ts'
import type { Drive } from './drive.ts'

const NAMES = {
  commands: 'Commands run',
  checkConditions: 'CHECK CONDITIONs',
  read: 'Blocks read',
  write: 'Blocks written',
  verify: 'Blocks verified',
  cacheHits: 'Reads served from the buffer',
  seeks: 'Seeks',
  retries: 'Retries',
  corrected: 'Errors corrected by ECC',
  retried: 'Errors cured by a retry',
  unrecovered: 'Unrecovered errors',
  reallocated: 'Automatic reallocations',
}

type Counts = Record<keyof typeof NAMES, number>

const KEYS = Object.keys(NAMES) as (keyof Counts)[]

/** The bench's own count of what a drive has done, whether or not the drive keeps a log. */
export class Counters {
  readonly counts = Object.fromEntries(KEYS.map((key) => [key, 0])) as Counts

  constructor(drive: Drive) {
    drive.keep(
      'counters',
      z.partialRecord(z.enum(KEYS), z.number()),
      () => this.counts,
      (saved) => Object.assign(this.counts, saved),
    )
  }

  count(event: MediaEvent): void {
    const { counts } = this
    if (event.kind === 'seek') {
      if (event.cylinders > 0) counts.seeks++
    } else if (event.kind === 'transfer') {
      counts[event.operation] += event.blocks
      if (event.cached && event.operation === 'read') counts.cacheHits++
    } else {
      const { outcome, retries, repair } = event
      counts.retries += retries
      if (outcome === 'retry') counts.retried++
      if (outcome === 'unrecovered') counts.unrecovered++
      if (outcome === 'on-the-fly' || outcome === 'early-ecc' || outcome === 'ecc') counts.corrected++
      if (repair === 'reallocated') counts.reallocated++
    }
  }

  view(): LogView {
    const counters = KEYS.map((key) => ({ key, name: NAMES[key], value: this.counts[key] }))
    return { source: 'bench', name: 'Bench counters', counters }
  }
}
