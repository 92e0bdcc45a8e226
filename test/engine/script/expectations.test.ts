import { describe, expect, test } from 'vitest'
import { run } from './run-text.ts'

const EARLIER = '{ cdb: "12 00 00 00 10 00", as: earlier }'
const LATER = '{ cdb: "00*6", as: later }'

describe.each([
  {
    cdb: '12 00 00 00 10 00',
    cases: [
      ['status: good', 'status: busy', 'status: expected busy, got good'],
      ['status: [busy, good]', 'status: [busy, none]', 'expected busy or none, got good'],
      ['ending: status', 'ending: cleared', 'expected cleared, got status'],
      ['senseLength: 0', 'key: 0', 'key: expected 00h, got none'],
      ['data: "00 ?? 02/0f"', 'data: "00 ?? 03"', 'got 00 00 02 (byte 2 differs)'],
      [`dataAt: { 0x8: "'DISK'" }`, 'dataAt: { 15: "?? ??" }', 'dataAt 15: expected ?? ??, got only 16 bytes'],
      ['length: 16', 'length: 15', 'expected 15, got 16'],
      ['outLength: 0', 'outLength: 1', 'expected 1, got 0'],
      ['sameAs: earlier', 'sameAs: { from: earlier, length: 8 }', 'got 16 bytes'],
      [
        'sameAs: { from: earlier, offset: 8, length: 4, at: 8 }',
        'sameAs: { from: earlier, offset: 8, at: 0 }',
        'from byte 0',
      ],
      ['messagesIn: "00"', 'messagesIn: "07"', 'expected 07, got 00'],
      ['messagesOut: "c0"', 'messagesOut: "80"', 'expected 80, got c0'],
      ['disconnected: false', 'disconnected: true', 'expected true, got false'],
      [
        'phases: [arbitration, selection, message-out, command, data-in, status, message-in, bus-free]',
        'phases: [arbitration, selection]',
        'got [arbitration, selection, message-out',
      ],
      ['elapsed: { min: 1us, max: 10ms }', 'elapsed: { min: 1s }', 'expected at least 1s'],
      ['startsAt: { min: 10s }', 'startsAt: 1ns', 'startsAt: expected 1ns'],
      ['endsAt: { max: 1min }', 'endsAt: { max: 1s }', 'expected at most 1s'],
      ['before: later', 'before: earlier', 'expected an end before that of earlier'],
      ['not: { status: good, length: 1 }', 'not: [{ length: 1 }, { status: good }]', 'anything but status good'],
      [
        'anyOf: [{ length: 1 }, { length: 16 }]',
        'anyOf: [{ length: 1 }, { status: busy }]',
        'length 1, or status busy',
      ],
    ],
  },
  {
    cdb: '02 00 00 00 00 00',
    cases: [
      ['key: 5', 'key: 6', 'key: expected 06h, got 05h'],
      ['asc: 0x20', 'asc: 20', 'asc: expected 14h, got 20h'],
      ['ascq: 0', 'ascq: [1, 2]', 'expected 01h or 02h, got 00h'],
      ['sense: "70 00 05"', 'sense: "71"', 'sense: expected 71, got 70'],
      ['senseAt: { 12: "20 00" }', 'senseAt: { 12: "24" }', 'senseAt 12: expected 24, got 20'],
      ['senseLength: 18', 'senseLength: 0', 'expected 0, got 18'],
      ['condition: invalid-opcode', 'condition: reset', 'expected reset, got invalid-opcode'],
    ],
  },
])('of $cdb', ({ cdb, cases }) => {
  test.each(cases)('%s holds, and %s does not', (holding, failing, words) => {
    const { problems, steps } = run([
      EARLIER,
      ...[holding, failing].map((each) => `{ cdb: "${cdb}", expect: { ${each} } }`),
      LATER,
    ])
    expect(problems).toEqual([expect.stringContaining(words)])
    expect(steps.map(({ failureCount }) => failureCount)).toEqual([0, 0, 1, 0])
  })
})
