import { expect, it } from 'vitest'
import { hex, rig, supportedOpcodes } from '../rig.ts'

const OPCODES =
  '00 01 03 04 07 08 0a 0b 12 15 16 17 1a 1b 1c 1d 25 28 2a 2b 2e 2f 35 37 3b 3c 3e 3f 40 4c 4d 55 5a'.split(' ')

it.each(['quantum-xp34301s', 'quantum-xp32151s'])("%s has exactly the manual's opcodes", (model) => {
  expect(supportedOpcodes(model)).toEqual(OPCODES)
})

it('queues 256 commands and answers the next with QUEUE FULL', () => {
  const { begin } = rig('quantum-xp34301s')
  const verify = '2f 00 00 00 00 00 00 ff ff 00'
  const held = Array.from({ length: 256 }, (_, tag) => begin(verify, { messages: `c0 20 ${hex(Uint8Array.of(tag))}` }))
  expect(held.filter(({ result }) => result)).toEqual([])
  expect(begin(verify, { initiator: 6, messages: 'c0 20 00' }).result?.status).toBe(0x28)
})

it('shows the inspector the counts that LOG SENSE gives', () => {
  const { bench, drive, send } = rig('quantum-xp34301s')
  bench.inject(drive, { kind: 'unrecoverable', lba: 9 })
  send('08 00 00 09 01 00')
  const log = drive.view().logs.find(({ name }) => name === 'Read error counters')
  expect(log?.counters.at(-1)).toMatchObject({ name: 'Total uncorrected errors', value: 1 })
  expect(bench.send({ target: 0, cdb: log?.cdb }).data.at(-1)).toBe(1)
})
