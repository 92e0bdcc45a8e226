import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { Catalogue, type ProfileSource } from '../../../src/engine/profile/catalogue.ts'
import { withVariant } from '../../../src/engine/profile/variant.ts'
import { builtInCatalogue, loadProfile } from '../../../src/main/resources.ts'

const catalogue = builtInCatalogue()
const generic = catalogue.get('generic')

function sourceIn(files: Record<string, string>, file: string): ProfileSource {
  return { file, text: files[file], open: (path) => sourceIn(files, path) }
}

const load = (text: string, others: Record<string, string> = {}) =>
  catalogue.load(sourceIn({ 'a.yaml': text, ...others }, 'a.yaml'))

describe('extends', () => {
  test('merges maps, replaces lists and deletes with null, later files winning', () => {
    const profile = load('extends: [generic, b.yaml]\nidentity: { revision: 0405 }\ncommands: { VERIFY: null }', {
      'b.yaml':
        'identity: { vendor: B, revision: B }\ngeometry: { sectorSizes: [1024] }\nmodePages: { 08: { section: 6.10 } }',
    })
    expect(profile.identity).toEqual({ ...generic.identity, vendor: 'B', revision: '0405' })
    expect(profile.geometry).toEqual({ ...generic.geometry, sectorSizes: [1024] })
    expect(profile.modePages['08']).toEqual({ ...generic.modePages['08'], section: '6.10' })
    expect(Object.keys(profile.commands)).toEqual(Object.keys(generic.commands).filter((name) => name !== 'VERIFY'))
  })

  test('blames the file that holds the mistake', () => {
    expect(() => load('extends: [generic, b.yaml]', { 'b.yaml': 'timing:\n  rpm: fast' })).toThrow(
      'b.yaml:2: timing.rpm: must be a number',
    )
  })

  test('refuses circles, depth and breadth', () => {
    expect(() => load('extends: b.yaml', { 'b.yaml': '\nextends: a.yaml' })).toThrow(
      'b.yaml:2: extends: goes round in a circle',
    )
    const chain = Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`${at}.yaml`, `extends: ${at + 1}.yaml`]))
    expect(() => load('extends: 0.yaml', chain)).toThrow('deeper than the limit of 8')
    expect(() => load(`extends: [${'generic, '.repeat(65)}]`)).toThrow('more than the limit of 64')
  })

  test('names only models when the profile has no folder', () => {
    expect(() => catalogue.load({ text: 'extends: ./generic.yaml' })).toThrow('can extend only models')
    expect(() => catalogue.load({ text: 'extends: generik' })).toThrow('line 1: extends: unknown model "generik"')
  })
})

describe('profile files', () => {
  const root = mkdtempSync(join(tmpdir(), 'disklab-'))
  const home = join(root, 'home')
  mkdirSync(join(home, 'parts'), { recursive: true })
  writeFileSync(join(root, 'outside.yaml'), 'extends: generic')
  writeFileSync(join(home, 'base.yaml'), 'extends: generic\nname: Base')
  writeFileSync(join(home, 'parts', 'part.json'), '{ "extends": "../base.yaml" }')
  symlinkSync(root, join(home, 'link'), 'junction')
  afterAll(() => rmSync(root, { recursive: true }))

  const extending = (path: string) => {
    writeFileSync(join(home, 'mine.yaml'), `extends: '${path}'`)
    return loadProfile('mine.yaml', home)
  }

  test('extend files relative to themselves', () => {
    expect(extending('parts/part.json').name).toBe('Base')
  })

  test.each([
    ['../outside.yaml', "outside the profile's folder"],
    ['link/outside.yaml', "outside the profile's folder"],
    [join(root, 'outside.yaml'), 'must be a relative path'],
    ['./notes.txt', 'must end in .yaml'],
  ])('may not extend other files: %#', (path, cause) => {
    expect(() => extending(path)).toThrow(cause)
  })
})

test('a model is read once, and only when it is asked for', () => {
  const reads: string[] = []
  const source = (id: string) => () => {
    reads.push(id)
    return { file: id, text: JSON.stringify({ ...generic, id }) }
  }
  const own = new Catalogue(new Map(['a', 'b'].map((id) => [id, source(id)])))
  expect(own.get('b')).toBe(own.get('b'))
  expect(reads).toEqual(['b'])
})

test('a variant has its own values and only the jumpers on its headers', () => {
  const profile = load(`extends: generic
variants:
  001:
    label: Bare
    headers: [{ name: J1, positions: [ID0, null] }]
    with: { identity: { revision: 0405 }, commands: { VERIFY: null } }`)
  const board = withVariant(profile, '001')
  expect([board.identity.revision, Object.keys(board.jumpers), 'VERIFY' in board.commands]).toEqual([
    '0405',
    ['ID0'],
    false,
  ])
  expect(withVariant(profile, '001')).toBe(board)
  expect(withVariant(profile).jumpers).toEqual(generic.jumpers)
})

test.each([
  ['firmware: acme', 'firmware: there is none called "acme"'],
  ['geometry: { blocks: 99999999 }', 'geometry.blocks: is more than the zones hold'],
  ['modePages: { 0a: { changeable: "ff*7" } }', 'modePages.0a.changeable: the mask is longer than its page'],
  ['modePages: { 3f: { default: "00" } }', 'modePages.3f: a page code must be below 3Fh'],
  ['identity: { inquiry: "00 00" }', 'identity.inquiry: has 2 bytes'],
  ['commands: { EJECT: {} }', 'commands.EJECT: the generic firmware has no such command'],
  ['commands: { READ(6): { refuses: [fua] } }', 'commands.READ(6).refuses: the CDB has no field "fua"'],
  [
    'sense: { conditions: { rest: { asc: 1 } } }',
    'sense.conditions.rest: the generic firmware has no such condition; did you mean reset?',
  ],
  ['jumpers: { PARITY: { role: id } }', 'jumpers.PARITY.weight: an ID jumper needs a weight'],
  ['jumpers: { X: { role: none, sampled: never, effect: None } }', "jumpers.X: is on no variant's headers"],
  ['bus: { sync: { slowestFactor: 20, fastestFactor: 30 } }', 'bus.sync.fastestFactor: is above slowestFactor'],
  ['provenance: { timings: { source: manual } }', 'provenance.timings: names no part of a profile'],
  [
    'variants: { b: { label: B, headers: [{ name: J, positions: [ID9] }] } }',
    'variants.b.headers[0].positions[0]: "ID9" is not among',
  ],
  ['variants: { b: { label: B, headers: [], with: { timing: { rpm: 1 } } } }', 'timing.rpm: must be at least 100'],
  ['variants: { 68: { label: B, headers: [] } }', 'variants.68: would displace standard as the default'],
])('%s is refused with its line and field', (text, message) => {
  expect(() => load(`extends: generic\n${text}`)).toThrow(`a.yaml:2: ${message}`)
})
