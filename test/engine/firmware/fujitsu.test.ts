import { expect, it } from 'vitest'
import { Bench } from '../../../src/engine/bench.ts'
import { MemoryMedium } from '../../../src/engine/media/memory-medium.ts'
import { MS, SECOND } from '../../../src/engine/time/units.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { hex, rig, senseOf, supportedOpcodes } from '../rig.ts'

const OPCODES = '00 01 03 04 07 08 0a 0b 0d 12 14 15 16 17 1a 1b 1c 1d 25 28 2a 2b 2e 2f 33 37 3b 3c 3e 3f 41'.split(
  ' ',
)

it.each(['fujitsu-m2622s', 'fujitsu-m2623s', 'fujitsu-m2624s'])("%s has exactly the manual's opcodes", (model) => {
  expect(supportedOpcodes(model)).toEqual(OPCODES)
})

it('takes ten CDB bytes for an undefined group, and twelve for group 5', () => {
  const { send } = rig('fujitsu-m2624s')
  const taken = (opcode: string) =>
    send(`${opcode} 00*15`).phases.find(({ phase }) => phase === 'command')?.bytes?.length
  expect(['60', '80', 'a0', 'c0', 'e0'].map(taken)).toEqual([10, 10, 12, 10, 10])
})

it('shows activity or readiness on its LED, as the terminal says', () => {
  const idleLed = (jumpers: Record<string, boolean>) => rig('fujitsu-m2624s', { jumpers }).drive.view().led
  expect([{}, { LED_ACTIVE: false }, { OFFLINE_DIAG: true }].map(idleLed)).toEqual(['off', 'on', 'on'])
})

it('stops the motor and blinks when the offline diagnostics meet a fault', () => {
  const { bench, drive } = rig('fujitsu-m2624s', { jumpers: { OFFLINE_DIAG: true } })
  bench.inject(drive, { kind: 'self-test' })
  expect(drive.view()).toMatchObject({ stage: 'stopped', led: 'blinking' })
})

it('moves the heads through the offline tests, round after round', () => {
  const { bench, drive } = rig('fujitsu-m2624s', { jumpers: { OFFLINE_DIAG: true } })
  const views = Array.from({ length: 200 }, () => {
    bench.advance(5 * MS)
    return drive.view()
  })
  const stages = views.map(({ details }) => details.find(({ name }) => name === 'Offline diagnostics')?.value)
  expect([...new Set(stages)].slice(0, 4)).toEqual([
    'Round 1, seek test',
    'Round 1, write test',
    'Round 1, read test',
    'Round 2, seek test',
  ])
  expect(views.map(({ dataPath }) => dataPath.cylinder)).toEqual(expect.arrayContaining([0, 714, 1429]))
})

it('finds by comparison an error in the CE space that the ECC misses', () => {
  const { bench, drive, send } = rig('fujitsu-m2624s')
  // A code word inside the data field leaves the check bytes as they were.
  const lastBit = Uint8Array.from({ length: 512 }, (_, at) => (at === 511 ? 1 : 0))
  const preset = drive.surface.code.encode(new Uint8Array(512))
  const word = [1, ...drive.surface.code.encode(lastBit).map((byte, at) => byte ^ preset[at])]
  for (let bit = 0; bit < word.length * 8; bit++) {
    if (word[bit >> 3] & (0x80 >> (bit & 7))) bench.inject(drive, { kind: 'burst', lba: 0x8000_0002, bit, bits: 1 })
  }
  expect(senseOf(send('28 00 80 00 00 02 00 00 01 00'))).toBeNull()
  const result = send('1d 05 00 00 00 00')
  expect(senseOf(result)).toBe('0e 1d 80')
  expect(hex(result.sense)).toMatch(/^f0 00 0e 80 00 00 02/)
})

it('keeps a slave locked when the bench is restored with the slave before its master', () => {
  const profile = builtInCatalogue().get('fujitsu-m2622s')
  const options = [0, 1].map((id) => ({ profile, id, medium: new MemoryMedium() }))
  const bench = new Bench()
  const drives = options.map((one) => bench.attach(one))
  bench.startReady()
  for (const drive of drives) drive.modes.set(7, 0x04, { rpl: drive.id + 1 })
  bench.advance(5 * SECOND)
  const testSlave = (on: Bench) => senseOf(on.send({ target: 0, cdb: new Uint8Array(6) }))
  expect(testSlave(bench)).toBe('06 5c 01')

  const twin = new Bench()
  twin.restore(bench.capture())
  for (const [index, one] of options.entries()) twin.attach(one).restore(drives[index].capture())
  twin.advance(20 * SECOND)
  expect(testSlave(twin)).toBeNull()
  expect(twin.drives[0].view().details).toContainEqual({
    name: 'Spindle synchronization',
    value: 'Slave, synchronized',
  })
})
