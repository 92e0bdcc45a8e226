import { describe, expect, it } from 'vitest'
import { demeritMs, distributionOf } from '../../../src/engine/replay/distribution.ts'
import { replay } from '../../../src/engine/replay/replay.ts'
import { MAX_TRACE_REQUESTS, parseTrace, parsingTrace } from '../../../src/engine/replay/trace.ts'
import { loadProfileFile, resourcePath } from '../../../src/main/resources.ts'

const c2247a = loadProfileFile(resourcePath('examples', 'hp-c2247a.yaml'))

describe('a trace', () => {
  const listed = (text: string) => {
    const trace = parseTrace(text)
    return { ...trace, requests: [...trace.requests] }
  }

  it('keeps every request of a long one, and tells its progress', () => {
    const requests = Array.from({ length: 10_000 }, (_, at) => {
      return { write: at % 3 === 0, block: 2 ** 32 - at, blocks: 1 + at, pauseNs: at * 1000, line: at + 1 }
    })
    const text = requests.map((r) => `${r.write ? 'W' : 'R'} - ${r.block} ${r.blocks} - ${r.pauseNs / 1000}`).join('\n')
    expect(listed(text).requests).toEqual(requests)
    const progress = [...parsingTrace(text.replaceAll('\n', '\n\n'))]
    expect([progress.length, progress.at(-1)]).toEqual([10, 1])
  })

  it('is refused at the first request past the limit', () => {
    expect(() => parseTrace('R - 1 1 5\n'.repeat(MAX_TRACE_REQUESTS + 5), 't')).toThrow(
      't:2000001: a trace may have at most 2,000,000 requests',
    )
  })

  it('may have comments, blank lines, tabs and lower case', () => {
    expect(listed('# header\n\nr\tMiss 10 2 1500.5 2e3 # first\n W x 0 1 2000 0\n')).toMatchObject({
      requests: [
        { write: false, block: 10, blocks: 2, pauseNs: 2e6, line: 3 },
        { write: true, block: 0, blocks: 1, pauseNs: 0, line: 4 },
      ],
      measuredMs: [1.5005, 2],
    })
  })

  it.each([
    'R,Miss,16,2,1500.5,2000\n,,,,,',
    '"R";"Miss";0x10;2;1500,5;2000',
    'Drive 2, May\n\nOp\tBuffer\tLBA\tCount\tTime\tPause\nR\tMiss\t16\t2\t1500.5\t2000',
  ])('may be saved from a spreadsheet as %j', (text) => {
    expect(listed(text)).toMatchObject({ requests: [{ block: 16, blocks: 2, pauseNs: 2e6 }], measuredMs: [1.5005] })
  })

  it.each(['R x 1 1 5\nR x 2 1 5', 'R x 1 1 - 5\nR x 2 1 - 5', 'R x 1 1 900 5\nR x 2 1 0 5'])(
    'has no measured times in %j',
    (text) => {
      expect(listed(text)).toMatchObject({ measuredMs: undefined, requests: [{ pauseNs: 5000 }, { block: 2 }] })
    },
  )

  it.each([
    ['', 't: the trace has no requests'],
    ['R x 1 1 5 5\nR x 1 1 5', 't:2: expected 6 columns'],
    ['op buffer count block time pause\nR x 1 1 5 5', 't:1: a request starts with R or W'],
    ['R 1 1 5 5', 't:1: expected 6 columns'],
    ['Q x 1 1 5 5', 't:1: a request starts with R or W, not "Q"'],
    ['R x -1 1 5 5', 't:1: the block must be a whole number, not "-1"'],
    ['R x 1 0 5 5', 't:1: the count must be from 1 to 65535'],
    ['R x 1 65536 5 5', 't:1: the count must be from 1 to 65535'],
    ['R x 1 1 5,5 5', 't:1: the measured time must be a number of microseconds'],
    ['R x 1 1 5 1e999', 't:1: the pause must be a number of microseconds'],
    ['R x 1 1 5 1e13', 't:1: the pauses add up to over 30 days'],
  ])('is refused for %j', (text, message) => {
    expect(() => parseTrace(text, 't')).toThrow(message)
  })
})

describe('the statistics', () => {
  it('give percentiles by nearest rank', () => {
    expect(distributionOf([4, 1, 30, 5])).toMatchObject({ meanMs: 10, minMs: 1, maxMs: 30, percentilesMs: { 50: 4 } })
  })

  it('compare sorted times for the demerit', () => {
    expect(demeritMs([10, 2, 1], [1, 10, 2])).toBe(0)
    expect(demeritMs([10, 1], [4, 14])).toBeCloseTo(Math.sqrt(12.5))
  })
})

describe('a replay', () => {
  const run = (text: string) => replay(parseTrace(text, 't'), c2247a)

  it('lets the drive read ahead in the pauses', () => {
    const { serviceMs, meanPartsMs, simulated } = run('R x 900000 2 20000\nR x 900002 2 0')
    expect(serviceMs[0]).toBeGreaterThan(10)
    expect(serviceMs[1]).toBeCloseTo(0.979 + 2 * 0.1701 + 0.057, 1)
    expect(Object.values({ ...meanPartsMs }).reduce((sum, ms) => sum + ms)).toBeCloseTo(simulated.meanMs)
  })

  it('does not depend on the measured times or the buffer words', () => {
    const [plain, other] = [run('R Miss 5 2 9000 70\nW Doub 900 8 8000 9'), run('R Hit 5 2 1 70\nW Trip 900 8 2 9')]
    expect(other.serviceMs).toEqual(plain.serviceMs)
    expect(other.demeritMs).not.toBe(plain.demeritMs)
  })

  it('refuses a request past the last block, by its line', () => {
    expect(run('R x 2054863 1 0').serviceMs).toHaveLength(1)
    expect(() => run('R x 0 1 0\nW x 2054863 2 0')).toThrow('t:2: the request ends at block 2054864')
  })
})
