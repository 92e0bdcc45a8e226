import { expect, it } from 'vitest'
import { SECOND } from '../../../src/engine/time/units.ts'
import { hex, rig, senseOf } from '../rig.ts'

const LONG_VERIFY = '2f 00 00 00 00 00 00 20 00 00'
const read = (lba: string) => `28 00 00 ${lba} 00 00 01 00`

function endOrder(commands: [cdb: string, tagMessage: string, out?: string][]) {
  const { bench, begin } = rig()
  begin(LONG_VERIFY, { messages: 'c0 20 ff' })
  const begun = commands.map(([cdb, tag, out], index) => begin(cdb, { messages: `c0 ${tag} 0${index}`, out }))
  const ends = begun.map((exchange) => bench.wait(exchange).endNs)
  return [...ends.keys()].sort((a, b) => ends[a] - ends[b])
}

it('runs SIMPLE commands nearest first', () => {
  expect(
    endOrder([
      [read('1f 00 00'), '20'],
      [read('10 00 00'), '20'],
      [read('00 30 00'), '20'],
    ]),
  ).toEqual([2, 1, 0])
})

it('moves nothing across an ORDERED command but a HEAD OF QUEUE one', () => {
  const order = endOrder([
    [read('1f 00 00'), '20'],
    [read('10 00 00'), '22'],
    [read('00 30 00'), '20'],
    [read('1e 00 00'), '21'],
  ])
  expect(order).toEqual([3, 0, 1, 2])
})

it('never lets a read overtake a write to its blocks', () => {
  const order = endOrder([
    ['2a 00 00 00 1f 00 00 02 00 00', '20', '5a*262144'],
    [read('00 20 10'), '20'],
  ])
  expect(order).toEqual([0, 1])
})

it('answers QUEUE FULL at its depth', () => {
  const { begin } = rig('generic', { changes: 'queue: { depth: 3 }' })
  const statuses = [0, 1, 2, 3].map((tag) => begin(LONG_VERIFY, { messages: `c0 20 0${tag}` }).result?.status)
  expect(statuses).toEqual([undefined, undefined, undefined, 0x28])
})

it("aborts an initiator's commands when it reuses a tag", () => {
  const { begin, send } = rig()
  const first = begin(LONG_VERIFY, { messages: 'c0 20 01' })
  expect(senseOf(send(read('00 00 00'), { messages: 'c0 20 01' }))).toBe('0b 4e 00')
  expect(first.result?.ending).toBe('cleared')
})

it('holds the queue while sense is unfetched, and says why a wait for it cannot end', () => {
  const { bench, begin, send } = rig()
  send('02 00*5', { autosense: false })
  const held = begin(read('00 00 00'), { initiator: 6 })
  bench.advance(SECOND)
  expect(held.result).toBeUndefined()
  expect(hex(send('03 00 00 00 12 00').data.subarray(12, 13))).toBe('20')
  expect(bench.wait(held).status).toBe(0)
  send('02 00*5', { autosense: false })
  expect(send(read('00 00 00'), { initiator: 6 })).toMatchObject({
    ending: 'stalled',
    reason: { condition: 'stalled' },
  })
})

it('empties the queue after an error under QErr, and tells the others', () => {
  const { bench, begin, send } = rig()
  send('15 10 00 00 0c 00', { out: '00*4 0a 06 00 02 00*4' })
  send('00*6', { initiator: 6 })
  send('02 00*5', { autosense: false })
  const held = begin(read('00 00 00'), { initiator: 6 })
  send('03 00 00 00 12 00')
  expect(bench.wait(held).ending).toBe('cleared')
  expect(senseOf(send('00*6', { initiator: 6 }))).toBe('06 2f 00')
})

it("splits a queued command's time into parts that add up", () => {
  const { bench, begin } = rig()
  begin(LONG_VERIFY, { messages: 'c0 20 01' })
  const { timing, startNs, endNs } = bench.wait(begin(read('10 00 00'), { messages: 'c0 20 02' }))
  expect(timing.queue).toBeGreaterThan(timing.seek)
  expect(timing.bus).toBeLessThan(300_000)
  expect(Object.values<number>({ ...timing }).reduce((a, b) => a + b)).toBe(endNs - startNs)
})
