import type { EccSpec } from '../../../engine/media/ecc/ecc-schema.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { Decoding } from '../../../shared/api/media.ts'
import type { Tone } from '../../kit/types.ts'
import { bitsApart } from './differences.ts'

export interface Verdict {
  title: string
  tone: Tone
  text: string
}

export function verdictOf({ read, retries, mayCorrect }: Decoding): Verdict {
  const bits = counted(bitsApart(read.raw, read.data) + bitsApart(read.check, read.correctedCheck), 'bit')
  const mended = `The decoder flips ${bits} back, within a span of ${read.burstBits}.`
  const tries = retries > 0 ? ` That is on try ${retries + 1}.` : ''
  switch (read.outcome) {
    case 'clean':
      return retries > 0
        ? { title: 'Clean after retries', tone: 'warn', text: `The check bytes match the data.${tries}` }
        : { title: 'Clean', tone: 'good', text: 'The check bytes match the data.' }
    case 'on-the-fly':
      return { title: 'Corrected on the fly', tone: 'good', text: `${mended} The host sees nothing of it.${tries}` }
    case 'correctable':
      return mayCorrect
        ? { title: 'Corrected', tone: 'warn', text: `${mended} The host is told if PER is set.${tries}` }
        : { title: 'Correction forbidden', tone: 'bad', text: `The ECC could mend ${bits}, but DCR is set.` }
    case 'uncorrectable':
      return { title: 'Uncorrectable', tone: 'bad', text: 'The errors are more than the decoder can mend.' }
    case 'moved-unreadable':
      return { title: 'Moved unread', tone: 'bad', text: 'The drive moved this block without being able to read it.' }
    case 'id-field':
      return { title: 'Not found', tone: 'bad', text: 'The ID field cannot be read, so no data reaches the decoder.' }
    case 'seek-error':
      return { title: 'Seek error', tone: 'bad', text: 'The heads do not settle, so no data reaches the decoder.' }
  }
}

/** What the code can do, for the user to aim at. */
export function powerOf(ecc: EccSpec, spanBits: number | undefined): string {
  const span = ecc.followsSpan && spanBits !== undefined ? ` The correction span is set to ${spanBits}.` : ''
  if (ecc.kind === 'burst') return `This code mends one burst of up to ${counted(ecc.correctBits, 'bit')}.${span}`
  const quick = ecc.onTheFlyBytes ? `, ${ecc.onTheFlyBytes} of them on the fly` : ''
  return `Reed-Solomon: it mends ${counted(ecc.correctBytes, 'byte')} in each interleave${quick}.${span}`
}
