import { describe, expect, it } from 'vitest'
import { nextTick, ref } from 'vue'
import { bits } from '../../../src/engine/scsi/fields.ts'
import { parseNumber } from '../../../src/engine/text/numbers.ts'
import { useDraft } from '../../../src/renderer/kit/draft.ts'
import { withValue } from '../../../src/renderer/kit/edit-bytes.ts'
import { clockText, durationText, sizeText, words } from '../../../src/renderer/kit/format.ts'
import { byteSpan, overlaps, spanMask, spanText } from '../../../src/renderer/kit/spans.ts'

describe('a typed field', () => {
  it('keeps the text as typed while the value follows it', async () => {
    const value = ref(0)
    const { text } = useDraft(value, parseNumber, String)
    text.value = '1000h'
    await nextTick()
    expect([text.value, value.value]).toEqual(['1000h', 4096])
  })

  it('keeps the last good value through a mistake, and drops the mistake when the value changes elsewhere', async () => {
    const value = ref(7)
    const { text, mistake } = useDraft(value, parseNumber, String)
    text.value = 'ff'
    expect([value.value, mistake.value]).toEqual([7, expect.stringContaining('write 0xff')])
    value.value = 8
    await nextTick()
    expect([text.value, mistake.value]).toEqual(['8', undefined])
  })
})

describe('spans of bits', () => {
  const address = bits('lba', 'Address', 1, 4, 21)

  it('are told as the manuals tell them', () => {
    const spans = [address, byteSpan(4), { byte: 1, bit: 7, bits: 3 }, { byte: 5, bit: 0, bits: 1 }]
    expect(spans.map(spanText)).toEqual(['bytes 1–3', 'byte 4', 'byte 1, bits 7–5', 'byte 5, bit 0'])
  })

  it('share a byte without overlapping', () => {
    expect([0, 1, 3, 4].map((byte) => spanMask(address, byte))).toEqual([0, 0x1f, 0xff, 0])
    expect(overlaps(address, { byte: 1, bit: 7, bits: 3 })).toBe(false)
    expect(overlaps(address, { byte: 1, bit: 7, bits: 4 })).toBe(true)
  })

  it('are written into a copy, which grows to hold them', () => {
    const short = Uint8Array.of(0x08, 0xe0)
    expect([...withValue(short, address, 0x10203)]).toEqual([0x08, 0xe1, 0x02, 0x03])
    expect([...short]).toEqual([0x08, 0xe0])
  })
})

it('writes times, sizes and names for people', () => {
  expect([41_208_000_000, 3_723_004_000_000].map(clockText)).toEqual(['00:41.208', '1:02:03.004'])
  expect([45, 535_000, 12_440_000, 180e9].map(durationText)).toEqual(['45 ns', '535 µs', '12.4 ms', '3.00 min'])
  expect([0, 512, 4_306_022_400].map(sizeText)).toEqual(['0 B', '512 B', '4.31 GB'])
  expect(['spinning-up', 'reportsThresholds'].map(words)).toEqual(['Spinning up', 'Reports thresholds'])
})
