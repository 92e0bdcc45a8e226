import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { readDocument } from '../../../src/engine/text/document.ts'
import { MAX_TOKENS, parseTrees } from '../../../src/engine/text/yaml-trees.ts'

const schema = z
  .strictObject({
    text: z.string(),
    number: z.number().max(5000),
    flag: z.boolean(),
    pages: z.record(z.string(), z.string()),
    rows: z.array(z.strictObject({ size: z.int(), tags: z.array(z.string()).optional() })),
    anything: z.unknown(),
  })
  .partial()

const read = (text: string) => readDocument(text, schema, 'a.yaml')

describe('unquoted scalars', () => {
  test.each(['08', '1e3', '0405', '0x10', '6.10', 'true', '1_000', '.inf', '1993-01-02'])(
    '%s stays as text is written',
    (text) => {
      expect(read(`text: ${text}\npages: { ${text}: ${text} }`)).toEqual({ text, pages: { [text]: text } })
      expect(read(`%YAML 1.1\n---\ntext: ${text}`)).toEqual({ text })
    },
  )

  test('08 and 8 are different keys', () => {
    expect(read('pages: { 08: a, 8: b }').pages).toEqual({ '08': 'a', '8': 'b' })
  })

  test.each([
    ['0x10', 16],
    ['10h', 16],
    ['"0x10"', 16],
    ['08', 8],
    ['-1.5', -1.5],
    ['1e-3', 0.001],
  ])('%s is the number %d', (text, number) => {
    expect(read(`number: ${text}`)).toEqual({ number })
  })

  test.each(['0405', '010', '1e3'])('%s is refused as a number', (text) => {
    expect(() => read(`\nnumber: ${text}`)).toThrow(`a.yaml:2: number: "${text}" could be decimal or hex`)
  })

  test('where any value will do, only plain numbers are numbers', () => {
    expect(read('anything: [12, 0405, "12", true, null]').anything).toEqual([12, '0405', '12', true, null])
  })
})

describe('mistakes name file, line, field and cause', () => {
  test.each([
    ['flag: yes', 'a.yaml:1: flag: must be true or false, not "yes"'],
    ['number: 2a', 'a.yaml:1: number: must be a number, not "2a"; for hex, write 0x2a'],
    ['number: "12"', 'a.yaml:1: number: must be a number, not "12"; leave out the quotes'],
    ['number: 6000', 'a.yaml:1: number: must be at most 5,000, not 6000'],
    ['rows:\n  - size: 1\n  - tags: []', 'a.yaml:3: rows[1].size: is missing'],
    ['text: a\nnumbr: 1', 'a.yaml:2: numbr: is not a known key; did you mean number?'],
    ['text: a\n\ntext: b', 'a.yaml:3: "text" is given twice, first on line 1'],
    ['text: "a\nflag: true\n', 'a.yaml:1: not valid YAML: the " that opens here is never closed'],
    ['rows:\n\t- size: 1', 'a.yaml:2: not valid YAML: indent with spaces'],
    ['text: !!binary aGk=', 'a.yaml:1: the YAML tag'],
    ['pages: { __proto__: a }', '"__proto__" may not be a key'],
    ['text: a\n---\ntext: b', 'a.yaml:3: a second document'],
    ['# nothing', 'a.yaml:1: the file is empty'],
    ['anything: &a [*a]', 'has no finished anchor'],
  ])('%j', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })

  test('all at once', () => {
    expect(() => read('flag: 1\ntext: []')).toThrow(/a.yaml:2: text: .*\na.yaml:1: flag: /)
  })
})

test('JSON, with tabs, a byte-order mark and CRLF, reads as YAML does', () => {
  const value = { text: 'a "b"\n', rows: [{ size: 2 }] }
  expect(read(`\uFEFF${JSON.stringify(value, null, '\t').replaceAll('\n', '\r\n')}`)).toEqual(value)
})

test('aliases and merge keys work', () => {
  const { rows } = read('rows:\n  - &a { size: 1, tags: [x] }\n  - *a\n  - { size: 2, <<: *a }')
  expect(rows).toEqual([1, 1, 2].map((size) => ({ size, tags: ['x'] })))
})

describe('a long list, which is read in batches,', () => {
  const rows = Array.from({ length: 1500 }, (_, size) => `  - size: ${size}\n    # note\n    tags:\n      - a\n`)

  test('keeps its items in order', () => {
    expect(read(`rows:\n${rows.join('')}flag: true`)).toEqual({
      rows: rows.map((_, size) => ({ size, tags: ['a'] })),
      flag: true,
    })
  })

  test('keeps its lines', () => {
    expect(() => read(`rows:\n${rows.with(700, '  - size: x\n').join('')}`)).toThrow('a.yaml:2802: rows[700].size')
  })

  test('may use an earlier anchor', () => {
    expect(read(`number: &n 7\nrows:\n  - size: *n\n${rows.join('')}`).rows?.[0]).toEqual({ size: 7 })
  })
})

describe('limits', () => {
  test('aliases that multiply', () => {
    const levels = Array.from(
      { length: 12 },
      (_, level) => `k${level + 1}: &a${level + 1} [${`*a${level}, `.repeat(9)}]`,
    )
    expect(() => parseTrees(['k0: &a0 x', ...levels].join('\n'))).toThrow('aliases stand for more than the limit')
  })

  test.each(['['.repeat(100_000), `${'['.repeat(33)}${']'.repeat(33)}`, `${'- '.repeat(5000)}x`])(
    'nesting %#',
    (text) => {
      expect(() => parseTrees(text)).toThrow('deeper than the limit of 32')
    },
  )

  test('tokens held at once', () => {
    expect(() => parseTrees(`[${'0,'.repeat(MAX_TOKENS)}]`)).toThrow('over the limit of 500,000 words')
  }, 30_000)
})
