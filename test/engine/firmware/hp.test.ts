import { describe, expect, it } from 'vitest'
import { Bench } from '../../../src/engine/bench.ts'
import type { Drive } from '../../../src/engine/drive/drive.ts'
import { decodeData, decodeSense, type Decoded } from '../../../src/engine/scsi/decode/index.ts'
import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import { MINUTE } from '../../../src/engine/time/units.ts'
import { hex, rig, senseOf, supportedOpcodes } from '../rig.ts'

const MODEL = 'hp-c3010'
const OPCODES = [
  ...'00 01 03 04 07 08 0a 0b 12 15 16 17 1a 1b 1c 1d 25 28 2a 2b 2e 2f 35 37 3b 3c 3e 3f 40 41 55 5a'.split(' '),
  ...'c1 c2 ed ee ef f0 f1 f2 fc fd fe'.split(' '),
]

const detail = (drive: Drive, name: string) => drive.view().details.find((one) => one.name === name)?.value
const valuesIn = ({ sections }: Decoded) =>
  Object.fromEntries(sections.flatMap(({ fields }) => fields.map(({ key, value }) => [key, value])))

it.each(['hp-c3007', 'hp-c3009', MODEL])("%s has exactly the manual's opcodes", (model) => {
  expect(supportedOpcodes(model)).toEqual(OPCODES)
})

it('refuses the commands of Tables A-1 and B-1 under write protection', () => {
  const refused = OPCODES.filter((opcode) => {
    const { send } = rig(MODEL, { jumpers: { WRITE_PROTECT: true } })
    return senseOf(send(`${opcode} 00*9`)) === '07 27 00'
  })
  expect(refused.join(' ')).toBe('04 07 0a 2a 2e 2f 35 3b 3f 40 41 ed ef f1 fc fd fe')
})

it('runs only the commands of Table A-1 with the motor stopped', () => {
  const { send } = rig(MODEL)
  send('1b 00*5')
  const run = OPCODES.filter((opcode) => senseOf(send(`${opcode} 00*9`)) !== '02 04 00')
  expect(run.join(' ')).toBe('03 12 15 16 17 1a 1b 55 5a')
})

it('queues 64 commands and answers the next with QUEUE FULL', () => {
  const host = rig(MODEL)
  const verify = (tag: number) => host.begin('2f 00*6 ff ff 00', { messages: `c0 20 ${hex(Uint8Array.of(tag))}` })
  const held = Array.from({ length: 64 }, (_, tag) => verify(tag))
  expect(held.filter(({ result }) => result)).toEqual([])
  expect(verify(64).result?.status).toBe(0x28)
})

it('writes the same random blocks again only when RST repeats the seed', () => {
  const cylindersAfter = (...tests: string[]) => {
    const { drive, send } = rig(MODEL)
    return tests.map((flags) => {
      expect(send(`f1 ${flags} 00 00 00 09 00 00 05 00`).status).toBe(0)
      return drive.dataPath.heads.cylinder
    })
  }
  const [written, read, further] = cylindersAfter('17', '03', '02')
  expect(read).toBe(written)
  expect(further).not.toBe(written)
})

it('borrows spare tracks from the zones further out, and then names the block that got none', () => {
  const { drive, send } = rig('hp-c3007')
  const reassign = () => send('07 00*5', { out: '00 00 00 04 00 28 d7 93' })
  const zones = Array.from({ length: 69 * 13 }, () => {
    expect(reassign().status).toBe(0)
    return drive.surface.placeOfBlock(0x28d793).zone
  })
  expect([2, 1, 0].map((zone) => zones.indexOf(zone))).toEqual([0, 9 * 13, 19 * 13])
  const refused = reassign()
  expect(senseOf(refused)).toBe('03 32 00')
  expect(hex(refused.sense)).toMatch(/^f0 00 03 00 28 d7 93/)
})

describe('spindle sync', () => {
  function pair(jumpers = {}) {
    const { bench, drive: slave } = rig(MODEL, { jumpers })
    const master = bench.attach({ profile: slave.profile, id: 1 })
    bench.startReady([master])
    const send = (drive: Drive, cdb: string, out?: Uint8Array) =>
      bench.send({ target: drive.id, cdb: parseBytes(cdb), out })
    const select = (drive: Drive, rpl: number, offset = 0) => {
      const list = send(drive, '1a 08 04 00 ff 00').data.slice()
      list.set([rpl, offset], 21)
      expect(send(drive, '15 00 00 00 1c 00', list).status).toBe(0)
    }
    /** In turns, from when the same sector passes the heads of each. */
    const lag = () => {
      const [first, second] = [master, slave].map((drive) => send(drive, '28 08 00*6 01 00').endNs)
      return ((second - first) / slave.dataPath.heads.revolutionNs + 0.01) % 1
    }
    return { bench, master, slave, select, lag }
  }

  it.each([2, 3])('holds a slave at its offset behind a drive with RPL %i, while that one turns', (rpl) => {
    const { bench, master, slave, select, lag } = pair()
    select(slave, 1, 64)
    expect(lag()).toBeCloseTo(0.01)
    select(master, rpl)
    expect(lag()).toBeCloseTo(0.26)
    expect(detail(slave, 'Spindle sync')).toBe('Slave, locked 64/256 of a turn behind ID 1')
    bench.power(master, false)
    expect(detail(slave, 'Spindle sync')).toBe('Slave, not locked: no drive sends a signal')
  })

  it('loses a signal routed over pin 29 while any drive grounds that pin', () => {
    const { bench, master, slave, select, lag } = pair({ PIN29_SYNC: true, PIN29_GROUND: false })
    select(master, 2)
    select(slave, 1, 128)
    expect(lag()).toBeCloseTo(0.01)
    bench.setJumpers(master, { PIN29_SYNC: true, PIN29_GROUND: false })
    expect(lag()).toBeCloseTo(0.51)
  })
})

describe('for the inspectors', () => {
  it('shows the log, and names the fields of what ACCESS LOG and the sense give', () => {
    const { bench, drive, send } = rig(MODEL)
    bench.inject(drive, { kind: 'write-fault', lba: 9 })
    const { sense } = send('0a 00 00 09 01 00')
    expect(valuesIn(decodeSense(sense, drive.dialect))).toMatchObject({ derror: 0x40, writeFault: 1 })
    const [{ cdb, entries }] = drive.view().logs
    expect(entries).toEqual([
      expect.stringMatching(/^Data error at block 9 .* Unrecovered; Write fault$/),
      expect.stringMatching(/^Unrecovered hardware error at block 9 .* DERROR 40h/),
    ])
    const { data } = bench.send({ target: 0, cdb })
    expect(valuesIn(decodeData(cdb, 'in', data, drive.dialect))).toMatchObject({ block: 9, occurrences: 1, asc: 3 })
  })

  it('decodes a VPD page with its eight-byte header', () => {
    const { drive, send } = rig(MODEL)
    const cdb = '12 01 e0 00 ff 00'
    const { sections } = decodeData(parseBytes(cdb), 'in', send(cdb).data, drive.dialect)
    expect(sections[0].fields.find(({ key }) => key === 'product')?.text).toContain('C3010')
  })

  it('tells of pin-set combinations that the manual forbids', () => {
    const { drive } = rig(MODEL, { jumpers: { TERMPWR_DRIVE: false, PIN29_SYNC: true } })
    expect(detail(drive, 'Terminator power')).toMatch(/^None/)
    expect(detail(drive, 'Bus pin 29')).toMatch(/^Not allowed/)
  })
})

it("carries the firmware's own state through a capture", () => {
  const { bench, drive, send } = rig(MODEL)
  send('08 00 00 00 04 00')
  send('c1 00 00 00 0b 00')
  send('15 00*4 80')
  bench.advance(11 * MINUTE)
  const later = new Bench()
  later.restore(bench.capture())
  const twin = later.attach({ profile: drive.profile, id: 0, medium: drive.medium })
  twin.restore(drive.capture())
  expect(twin.view()).toEqual(drive.view())
  expect(twin.writeProtected).toBe(true)
  expect(detail(twin, 'SCSI ID')).toBe('From the pin-sets; 3 after the next bus reset')
  expect(detail(twin, 'Head alignment')).toMatch(/needed on heads 0, 1/)
})
