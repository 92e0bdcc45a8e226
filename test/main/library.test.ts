import { expect, test } from 'vitest'
import { createBench, listModels } from '../../src/main/library.ts'

test('a drive keeps what is written, whatever becomes of the buffers', () => {
  const drive = createBench().attach('generic', { id: 3 })
  const out = new Uint8Array(512).fill(0xa5)
  expect(drive.send([0x0a, 0, 0, 1, 1, 0], { out })).toMatchObject({ status: 0, sense: null, reason: null })
  out.fill(0)
  drive.send('08 00 00 01 01 00').data.fill(0)
  expect(drive.send('08 00 00 01 01 00').data).toEqual(new Uint8Array(512).fill(0xa5))
})

test('a refusal is a result with sense and a reason', () => {
  const { status, sense, reason } = createBench().attach('generic').send('02 00*5')
  expect([status, sense?.[12]]).toEqual([2, 0x20])
  expect(reason).toContain('02h')
})

test('power, time and reset are in the hands of the caller', () => {
  const bench = createBench()
  const drive = bench.attach('generic', { start: 'off' })
  expect([bench.nowNs, drive.send('00*6').status]).toEqual([0, null])
  drive.power(true)
  bench.advance(60e9)
  expect([drive.send('00*6').status, drive.send('00*6').status]).toEqual([2, 0])
  bench.reset()
  bench.advance(1e9)
  expect(drive.send('00*6').sense?.[12]).toBe(0x29)
})

test('bad arguments throw with their cause', () => {
  const bench = createBench()
  const drive = bench.attach('generic')
  expect(() => bench.attach('generic')).toThrow('another drive has ID 0')
  expect(() => bench.attach('acme', { id: 1 })).toThrow('unknown model "acme"')
  expect(() => drive.send([0x100])).toThrow('cdb: must be')
  expect(() => drive.send('00*6', { lun: 8 })).toThrow('lun: must be at most 7')
  expect(() => bench.advance(-1)).toThrow('ns: must be at least 0')
})

test('the models are listed', () => {
  expect(listModels()).toContain('quantum-xp34301s')
})
