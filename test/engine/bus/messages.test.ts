import { describe, expect, it } from 'vitest'
import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import { MS } from '../../../src/engine/time/units.ts'
import { hex, rig, senseOf } from '../rig.ts'

const TEST_UNIT_READY = '00*6'
const FAR_READ = '28 00 00 10 00 00 00 00 04 00'
const FAR_WRITE = '2a 00 00 10 00 00 00 00 04 00'
const PATTERN = '11*512 22*512 33*512 44*512'
const RETRYING = 'bus: { initiatorError: retry, parity: { phaseRetries: 2 } }'

describe('selection', () => {
  it('times out after 250 ms where no drive has the ID', () => {
    const result = rig().send(TEST_UNIT_READY, { target: 3 })
    expect(result.ending).toBe('no-answer')
    expect(Math.round((result.endNs - result.startNs) / MS)).toBe(250)
  })

  it.each([{ extraId: 3 }, { badParity: { phase: 'selection' as const } }])('is ignored with %j', (host) => {
    expect(rig().send(TEST_UNIT_READY, { host }).ending).toBe('no-answer')
  })

  it('goes to the higher ID when two initiators arbitrate', () => {
    const { bench } = rig()
    const order: number[] = []
    for (const initiator of [5, 7, 6]) {
      bench.submit({ target: 0, initiator, cdb: new Uint8Array(6) }, () => order.push(initiator))
    }
    bench.settle()
    expect(order).toEqual([7, 6, 5])
  })

  it('without the host ID rules out disconnection', () => {
    const { send } = rig()
    send(TEST_UNIT_READY, { host: { anonymous: true } })
    expect(hex(send(FAR_READ, { host: { anonymous: true } }).messagesIn)).toBe('00')
  })
})

describe('disconnection', () => {
  it('frees the bus for the seek and names the command on return', () => {
    expect(hex(rig().send(FAR_READ, { messages: 'c0 22 5c' }).messagesIn)).toBe('04 80 20 5c 00')
  })

  it('is given up when the host rejects it', () => {
    const result = rig().send(FAR_READ, { host: { reject: [0x04] } })
    expect(result.status).toBe(0)
    expect(result.phases.map(({ phase }) => phase)).not.toContain('reselection')
  })

  it('tries an unanswered reselection again, and in the end drops the command', () => {
    const { send } = rig()
    expect(send(FAR_READ, { host: { ignoreReselections: 7 } }).status).toBe(0)
    expect(send('28 00 00 00 00 00 00 00 01 00', { host: { ignoreReselections: 8 } }).status).toBeNull()
    expect(hex(send('03 00 00 00 12 00').data.subarray(12, 14))).toBe('45 00')
  })
})

describe('negotiation', () => {
  it('speeds up the data phases of that initiator until a reset', () => {
    const { send, bench, drive } = rig()
    const rate = (initiator: number) => drive.view().initiators.find((one) => one.initiator === initiator)?.transfer
    expect(hex(send(TEST_UNIT_READY, { messages: 'c0 01 03 01 0c 40' }).messagesIn)).toBe('01 03 01 19 0f 00')
    expect([rate(7)?.megabytesPerSecond, rate(6)?.megabytesPerSecond]).toEqual([10, 5])
    bench.resetBus()
    expect(rate(7)?.offset).toBe(0)
  })

  it('follows an odd number of wide bytes with IGNORE WIDE RESIDUE', () => {
    const { send } = rig('generic', { changes: 'bus: { width: 16 }' })
    expect(hex(send('12 00 00 00 05 00', { messages: 'c0 01 02 03 01' }).messagesIn)).toBe('01 02 03 01 23 01 00')
  })
})

describe('errors on the bus', () => {
  it('asks for a spoiled message once more', () => {
    const { send } = rig()
    const once = send(TEST_UNIT_READY, { host: { badParity: { phase: 'message-out' } } })
    expect([once.status, hex(once.messagesOut)]).toEqual([0, 'c0 c0'])
    expect(send(TEST_UNIT_READY, { parityError: 'message-out' }).ending).toBe('bus-free')
  })

  it('sends a message again after MESSAGE PARITY ERROR', () => {
    const result = rig().send(FAR_READ, { host: { badParity: { phase: 'message-in' } } })
    expect([result.status, hex(result.messagesIn)]).toEqual([0, '04 04 80 00'])
  })

  it.each(['command', 'data-out', 'data-in', 'status'] as const)('repeats a spoiled %s phase intact', (phase) => {
    const { send } = rig('generic', { changes: RETRYING })
    const host = { badParity: { phase, byte: phase.startsWith('data') ? 700 : 0 } }
    const results = [send(FAR_WRITE, { out: PATTERN, host }), send(FAR_READ, { host })]
    expect(results.map(({ status }) => status)).toEqual([0, 0])
    expect(results.some(({ messagesIn }) => messagesIn.includes(0x03))).toBe(true)
    expect(results[1].data).toEqual(parseBytes(PATTERN))
  })

  it('gives up on lasting bad parity and writes nothing', () => {
    const { send } = rig('generic', { changes: RETRYING })
    expect(senseOf(send(FAR_WRITE, { out: PATTERN, parityError: 'data-out' }))).toBe('0b 47 00')
    expect(send(FAR_READ).data).toEqual(new Uint8Array(2048))
  })

  it('sees ABORT in mid-transfer at the end of the block', () => {
    const attention = [{ phase: 'data-in' as const, afterBytes: 600, messages: Uint8Array.of(0x06) }]
    const result = rig().send(FAR_READ, { host: { attention } })
    expect([result.ending, result.data.length]).toEqual(['bus-free', 1024])
  })

  it('keeps only the data that had moved when RST came', () => {
    const { bench } = rig()
    const exchange = bench.submit({ target: 0, cdb: parseBytes('3c 02 00 00 00 00 00 c3 50 00') })
    bench.advance(5.5 * MS)
    bench.resetBus()
    expect(exchange.result?.ending).toBe('cleared')
    expect(exchange.result?.data.length).toBeCloseTo(25_000, -3)
  })
})

describe('linked commands', () => {
  it('go on in the same connection', () => {
    const { send } = rig()
    const first = send('00 00 00 00 00 03')
    const second = send(TEST_UNIT_READY)
    expect([first.status, hex(first.messagesIn), second.status]).toEqual([0x10, '0b', 0])
    expect(second.phases[0].phase).toBe('command')
  })

  it('do not keep another initiator off the bus for ever', () => {
    const { send } = rig()
    send('00 00 00 00 00 01')
    expect(send(TEST_UNIT_READY, { initiator: 6 }).status).toBe(0)
  })
})

describe('TARGET TRANSFER DISABLE', () => {
  const changes = 'bus: { messages: [MESSAGE REJECT, TARGET TRANSFER DISABLE, CONTINUE I/O PROCESS] }'

  it('holds the data until the host comes back', () => {
    const { bench, begin, send } = rig('generic', { changes })
    const read = begin(FAR_READ, { messages: 'c0 13' })
    bench.advance(100 * MS)
    expect(read.result).toBeUndefined()
    expect(send(undefined, { messages: 'c0 12' }).data).toHaveLength(2048)
    expect([hex(bench.wait(read).messagesIn), read.result?.data.length]).toEqual(['04 80 04 00', 2048])
  })

  it('is followed up by a host that waits for the command', () => {
    const result = rig('generic', { changes }).send(FAR_READ, { messages: 'c0 13' })
    expect([result.status, hex(result.messagesOut)]).toEqual([0, 'c0 13 c0 12'])
  })

  it('leaves CONTINUE I/O PROCESS for no command with a free bus', () => {
    expect(rig('generic', { changes }).send(undefined, { messages: 'c0 12' }).ending).toBe('bus-free')
  })
})
