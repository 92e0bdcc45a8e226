import fc from 'fast-check'
import { describe, expect, it, onTestFinished } from 'vitest'
import type { Medium } from '../../../src/engine/media/medium.ts'
import { MemoryMedium } from '../../../src/engine/media/memory-medium.ts'
import { CHUNK_BYTES } from '../../../src/main/store/file/format.ts'
import { Store } from '../../../src/main/store/store.ts'
import { scratchPath } from './scratch.ts'

const SPAN = 8 * CHUNK_BYTES

function openStore(path = scratchPath()) {
  const store = Store.open(path, { create: true })
  onTestFinished(() => store.close())
  return store
}

const pattern = (length: number, seed: number) =>
  Buffer.alloc(
    length,
    new Uint8Array(251).map((_, index) => index * seed),
  )
const chunkCount = (store: Store) => store.connection.number('SELECT count(*) FROM chunks')
const same = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0
const whole = (medium: Medium) => medium.read(0, 2 * SPAN)

describe('a medium in the workspace', () => {
  it('reads as one in memory does, through any writes, erases, commits and freezes', () => {
    const store = openStore()
    const nearEdge = fc.tuple(fc.nat(7), fc.nat(2)).map(([chunk, bytes]) => chunk * CHUNK_BYTES + bytes)
    const place = fc.oneof(fc.nat(SPAN), nearEdge)
    const step = fc.record({
      kind: fc.constantFrom('write', 'write', 'write', 'read', 'read', 'commit', 'freeze', 'erase', 'collect'),
      offset: place,
      length: fc.oneof(place, fc.nat(2000)),
      seed: fc.nat(4),
    })
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const [medium, model] = [store.media.create(), new MemoryMedium()]
      const frozen = new Map<number, Uint8Array>()
      for (const { kind, offset, length, seed } of steps) {
        if (kind === 'write') for (const each of [medium, model]) each.write(offset, pattern(length, seed))
        if (kind === 'erase') for (const each of [medium, model]) each.erase(seed)
        if (kind === 'read') expect(same(medium.read(offset, length), model.read(offset, length))).toBe(true)
        if (kind === 'commit') store.commit()
        if (kind === 'freeze') frozen.set(medium.freeze(), whole(model))
        if (kind === 'collect') store.media.collect(frozen.keys())
      }
      const copy = new MemoryMedium()
      copy.erase(medium.fill)
      for (const { offset, length } of medium.extents()) copy.write(offset, medium.read(offset, length))
      expect(same(whole(copy), whole(model))).toBe(true)
      for (const [image, bytes] of frozen) {
        const thawed = store.media.create(image)
        expect(same(whole(thawed), bytes)).toBe(true)
        store.media.drop(thawed)
      }
      store.media.drop(medium)
      store.media.collect([])
      expect(store.media.chunks.spares).toBe(chunkCount(store))
    })
    fc.assert(property, { seed: 1, numRuns: 40 })
  })

  it('keeps data, fill and records over a reopening', () => {
    const store = openStore()
    const medium = store.media.create()
    medium.erase(0xe5)
    medium.write(5_000_000_000, pattern(100, 3))
    medium.freeze()
    medium.write(5_000_000_050, pattern(CHUNK_BYTES, 5))
    medium.save('pages', () => ({ saved: [1, 2] }))
    const before = medium.read(4_999_999_000, 3 * CHUNK_BYTES)
    store.commit()
    store.close()
    const again = openStore(store.path).media.open(medium.id)
    expect(same(again.read(4_999_999_000, 3 * CHUNK_BYTES), before)).toBe(true)
    expect([before[0], again.load('pages'), again.load('other')]).toEqual([0xe5, { saved: [1, 2] }, undefined])
  })

  it('stores nothing for a write of the fill', () => {
    const store = openStore()
    store.media.create().write(1000, new Uint8Array(SPAN))
    store.commit()
    expect(chunkCount(store)).toBe(0)
  })

  it('copies only the chunk that changes after a freeze', () => {
    const store = openStore()
    const medium = store.media.create()
    medium.write(0, pattern(SPAN, 1))
    medium.freeze()
    medium.write(10, pattern(10, 2))
    store.commit()
    expect(chunkCount(store)).toBe(9)
  })

  it('writes over the chunks that an erase gave up', () => {
    const store = openStore()
    const medium = store.media.create()
    for (const seed of [1, 2, 3]) {
      medium.erase(0)
      medium.write(0, pattern(SPAN, seed))
      store.commit()
    }
    expect(chunkCount(store)).toBe(8)
  })
})
