import fc from 'fast-check'
import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { z } from 'zod'
import { toHex } from '../../../src/engine/bytes.ts'
import { InputError } from '../../../src/engine/errors.ts'
import { parseScripts } from '../../../src/engine/script/parse.ts'
import { runScript } from '../../../src/engine/script/run.ts'
import { formatBytes, parseBytes, parsePattern } from '../../../src/engine/text/byte-text.ts'
import { readDocument } from '../../../src/engine/text/document.ts'
import { formatDuration, MAX_DURATION, parseDuration } from '../../../src/engine/text/durations.ts'
import { parseNumber } from '../../../src/engine/text/numbers.ts'
import { parsePastedHex } from '../../../src/engine/text/pasted-hex.ts'
import { flow } from '../../../src/engine/text/yaml-text.ts'
import { builtInCatalogue, resourcePath } from '../../../src/main/resources.ts'
import { readFileSync } from 'node:fs'

const settings = (numRuns: number) => ({ seed: 1993, numRuns: numRuns * Number(process.env.FUZZ_SCALE ?? 1) })
const catalogue = builtInCatalogue()

/** What escapes from a reader, other than a refusal. */
function crashOf(read: () => unknown) {
  try {
    read()
  } catch (error) {
    if (!(error instanceof InputError)) return error
  }
  return undefined
}

const PIECES = [
  ...Array.from('\n\t :,-#*&!?/|>[]{}"\'\\%.0é'),
  '00',
  'a5',
  '??',
  '0x',
  '1e3',
  '---',
  '<<',
  '    ',
  'null',
  'toString',
  'sg_raw ',
  'ms',
]
const noise = fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }).map((pieces) => pieces.join(''))
const someBytes = fc.array(fc.tuple(fc.nat(255), fc.constantFrom(1, 1, 1, 3, 4, 40))).map((runs) => {
  return Uint8Array.from(runs.flatMap(([byte, count]) => Array<number>(count).fill(byte)))
})

/** A sound file with a few of its words or numbers replaced. */
function damaged(text: string) {
  const words = text.split(/(\w+)/)
  const word = fc.oneof(
    fc.constantFrom(...words),
    fc.constantFrom(...PIECES),
    fc.constantFrom('', '-1', '255', '4294967296'),
  )
  return fc.array(fc.tuple(fc.nat(words.length - 1), word), { minLength: 1, maxLength: 2 }).map((changes) => {
    return changes.reduce((result, [index, replacement]) => result.with(index, replacement), words).join('')
  })
}

test('bytes survive being written and read', () => {
  fc.assert(
    fc.property(someBytes, fc.constantFrom('', ' ', ', ', ':', '-', '\n', '\t'), (bytes, separator) => {
      expect(parseBytes(formatBytes(bytes))).toEqual(bytes)
      expect(parsePastedHex(toHex(bytes, separator))).toEqual(bytes)
    }),
    settings(200),
  )
})

test('bytes survive a dump with offsets and an ASCII column', () => {
  const hexLike = fc.uint8Array({ min: 0x20, max: 0x39, size: 'medium' })
  fc.assert(
    fc.property(fc.oneof(someBytes, hexLike), (bytes) => {
      let dump = ''
      for (let offset = 0; offset < bytes.length; offset += 16) {
        const row = bytes.subarray(offset, offset + 16)
        const hex = `${toHex(row.subarray(0, 8), ' ')}  ${toHex(row.subarray(8), ' ')}`
        const ascii = String.fromCharCode(...row).replace(/[^ -~]/g, '.')
        dump += ` ${offset.toString(16).padStart(2, '0').padEnd(7)}${hex.padEnd(52)}${ascii}\n`
      }
      expect(parsePastedHex(dump)).toEqual(bytes)
    }),
    settings(300),
  )
})

test('times keep their last nanosecond', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: MAX_DURATION }), (ns) => {
      expect(parseDuration(formatDuration(ns))).toBe(ns)
    }),
    settings(500),
  )
})

test('plain data reads back from JSON, from YAML and from our own flow style', () => {
  const data = fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }).map((value) => JSON.stringify({ value }))
  fc.assert(
    fc.property(data, (json) => {
      fc.pre(!/"(__proto__|constructor|prototype)"/.test(json))
      const value: unknown = JSON.parse(json)
      for (const text of [json, flow(value), stringify(value)]) expect(readDocument(text, z.unknown())).toEqual(value)
    }),
    settings(150),
  )
})

test('noise is read or refused', () => {
  const readers = [parseBytes, parsePattern, parsePastedHex, parseNumber, parseDuration, parseScripts]
  fc.assert(
    fc.property(noise, (text) => {
      for (const read of readers) expect(crashOf(() => read(text))).toBeUndefined()
    }),
    settings(500),
  )
})

const SCRIPT = `disklab: 1
drives:
  - { model: generic, name: a, id: 1, primaryDefects: [{ cylinder: 1, head: 0, sector: 2 }] }
steps:
  - { cdb: "12 00 00 00 24 00", as: x, background: true, expect: { not: { key: 5 }, before: y } }
  - { await: x, expect: { dataAt: { 8: "??*8" }, elapsed: { max: 1s } } }
  - { inject: { kind: burst, bit: 1, bits: 9 }, lba: 7, drive: a }
  - repeat: 2
    steps:
      - { command: WRITE(10), lba: { start: 3, step: 4 }, blocks: 1, out: { from: x, set: { 1: "ff" } }, as: y }
      - { command: READ(6), lba: { random: [0, 9] }, blocks: 1, host: { attention: [{ phase: data-in, messages: "06" }] } }
  - { power: cycle, target: 1, at: 1min }
  - { wait: ready }
  - { messages: "c0 0c", initiator: 6 }
`

test('a damaged script is run or refused', () => {
  expect(runScript(parseScripts(SCRIPT)[0], { catalogue }).error).toBeUndefined()
  fc.assert(
    fc.property(damaged(SCRIPT), (text) => {
      expect(crashOf(() => parseScripts(text).map((script) => runScript(script, { catalogue })))).toBeUndefined()
    }),
    settings(100),
  )
}, 600_000)

test.each(['interface', 'medium', 'timing'])(
  'a profile with a damaged %s is loaded or refused',
  (part) => {
    const fragment = readFileSync(resourcePath('profiles', 'generic', `${part}.yaml`), 'utf8')
    fc.assert(
      fc.property(damaged(`extends: generic\n${fragment}`), (text) => {
        expect(crashOf(() => catalogue.load({ text }))).toBeUndefined()
      }),
      settings(20),
    )
  },
  600_000,
)
