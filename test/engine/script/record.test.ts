import { expect, test } from 'vitest'
import { Bench } from '../../../src/engine/bench.ts'
import { parseScripts } from '../../../src/engine/script/parse.ts'
import { recordingText } from '../../../src/engine/script/record.ts'
import { type Recording, startRecording } from '../../../src/engine/script/recording.ts'
import { failureLines } from '../../../src/engine/script/results.ts'
import { runScript } from '../../../src/engine/script/run.ts'
import { catalogue, run } from './run-text.ts'

const DRIVES = 'drives: [{ model: generic, softErrorRate: 0.2, seed: 5 }, { model: generic, id: 2 }]'
const USE = [
  '{ command: WRITE(10), lba: 70000, blocks: 2, out: { random: 1024 } }',
  '{ inject: unrecoverable, lba: 9 }',
  '{ command: REASSIGN BLOCKS, out: "00 00 00 04 00 00 00 05" }',
  '{ command: READ(10), lba: 300, blocks: 8, messages: "c0 01 03 01 19 08" }',
  '{ command: RESERVE, target: 2 }',
]
const read = (lba: number, more = '') => `{ command: READ(10), lba: ${lba}, blocks: 2, ${more} }`

/** Records `steps` on a bench that has been used before. */
function record(steps: string[]) {
  const bench = new Bench()
  expect(run(USE, DRIVES, { bench }).problems).toEqual([])
  const finish = startRecording(bench, 'A "recording": 08')
  expect(run(steps, DRIVES, { bench }).problems).toEqual([])
  return finish()
}

function replay(recording: Recording, change = (text: string) => text) {
  const result = runScript(parseScripts(change([...recordingText(recording)].join('')))[0], { catalogue })
  const commands = result.steps
    .filter(({ label }) => !label.startsWith('await'))
    .flatMap((step) => step.command?.result ?? [])
  return { name: result.name, problems: result.error === undefined ? failureLines(result) : [result.error], commands }
}

test.each([
  [
    'data, damage, cache, rates and reservations',
    [read(308), read(70000), read(9), read(4), read(0, 'target: 2, initiator: 6')],
  ],
  [
    'commands that overlap',
    [
      read(900000, 'messages: "c0 20 01", background: at-once'),
      read(10, 'messages: "c0 20 02", background: at-once'),
      read(500000, 'target: 2, background: true, as: other'),
      '{ command: TEST UNIT READY, initiator: 5, background: at-once }',
      'wait: 3ms',
      read(400000, 'messages: "c0 21 03"'),
      'await: other',
    ],
  ],
  [
    'commands cut short in the same nanosecond',
    [
      read(900000, 'background: true'),
      'reset: bus',
      read(1),
      read(800000, 'background: true'),
      'power: cycle',
      'wait: ready',
      read(1),
    ],
  ],
  [
    'jumpers, faults, links and a host that misbehaves',
    [
      'jumpers: { WRITE_PROTECT: true }',
      '{ command: WRITE(6), blocks: 1 }',
      '{ inject: { kind: seek-error, lba: 40, failures: 1 }, target: 2 }',
      read(40, 'target: 2, fields: { link: true }'),
      read(50),
      read(60, 'host: { badParity: { phase: command }, attention: [{ phase: status, messages: "08" }] }'),
      '{ messages: "" }',
      '{ cdb: "00*6", target: 4 }',
    ],
  ],
])('a recording of %s replays with the same bytes and times', (_, steps) => {
  const recording = record(steps)
  const recorded = [...recording.events].flatMap((event) => (event.kind === 'command' ? event.result : []))
  expect(replay(recording)).toEqual({ name: recording.name, problems: [], commands: recorded })
})

test('a replay without the recorded data fails', () => {
  const { problems } = replay(record([read(70000)]), (text) => text.replace(/offset: \d+/g, 'offset: 0'))
  expect(problems[0]).toContain('data: expected')
})

test('a note stays a comment, whatever it holds', () => {
  const recording = record([read(1)])
  const events = [...recording.events].map((event) => ({ ...event, note: 'see\r- power: off\n---\u0000' }))
  expect(replay({ ...recording, events })).toEqual(replay(recording))
})

test('an empty bench gives a script that passes', () => {
  expect(replay(startRecording(new Bench(), 'Nothing')()).problems).toEqual([])
})
