import { describe, expect, test } from 'vitest'
import { Bench } from '../../../src/engine/bench.ts'
import { toHex } from '../../../src/engine/bytes.ts'
import { stepJson } from '../../../src/engine/script/results.ts'
import { ScriptRun } from '../../../src/engine/script/run.ts'
import { scriptJsonSchema } from '../../../src/engine/script/schema.ts'
import { catalogue, run, scriptOf } from './run-text.ts'

const TWO = 'drives: [{ model: generic }, { model: generic, id: 3, name: second }]'
const ready = (expectation: string, more = '') => `{ command: TEST UNIT READY, expect: { ${expectation} }, ${more} }`

/** The CDBs that reach the bus. */
function cdbsOf(steps: string[]) {
  const bench = new Bench()
  const cdbs: string[] = []
  bench.onEvent((event) => event.kind === 'command' && cdbs.push(toHex(event.request.cdb ?? new Uint8Array())))
  expect(run(steps, undefined, { bench }).problems).toEqual([])
  return cdbs
}

describe('setting up', () => {
  test("start: ready clears only initiator 7's unit attention", () => {
    expect(run([ready('status: good'), ready('key: 6', 'initiator: 6')]).problems).toEqual([])
  })

  test('start: off leaves the drive dead at time 0, and power takes no time', () => {
    const steps = ['power: on', 'wait: ready', ready('key: 6'), 'power: off', ready('status: none, ending: no-answer')]
    const result = run(steps, 'start: off\ndrives: [{ model: generic }]')
    expect(result.problems).toEqual([])
    expect(result.steps[0]).toMatchObject({ startNs: 0, endNs: 0 })
    expect(result.steps[1].endNs).toBeGreaterThan(1e9)
  })

  test('ID jumpers set the ID where id is left out', () => {
    expect(
      run([ready('status: good', 'target: 5')], 'drives: [{ model: generic, jumpers: { ID0: true, ID2: true } }]')
        .problems,
    ).toEqual([])
  })

  test('a profile may stand in the script, and keeps its unquoted text', () => {
    const heading = 'drives: [{ profile: { extends: generic, id: mine, identity: { revision: 0405 } } }]'
    expect(run([`{ cdb: "12 00 00 00 24 00", expect: { dataAt: { 32: "'0405'" } } }`], heading).problems).toEqual([])
  })

  test.each([
    ['drives: [{ model: generik }]', 'a.yaml:2: unknown model "generik"; did you mean generic?'],
    ['drives: [{ model: generic, variant: wide }]', 'has no variant "wide"'],
    ['drives: [{ model: generic, jumpers: { JP1: true } }]', 'no jumper "JP1"'],
    ['drives: [{ model: generic }, { model: generic }]', 'two drives have ID 0'],
    ['drives: [{ model: ./mine.yaml }]', 'can name only models'],
  ])('%s is an error with no steps', (heading, cause) => {
    expect(run(['wait: 1s'], heading)).toMatchObject({
      passed: false,
      steps: [],
      error: expect.stringContaining(cause) as string,
    })
  })
})

describe('steps', () => {
  test('go on after a failure', () => {
    expect(run([ready('status: busy'), ready('status: good')]).steps.map((step) => step.failureCount)).toEqual([1, 0])
  })

  test('reach one drive by target or name, and all by neither', () => {
    const steps = [
      '{ jumpers: { WRITE_PROTECT: true }, drive: second }',
      '{ command: WRITE(6), blocks: 1, out: "00*512", target: 3, expect: { key: 7 } }',
      '{ power: off, target: 3 }',
      ready('status: good'),
      ready('status: none', 'drive: second'),
      'power: cycle',
      'wait: ready',
      ready('key: 6'),
      ready('key: 6', 'target: 3'),
    ]
    expect(run(steps, TWO).problems).toEqual([])
  })

  test('a background result stands in its own entry and in its await', () => {
    const read = '{ command: READ(10), lba: 900000, blocks: 1, as: far, background: true }'
    const { steps, problems } = run(
      [read, ready('before: far', 'target: 3'), '{ await: far, expect: { length: 512 } }'],
      TWO,
    )
    expect(problems).toEqual([])
    expect(steps[2]).toMatchObject({ command: steps[0].command, startNs: steps[0].startNs, endNs: steps[0].endNs })
  })

  test('a background command is judged even if nothing awaits it', () => {
    expect(run(['{ command: READ(10), blocks: 1, background: true, expect: { length: 1 } }']).problems).toHaveLength(1)
  })

  test('a linked chain goes on with its own target and initiator', () => {
    const first = '{ cdb: "00*5 01", target: 3, initiator: 6, expect: { status: intermediate } }'
    const steps = [
      ready('key: 6', 'target: 3, initiator: 6'),
      first,
      ready('phases: [command, status, message-in, bus-free]'),
    ]
    expect(run(steps, TWO).problems).toEqual([])
  })

  test("a step that names the chain's drive and no initiator stays in the chain", () => {
    const steps = [
      ready('key: 6', 'target: 3, initiator: 6'),
      '{ cdb: "00*5 01", target: 3, initiator: 6 }',
      ready('phases: [command, status, message-in, bus-free]', 'target: 3'),
    ]
    expect(run(steps, TWO).problems).toEqual([])
  })

  test('a drive whose ID jumpers have moved can still be switched on by its first ID', () => {
    const steps = [
      '{ power: off, target: 0 }',
      '{ jumpers: { JP84: true }, target: 0 }',
      '{ power: on, target: 0 }',
      'wait: ready',
      ready('status: none', 'target: 0'),
      ready('key: 6', 'target: 2'),
    ]
    expect(run(steps, 'drives: [{ model: maxtor-xt-3280 }]').problems).toEqual([])
  })

  test('sameAs may name a later step', () => {
    const inquiry = (length: number, more: string) =>
      `{ command: INQUIRY, fields: { allocationLength: ${length} }, ${more} }`
    const first = inquiry(8, 'expect: { sameAs: later }')
    expect(run([first, inquiry(8, 'as: later')]).problems).toEqual([])
    expect(run([first, inquiry(9, 'as: later')]).problems).toHaveLength(1)
  })

  test('a command that could not be sent has every field of a command in JSON, and so has its await', () => {
    const edit = '{ cdb: "15 00 00 00 04 00", out: { from: a, xor: { 3: "01" } }, as: b, background: true }'
    const { steps } = run(['{ cdb: "00*6", as: a }', edit, 'await: b'])
    const nothing = { status: null, data: '', sense: null, messagesIn: '' }
    expect(steps.slice(1).map(stepJson)).toMatchObject([nothing, nothing])
  })

  test('at starts a step at an exact time', () => {
    expect(run([ready('startsAt: 60.000000123s', 'at: 60.000000123s')]).problems).toEqual([])
  })

  test('earlier data is sliced and edited, without changing it', () => {
    const { steps, problems } = run([
      '{ command: INQUIRY, fields: { allocationLength: 36 }, as: id }',
      `{ cdb: "00*6", out: { from: id, offset: 8, length: 4, set: { 3: "'C!'" }, xor: { 0: "20" } } }`,
      '{ cdb: "00*6", out: { from: id, xor: { 36: "ff" } } }',
    ])
    expect(String.fromCharCode(...(steps[1].command?.request.out ?? []))).toBe('dISC!')
    expect(steps[0].command?.result.data[8]).toBe(0x44)
    expect(problems).toEqual([expect.stringContaining('only 36 bytes to edit at offset 36')])
  })

  test('the host can act in mid-command', () => {
    const host = 'host: { attention: [{ phase: data-in, afterBytes: 8, messages: "06" }] }'
    expect(
      run([`{ cdb: "12 00 00 00 24 00", ${host}, expect: { status: none, messagesOut: "06" } }`]).problems,
    ).toEqual([])
  })

  test('faults go in by name or in full', () => {
    const steps = ['{ inject: unrecoverable, lba: 5 }', '{ inject: { kind: burst, bit: 8, bits: 900, lba: 6 } }']
    const reads = [5, 6].map((lba) => `{ command: READ(10), lba: ${lba}, blocks: 1, expect: { key: 3 } }`)
    expect(run([...steps, ...reads]).problems).toEqual([])
  })

  test('commands are built from their names and fields', () => {
    const steps = [
      '{ command: READ(10), lba: 0x1234, blocks: 2, fields: { fua: true } }',
      '{ command: read 6, lba: 1, blocks: 256 }',
    ]
    expect(cdbsOf(steps)).toEqual(['28080000123400000200', '080000010000'])
  })

  test.each([
    ['command: READ(11)', 'did you mean READ(10)?'],
    ['{ command: READ(6), blocks: 257 }', 'must be from 0 to 256, not 257'],
    ['{ command: READ(6), lba: -1 }', 'must be from 0 to 2097151, not -1'],
    ['{ command: INQUIRY, lba: 1 }', 'INQUIRY has no field "lba"'],
    ['jumpers: { JP1: true }', 'has no jumper "JP1"'],
    ['{ power: off, target: 4 }', 'no drive has ID 4'],
  ])('%s is an error at its line', (step, cause) => {
    const { error } = run(['wait: 1s', step])
    expect(error).toContain('a.yaml:5: ')
    expect(error).toContain(cause)
  })
})

describe('repeat', () => {
  test('counts passes, also those of an outer repeat', () => {
    const inner =
      '{ command: SEEK(6), lba: { start: 16, step: 16, counter: outer } }, { command: SEEK(6), lba: { start: 1 } }'
    const cdbs = cdbsOf([`{ repeat: 2, counter: outer, steps: [{ repeat: 2, steps: [${inner}] }] }`])
    expect(cdbs.map((cdb) => cdb.slice(6, 8)).join(' ')).toBe('10 01 10 02 20 01 20 02')
  })

  test('draws the same addresses from the same seed', () => {
    const loop = (seed: number, more: string) =>
      `{ repeat: 8, seed: ${seed}, steps: [{ lba: { random: [64, 9999], step: 8 }, blocks: 1, ${more} }] }`
    const cdbs = cdbsOf([
      loop(1, 'command: WRITE(10), out: { random: 512 }'),
      loop(1, 'command: READ(10)'),
      loop(2, 'command: READ(10)'),
    ])
    const blocks = cdbs.map((cdb) => parseInt(cdb.slice(4, 12), 16))
    expect(blocks.slice(8, 16)).toEqual(blocks.slice(0, 8))
    expect(blocks.slice(16)).not.toEqual(blocks.slice(0, 8))
    expect(blocks.filter((block) => block % 8 !== 0 || block < 64 || block > 9999)).toEqual([])
  })

  test('gives names afresh on each pass', () => {
    const write = '{ command: WRITE(6), blocks: 1, out: { random: 512 }, as: w, expect: { before: r } }'
    const read = '{ command: READ(6), blocks: 1, as: r, expect: { sameAs: { from: w, of: out } } }'
    expect(run([`{ repeat: 3, steps: [${write}, ${read}] }`]).problems).toEqual([])
  })

  test('is one entry that keeps its first failures and counts the rest', () => {
    const { steps, problems } = run([`{ repeat: 60, steps: [${ready('status: busy')}] }`])
    expect(steps).toHaveLength(1)
    expect([problems[1], problems.at(-1)]).toEqual(['pass 2: status: expected busy, got good', 'and 10 more'])
  })
})

describe('scripts that cannot be right are refused when read', () => {
  test.each([
    ['{ target: 1 }', 'a step needs one of'],
    ['{ wait: 1s, power: on }', 'does not belong in a step with power'],
    ['{ wait: 1s, expect: { status: good } }', 'does not belong in a step with wait'],
    ['{ cdb: "" }', 'has 0 bytes'],
    ['{ await: x }', 'no earlier step has "as: x"'],
    ['{ cdb: "00", expect: { not: { before: x } } }', 'no step has "as: x"'],
    ['{ cdb: "00", expect: { elapsed: { min: 2s, max: 1s } } }', 'min above its max'],
    ['{ cdb: "00", expect: { dataAt: { 010: "00" } } }', 'could be decimal or hex'],
    ['{ inject: unrecoverable }', 'needs one sector'],
    ['{ inject: temperature }', 'write { kind: temperature, celsius'],
    ['{ command: READ(6), lba: { start: 0 } }', 'not inside a repeat'],
    ['{ repeat: 9999, steps: [{ repeat: 9999, steps: [{ wait: 1s }] }] }', 'over the limit of 10,000,000 steps'],
  ])('%s', (step, cause) => {
    expect(() => scriptOf([step])).toThrow(cause)
  })
})

describe('on a bench that is in use', () => {
  const write = '{ command: WRITE(6), blocks: 1, out: "5a*512" }'
  const read = (data: string) => `{ command: READ(6), blocks: 1, expect: { data: "${data}" } }`

  test('the same ID and model is reused, and another model at that ID is only switched off', () => {
    const bench = new Bench()
    run([write], undefined, { bench })
    expect(run([read('00')], 'drives: [{ profile: { extends: generic, id: other } }]', { bench }).problems).toEqual([])
    expect(run([read('5a')], undefined, { bench }).problems).toEqual([])
    expect(bench.drives.map((drive) => drive.view().stage)).toEqual(['ready', 'off'])
  })

  test('a script with a mistake changes nothing', () => {
    const bench = new Bench()
    expect(run([write, 'jumpers: { JP1: true }'], TWO, { bench }).error).toContain('JP1')
    expect([bench.drives.length, bench.clock.now]).toEqual([0, 0])
  })
})

test('a run can be stepped through a repeat and stopped', () => {
  const stepped = new ScriptRun(scriptOf(['wait: 1s', 'repeat: 5\n    steps:\n      - wait: 1s']), { catalogue })
  const start = stepped.bench.clock.now
  const lines = [1, 2, 3].map(() => {
    const { line } = stepped
    stepped.step()
    return line
  })
  stepped.stop()
  stepped.step()
  expect([lines, stepped.taken, stepped.total, stepped.bench.clock.now - start]).toEqual([[4, 7, 7], 3, 6, 3e9])
  expect(stepped.result()).toMatchObject({ passed: false, stopped: true })
})

test("the editor's JSON Schema describes the keys", () => {
  expect(JSON.stringify(scriptJsonSchema())).toContain('"description":"Pulse RST"')
})
