import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { Bench } from '../../src/engine/bench.ts'
import { concat, toHex } from '../../src/engine/bytes.ts'
import { STANDARD_COMMANDS } from '../../src/engine/scsi/commands/index.ts'
import { decodeInquiry, decodeLog, decodeMode, decodeVpd, senseFacts } from '../../src/engine/scsi/decode/index.ts'
import type { Decoded, SenseFacts } from '../../src/engine/scsi/decode/index.ts'
import { pack } from '../../src/engine/scsi/fields.ts'
import { MODE_HEADER_6, MODE_PAGE_HEADER } from '../../src/engine/scsi/mode-data.ts'
import { STANDARD_MODE_PAGES } from '../../src/engine/scsi/mode-pages.ts'
import { SENSE_CODE_NAMES } from '../../src/engine/scsi/sense-codes.ts'
import { FIXED_SENSE } from '../../src/engine/scsi/sense.ts'
import { Probe } from '../../src/main/files/profiles/answers.ts'
import { builtInCatalogue } from '../../src/main/resources.ts'
import { hex, valuesOf } from '../engine/scsi/decoding.ts'

const catalogue = builtInCatalogue()
const folder = mkdtempSync(join(tmpdir(), 'disklab-sg3-'))
afterAll(() => rmSync(folder, { recursive: true }))

function run(tool: string, ...args: string[]) {
  return execFileSync(tool, args, { encoding: 'latin1', stdio: 'pipe' })
}

function hexFile(bytes: Uint8Array) {
  const path = join(folder, 'reply.hex')
  writeFileSync(path, `${toHex(bytes, ' ').replace(/(.{47}) /g, '$1\n')}\n`)
  return path
}

function words(text = '') {
  return text.toLowerCase().replace(/[^a-z0-9]/g, '')
}

function answered(bytes: Uint8Array | undefined | null) {
  if (!bytes) throw new Error('The drive gave no answer')
  return bytes
}

function theirSense(bytes: Uint8Array) {
  const text = run('sg_decode_sense', `--file=${hexFile(bytes)}`)
  const information = /(?:^ *Info fld=|Information: )(0x\w+)/m.exec(text)?.[1]
  const pointer = /Error in (Command|Data parameters): byte (\d+)(?: bit (\d))?/.exec(text)
  return {
    keyName: words(/Sense key: (.*)/.exec(text)?.[1]),
    codeName: words(/Additional sense: (.*)/.exec(text)?.[1]),
    deferred: text.includes('deferred'),
    information: information && Number(information),
    pointer: pointer?.slice(1).join(),
  }
}

function inTheirTerms(facts: SenseFacts | undefined) {
  const { keyName, codeName, deferred, information, pointer } = facts ?? {}
  const place = pointer && [
    pointer.in === 'cdb' ? 'Command' : 'Data parameters',
    pointer.byte,
    pointer.bits === 1 ? pointer.bit : '',
  ]
  return { keyName: words(keyName), codeName: words(codeName), deferred, information, pointer: place?.join() }
}

/** sdparm's own table: each acronym by page, byte, bit and width. */
function sdparmFields() {
  const fields = new Map<string, string>()
  for (const { code } of STANDARD_MODE_PAGES) {
    for (const [, acronym, byte, bit, bits] of run('sdparm', '--enumerate', `--page=${code}`).matchAll(
      /^ +(\S+) +\[(0x\w+):(\d):(\d+) ?\]/gm,
    )) {
      const place = [code, Number(byte), bit, bits].join()
      if (!fields.has(place)) fields.set(place, acronym)
    }
  }
  return fields
}

const acronyms = sdparmFields()

/** Checks every number that both sides have at the same place, and returns the keys of those that only we have. */
function expectSdparmToAgree(bytes: Uint8Array, ours: Decoded) {
  const text = run('sdparm', `--inhex=${hexFile(bytes)}`, '--six', '--all', '--pdt=0')
  const theirs = new Map(
    [...text.matchAll(/^ +(\S+) +(-?\d+|0x\w+)\s*$/gm)].map(([, acronym, value]) => [acronym, Number(value)]),
  )
  const unmatched = []
  for (const { id, offset, fields } of ours.sections.filter((section) => section.id.startsWith('page'))) {
    const { pageCode } = valuesOf(ours, id)
    if (!STANDARD_MODE_PAGES.some(({ code }) => code === pageCode)) continue
    for (const { key, byte, bit, bits, value } of fields) {
      if (typeof value !== 'number' || byte - offset < MODE_PAGE_HEADER.length) continue
      const their = theirs.get(acronyms.get([pageCode, byte - offset, bit, bits].join()) ?? '')
      if (their === undefined) unmatched.push(key)
      else expect((their + 2 ** bits) % 2 ** bits, `${id} ${key}`).toBe(value)
    }
  }
  return unmatched
}

function expectSgInqToAgree(bytes: Uint8Array) {
  const text = run('sg_inq', `--inhex=${hexFile(bytes)}`, '--page=sinq')
  const ours = valuesOf(decodeInquiry(bytes))
  const number = (name: string) => Number(new RegExp(`\\b${name}=(\\w+)`).exec(text)?.[1])
  const line = (name: string) => new RegExp(`${name}: (.*)`).exec(text)?.[1]
  expect(ours).toMatchObject({
    peripheralQualifier: number('PQual'),
    deviceType: number('PDT'),
    rmb: number('RMB'),
    ansiVersion: number('version'),
    responseDataFormat: number('Resp_data_format'),
    relAdr: number('RelAdr'),
    wBus16: number('WBus16'),
    sync: number('Sync'),
    linked: number('Linked'),
    cmdQue: number('CmdQue'),
    vendor: line('Vendor identification'),
    product: line('Product identification'),
    revision: line('Product revision level'),
  })
}

/** Returns how many counters were compared. */
function expectSgLogsToAgree(bytes: Uint8Array) {
  const theirs = [...run('sg_logs', `--in=${hexFile(bytes)}`).matchAll(/^ {2}(?:Errors|Total|Non-medium).* = (\d+)/gm)]
  const ours = decodeLog(bytes).sections.filter(({ title }) => /^(Errors|Total|Non-medium error count)/.test(title))
  expect(ours.map(({ fields }) => String(fields.at(-1)?.value))).toEqual(theirs.map(([, count]) => count))
  return ours.length
}

describe('our tables and those of sg3_utils and sdparm', () => {
  it('name the same commands', () => {
    const differing = STANDARD_COMMANDS.filter(({ opcode, name, length }) => {
      const theirs = run(
        'sg_decode_sense',
        '--cdb',
        ...toHex(Uint8Array.of(opcode, ...new Uint8Array(length - 1)), ' ').split(' '),
      )
      return !words(theirs).startsWith(words(name))
    })
    expect(differing.map(({ name }) => name)).toEqual([])
  })

  it('name the same sense codes', () => {
    const differing = Object.keys(SENSE_CODE_NAMES).flatMap((key) => {
      const bytes = pack(FIXED_SENSE, {
        responseCode: 0x70,
        key: 4,
        additionalLength: 10,
        asc: Number(key) >> 8,
        ascq: Number(key) & 0xff,
      })
      const [ours, theirs] = [words(senseFacts(bytes)?.codeName), theirSense(bytes).codeName]
      return ours === theirs.replace(/(should)?use\d.*$/, '') ? [] : Number(key).toString(16)
    })
    // They abbreviate this one, and add advice to the names of obsolete codes.
    expect(differing).toEqual(['1801'])
  })

  it.each([
    'f0 00 03 01 02 03 04 0a 00*4 11 04 00 80 00 09',
    '71 00 04 00*4 0a 00*4 03 00 00*4',
    '70 00 05 00*4 0a 00*4 24 00 00 cb 00 01',
    '70 00 05 00*4 0a 00*4 26 00 00 80 01 02',
    '72 03 11 00 00 00 00 0c 00 0a 80 00 00 00 00 02 00 00 00 05',
    '72 05 24 00 00 00 00 08 02 06 00 00 cf 00 02 00',
  ])('read the sense %s alike', (text) => {
    expect(inTheirTerms(senseFacts(hex(text)))).toEqual(theirSense(hex(text)))
  })

  it('have the fields of the standard mode pages in the same places', () => {
    const pages = STANDARD_MODE_PAGES.map(({ code, length }) => {
      const filled = Uint8Array.from({ length }, (_, index) => index * 73 + code * 29)
      return concat([pack(MODE_PAGE_HEADER, { pageCode: code, pageLength: length - 2 }), filled.subarray(2)])
    })
    const bytes = concat([pack(MODE_HEADER_6, { modeDataLength: concat(pages).length + 3 }), ...pages])
    const droppedOrWidenedSince =
      'dtdc nonCacheSegmentSize interfaceIdentifier qErr dQue raenp uaaenp eaenp readyAenHoldoff'
    expect(expectSdparmToAgree(bytes, decodeMode(bytes))).toEqual(droppedOrWidenedSince.split(' '))
  })

  it('read the same error counters', () => {
    expect(
      expectSgLogsToAgree(hex('03 00 00 18 00 00 00 02 01 02 00 05 00 08 00 00 00 01 00*4 00 06 00 02 00 09')),
    ).toBe(3)
  })
})

describe.each(catalogue.ids)('the answers of %s', (model) => {
  const profile = catalogue.get(model)
  const probe = new Probe(profile)

  it('to INQUIRY are read alike by sg_inq', () => {
    expectSgInqToAgree(answered(probe.ask('INQUIRY')))
  })

  it('to MODE SENSE are read alike by sdparm, under every page control', () => {
    for (const pageControl of [0, 1, 2, 3]) {
      const bytes = answered(probe.ask('MODE SENSE(6)', { pageCode: 0x3f, pageControl }))
      const ours = decodeMode(bytes)
      expect(ours.notes).toEqual([])
      expect(valuesOf(ours, 'page 04h')).toHaveProperty('heads')
      expect(expectSdparmToAgree(bytes, ours)).not.toContain('heads')
    }
  })

  it('to a bad command are read alike by sg_decode_sense', () => {
    const bench = new Bench()
    const { id: target } = bench.attach({ profile, id: 0 })
    bench.startReady()
    for (const cdb of ['02 00*5', '00 00 01 00 00 00', '28 00 7f ff ff 00 00 00 01 00']) {
      const sense = answered(bench.send({ target, cdb: hex(cdb) }).sense)
      expect(senseFacts(sense)?.keyName).toBe('ILLEGAL REQUEST')
      // A vendor's qualifier has no name in their table.
      const { codeName, ...theirs } = theirSense(sense)
      expect(inTheirTerms(senseFacts(sense))).toMatchObject(codeName === '' ? theirs : { codeName, ...theirs })
    }
  })

  const serial = probe.ask('INQUIRY', { evpd: 1, pageCode: 0x80 })
  if (serial) {
    it('to INQUIRY for the serial number are read alike by sg_vpd', () => {
      const theirs = /Unit serial number: (.*)/.exec(run('sg_vpd', `--inhex=${hexFile(serial)}`))?.[1]
      expect(valuesOf(decodeVpd(serial)).serial).toBe(theirs)
    })
  }

  if (probe.dialect.commands.byName.has('LOG SENSE')) {
    it('to LOG SENSE are read alike by sg_logs', () => {
      const pages = [2, 3, 5, 6].flatMap((pageCode) => probe.ask('LOG SENSE', { pageControl: 1, pageCode }) ?? [])
      expect(expectSgLogsToAgree(concat(pages))).toBeGreaterThan(0)
    })
  }
})
