import { describe, expect, test } from 'vitest'
import { toHex } from '../../../src/engine/bytes.ts'
import { firstMismatch, formatBytes, occursIn, parseBytes, parsePattern } from '../../../src/engine/text/byte-text.ts'
import { formatDuration, parseDuration } from '../../../src/engine/text/durations.ts'
import { parseNumber } from '../../../src/engine/text/numbers.ts'
import { parsePastedHex } from '../../../src/engine/text/pasted-hex.ts'

describe('byte strings', () => {
  test('hold bytes, runs and ASCII with its spaces', () => {
    expect(toHex(parseBytes(" 3F a5*3\n'H P ' 00*0"))).toBe('3fa5a5a548205020')
  })

  test.each([
    ['12 0', '"0" at byte 1 is not a byte'],
    ['0405', 'with spaces between them'],
    ['0x10', 'with no 0x'],
    ["00 'HP", 'closing quote'],
    ["'é'", 'not printable ASCII'],
    ['00 ??', 'only an expectation'],
    ['00*010', 'counts are decimal'],
    ['a5*99999999999999999999', 'over the limit of 67,108,864 bytes'],
    ['00*67108864 00', 'over the limit'],
  ])('refuse %s', (text, cause) => {
    expect(() => parseBytes(text)).toThrow(cause)
  })

  test('are written back with runs', () => {
    expect(formatBytes(parseBytes('01 02 02 02 a5*512 03'))).toBe('01 02 02 02 a5*512 03')
  })
})

describe('patterns', () => {
  const pattern = parsePattern('01 ??*2 80/c0')

  test('match through wildcards and masks', () => {
    expect(firstMismatch(pattern, parseBytes('01 aa bb bf 00'))).toBe(-1)
    expect(firstMismatch(pattern, parseBytes('01 aa bb c0'))).toBe(3)
  })

  test('need a byte even for a wildcard', () => {
    expect(firstMismatch(pattern, parseBytes('01 aa'))).toBe(2)
  })

  test('are found anywhere', () => {
    expect(occursIn(pattern, parseBytes('01 01 00 00 80'))).toBe(true)
    expect(occursIn(pattern, parseBytes('00 01 00 00'))).toBe(false)
  })

  test('that could never match are refused', () => {
    expect(() => parsePattern('81/c0')).toThrow('can never match')
  })
})

describe('pasted hex', () => {
  test.each([
    '12 00 00 00 2A 00',
    '12,0,0,0,2a,0',
    '12:00:00:00:2a:00',
    '12-00-00-00-2A-00',
    '{ 0x12, 0X00, 0x0, 0x00, 0x2a, 0x00 };',
    '12h 00h 00h 00h 2Ah 00h',
    '"\\x12\\x00\\x00\\x00\\x2a\\x00"',
    '120000002a00',
    '1200 0000 2a00',
    '12\t00\t00\t00\t2a\t00',
    '12    00    00    00    2a    00',
    '\uFEFF# INQUIRY\r\n12 00 00\u00a0# first half\r\n\r\n00 2a 00\r\n',
    '12 00*3 2a 00',
    '    inquiry cdb: [12 00 00 00 2a 00]',
    'sg_raw -r 1k /dev/sg0 12 00 00 00 2a 00',
    '$ sudo /usr/bin/sg_raw -vr 42 -t 20 --outfile=a /dev/sda 12 00 00 \\\n  00 2a 00 2>&1 | less',
    'sg_raw /dev/sg0 12 00 00 00 2a 00 --request 42 -o "my file" # INQUIRY',
  ])('%j is one CDB', (text) => {
    expect(toHex(parsePastedHex(text))).toBe('120000002a00')
  })

  const bytes = toHex(parseBytes("00 00 02 02 1f 00 00 16 'AB 12 #d1037'"))
  const rows = ['00 00 02 02 1f 00 00 16  41 42 20 31 32 20 23 64', '31 30 33 37'.padEnd(48)]
  test.each([
    ['bare rows', rows.join('\n')],
    ['offsets', ` 00     ${rows[0]}\n 10     ${rows[1]}`],
    ['an ASCII column', `${rows[0]}    ........AB 12 #d\n${rows[1]}    1037`],
    [
      'both under a title',
      `Standard Inquiry response:\n 00     ${rows[0]}    ........AB 12 #d\n 10     ${rows[1]}    1037`,
    ],
    [
      'the reply of sg_raw',
      `$ sg_raw -r 20 /dev/sg0 12 0 0 0 14 0\nSCSI Status: Good\n\n 00     ${rows[0]}\n 10     ${rows[1]}`,
    ],
    ['hexdump -C', `00000000  ${rows[0]}  |........AB 12 #d|\n00000010  ${rows[1]}  |1037|\n00000014`],
    ['xxd', '00000000: 0000 0202 1f00 0016 4142 2031 3220 2364  ........AB 12 #d\n00000010: 3130 3337   1037'],
  ])('a dump with %s gives only its bytes', (_, text) => {
    expect(toHex(parsePastedHex(text))).toBe(bytes)
  })

  test('a bare row that starts with its own offset keeps that byte', () => {
    expect(parsePastedHex(`${rows[0]}\n10 20`)).toHaveLength(18)
  })

  test('a star stands for repeated rows', () => {
    const dump = `00000000  ${'a5 '.repeat(16)}\n*\n00000040  01\n00000041`
    expect(formatBytes(parsePastedHex(dump))).toBe('a5*64 01')
  })

  test.each([
    ['12 00\n00 0O 24', 'line 2: column 4: "0O" is not hex: "O" is not a hex digit'],
    ['12 00024', 'column 4: "00024" has an odd number of digits'],
    ['hello', 'is not hex'],
    [` 00     ${rows[0]}\n 20     00 01`, 'offset 20h, but the rows above end at 10h'],
    [` 00     ${rows[0]}\n*`, 'no offset to say how long'],
    ['00000000  00 01\n*\nfffffffff0', 'over the limit'],
  ])('%j is refused', (text, cause) => {
    expect(() => parsePastedHex(text)).toThrow(cause)
  })
})

describe('numbers and times', () => {
  test.each(['4096', ' 4,096 ', '0x1000', '1000H'])('%s is 4096', (text) => {
    expect(parseNumber(text)).toBe(4096)
  })

  test.each(['', '1e3', '-1', '1.5', '4,09', '0x', '9'.repeat(17)])('%j is no whole number', (text) => {
    expect(() => parseNumber(text)).toThrow(/not a whole number|too large/)
  })

  test('times have units', () => {
    expect(['7ns', '1.5us', '250 ms', '2s', '0.5min'].map(parseDuration)).toEqual([7, 1500, 250e6, 2e9, 30e9])
    expect(formatDuration(12_000_340)).toBe('12.00034ms')
    expect(() => parseDuration('250')).toThrow('write a number and')
    expect(() => parseDuration('999999min')).toThrow('100 days')
  })
})
