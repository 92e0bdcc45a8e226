import { readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { concat, fromHex, toHex } from '../../../src/engine/bytes.ts'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import type { Changes, FormatChoices, ListName, Method, Place } from '../../../src/shared/api/defects.ts'
import { blocksOf } from '../store/scratch.ts'
import { launchWorkbench, openWorkbench } from './harness.ts'
import { FAMILIES, openDrive } from './surface-bench.ts'

const UNRECOVERABLE = { kind: 'unrecoverable' } as const

async function openEditor(model: string) {
  const bench = await openDrive(model)
  const { client, drive } = bench
  const plan = (method: Method, changes: Partial<Changes>, choices?: Partial<FormatChoices>) =>
    client.call('defects.plan', { drive, method, changes: { add: [], remove: [], ...changes }, choices })
  return {
    ...bench,
    plan,
    trace: (place: Place) => client.call('defects.trace', { drive, place }),
    inject: (place: Place) => client.call('defects.editDamage', { drive, add: [{ place, fault: UNRECOVERABLE }] }),
    entries: (places: Place[], list: ListName = 'grown') =>
      Promise.all(
        places.map(async (place) => ({ list, defect: await client.call('defects.locate', { drive, place }) })),
      ),
    apply: async (...args: Parameters<typeof plan>) => {
      const planned = await plan(...args)
      expect(planned.obstacle).toBeUndefined()
      for (const command of planned.commands)
        expect(await bench.send(command)).toMatchObject({ reason: null, status: 0 })
      return planned
    },
  }
}

const blocks = (...numbers: number[]) => numbers.map((block) => ({ block }))

describe.each(FAMILIES)('the defects of %s', (model) => {
  it('follows a block from damage to a spare, and says beforehand what is lost', async () => {
    const { write, read, inject, entries, apply, view, trace } = await openEditor(model)
    await write(1000, blocksOf(0xa5))
    await write(1001, blocksOf(0x5a))
    await read(1000)
    const home = await trace({ block: 1000 })
    const { sparesLeft } = await view()
    await inject({ block: 1000 })
    expect((await read(1000)).key).toBe('MEDIUM ERROR')

    const { loses } = await apply('reassign', { add: await entries(blocks(1000)) })
    expect(loses).toEqual([expect.stringContaining('1 block (1000)')])
    expect(await view()).toMatchObject({ sparesLeft: sparesLeft - 1, grown: [{ movedBlock: 1000, mappedOut: true }] })
    const { cylinder, head, sector, movedFrom } = await trace({ block: 1000 })
    expect(movedFrom).toEqual({ cylinder: home.cylinder, head: home.head, sector: home.sector })
    expect((await trace({ index: home.index })).movedAway).toEqual({ block: 1000, to: { cylinder, head, sector } })
    expect((await read(1000)).status).toBe(0)
    expect((await read(1001)).data).toEqual(blocksOf(0x5a))
  })

  it('builds a FORMAT UNIT that it takes, in each of its list formats', async () => {
    const { client, entries, apply, view, trace } = await openEditor(model)
    const [{ profile }] = (await client.call('bench.view')).drives
    const { listFormats } = (await client.call('bench.profile', { profile })).defects.format
    const expected = []
    for (const [number, listFormat] of listFormats.entries()) {
      const places = blocks(90_000 + number * 5000, 20_000 + number * 5000)
      for (const place of places) {
        const { cylinder, head, sector } = await trace(place)
        expected.push(expect.objectContaining({ cylinder, head, sector, mappedOut: true }))
      }
      const { notes } = await apply('format', { add: await entries(places) }, { listFormat })
      const { grown, sparesLeft } = await view()
      expect(grown).toEqual(expect.arrayContaining(expected))
      expect(notes[0]).toContain(
        `the G list ${expected.length}, with ${sparesLeft.toLocaleString('en-US')} spares left`,
      )
    }
  })

  it('deletes from the G list by a complete list, and owns up if that loses other entries', async () => {
    const { entries, apply, view } = await openEditor(model)
    const add = await entries(blocks(5000, 50_000))
    await apply('reassign', { add })
    const { loses } = await apply('format', { remove: [add[0]] })
    const forgets = model.startsWith('quantum')
    expect(loses.slice(1)).toEqual(forgets ? [expect.stringContaining('1 other defect')] : [])
    expect((await view()).grown).toMatchObject(forgets ? [] : [{ cylinder: add[1].defect.cylinder }])
  })
})

describe('REASSIGN BLOCKS', () => {
  it("is split at the drive's limit, in ascending order, and never within a track", async () => {
    const { entries, apply, view } = await openEditor('hp-c3007')
    const threeTracks = [2, 1, 0].flatMap((track) => Array.from({ length: 40 }, (_, at) => track * 96 + at))
    const before = await view()
    const { commands, loses } = await apply('reassign', { add: await entries(blocks(...threeTracks)) })
    expect(commands.map(({ out }) => out.length / 4 - 1)).toEqual([80, 40])
    expect(loses[0]).toMatch(/120 blocks.*readable or not/)
    expect((await view()).sparesLeft).toBe(before.sparesLeft - 3)
  })

  it('warns of the unreadable neighbour at which a drive that moves tracks then stops', async () => {
    const { entries, plan, inject, send } = await openEditor('hp-c3007')
    await inject({ block: 11 })
    const { notes, commands } = await plan('reassign', { add: await entries(blocks(10)) })
    expect(notes.join()).toContain('1 block (11)')
    expect((await send(commands[0])).key).toBe('MEDIUM ERROR')
  })

  it('takes the later block first where a reassignment slips the rest of its track', async () => {
    const { client, drive, entries, apply, view, send } = await openEditor('maxtor-xt-3280')
    const [format] = (await client.call('modes.pages', { drive })).filter(({ code }) => code === 3)
    const out = concat([new Uint8Array(4), format.current])
    out.set(fromHex('031600010002'), 4)
    await send({ cdb: buildCdb('MODE SELECT(6)', { parameterListLength: out.length }), out })
    expect((await apply('format', {})).notes.join()).toContain('MODE SELECT')
    await apply('reassign', { add: await entries(blocks(3, 7)) })
    const { parameters, grown } = await view()
    expect(parameters.sparesPer).toBe('track')
    expect(grown.map(({ sector }) => sector)).toEqual([3, 7])
  })

  it('leaves out the P list, deletions and places without a block', async () => {
    const { entries, plan } = await openEditor('quantum-xp32151s')
    const [primary] = await entries(blocks(1), 'primary')
    const [spare, used] = await entries([{ cylinder: 0, head: 9, sector: 117 }, { block: 0x1234 }])
    const planned = await plan('reassign', { add: [primary, spare, used], remove: [used] })
    expect(planned).toMatchObject({ left: { add: [0, 1], remove: [0] }, loses: [] })
    expect(toHex(planned.commands[0].out)).toBe('0000000400001234')
    expect((await plan('reassign', { add: [spare] })).obstacle).toContain('no block to reassign')
  })
})

describe('FORMAT UNIT', () => {
  it("sets FOV only to depart from the drive's defaults, and offers only its options", async () => {
    const { plan } = await openEditor('fujitsu-m2622s')
    const usual = await plan('format', {})
    const quick = await plan('format', {}, { switches: { dcrt: true, stpf: true } })
    expect([usual, quick].map(({ commands }) => toHex(commands[0].out))).toEqual(['00000000', '00a00000'])
    expect(quick.format?.switches).toEqual({ dpry: false, dcrt: true })
    expect(quick.format?.durationNs).toBeLessThan(usual.format?.durationNs ?? 0)
  })

  it('names each sector of a whole track to a drive that has no descriptor for one', async () => {
    const { entries, apply, view } = await openEditor('fujitsu-m2622s')
    await apply('format', { add: await entries([{ cylinder: 10, head: 1 }]) })
    expect((await view()).grown).toHaveLength(70)
  })

  it('is not offered with a list that is too long for the drive', async () => {
    const { plan } = await openEditor('fujitsu-m2622s')
    const add = Array.from({ length: 30 }, (_, cylinder) => ({ list: 'grown' as const, defect: { cylinder, head: 0 } }))
    expect(await plan('format', { add })).toMatchObject({ commands: [], obstacle: expect.stringContaining('2,048') })
  })
})

describe('a factory edit', () => {
  it('gives seeded defects their damage, erases the data and the cache, and is in History', async () => {
    const { client, drive, view, write, read, titles } = await openEditor('quantum-xp32151s')
    await write(7, blocksOf(1))
    await read(7)
    const seeded = await client.call('defects.seed', { drive, seed: 3, count: 25 })
    const add = seeded.map((defect) => ({ list: 'primary' as const, defect, damaged: true }))
    await client.call('defects.factoryEdit', { drive, changes: { add, remove: [] } })
    const { primary, damage } = await view()
    expect(primary).toMatchObject(
      seeded.map((defect) => ({ ...defect, mappedOut: true })).toSorted((a, b) => a.cylinder - b.cylinder),
    )
    expect(damage).toHaveLength(25)
    expect((await read(7)).data).toEqual(blocksOf(0))

    await client.call('defects.factoryEdit', { drive, changes: { add: [], remove: add.slice(5) } })
    expect((await view()).primary).toHaveLength(5)
    expect(await titles()).toEqual(expect.arrayContaining(['Factory edit: P list +25', 'Factory edit: P list −20']))
  })

  it('that needs more spares than there are is foreseen, refused and changes nothing', async () => {
    const { client, drive, plan, view } = await openEditor('maxtor-xt-3280')
    const add = [1, 2, 3, 4].map((cylinder) => ({ list: 'primary' as const, defect: { cylinder, head: 0 } }))
    const { stamp } = await view()
    expect((await plan('factory', { add })).obstacle).toContain('not enough spares')
    await expect(client.call('defects.factoryEdit', { drive, changes: { add, remove: [] } })).rejects.toThrow('spares')
    expect(await client.call('defects.view', { drive, known: stamp })).toBeNull()
  })
})

describe('damage', () => {
  it('that replaces other damage is undone by the opposite edit', async () => {
    const { client, drive, view, titles } = await openEditor('generic')
    const fails = (failures: number) => [{ place: { block: 9 }, fault: { kind: 'id-field' as const, failures } }]
    await client.call('defects.editDamage', { drive, add: fails(2) })
    const before = (await view()).damage
    const { added, removed } = await client.call('defects.editDamage', { drive, add: fails(5) })
    expect((await view()).damage).toMatchObject([{ block: 9, fault: { failures: 5 } }])
    const [add, remove] = [removed, added].map((list) => list.map(({ fault, ...place }) => ({ place, fault })))
    await client.call('defects.editDamage', { drive, add, remove })
    expect((await view()).damage).toEqual(before)
    expect((await titles()).slice(-2)).toEqual(['Fault: id-field at block 9', 'Damage: 1 fault added, 1 fault removed'])
  })

  it.each([
    [{ block: 99_999_999 }, UNRECOVERABLE, 'There is no block 99999999'],
    [{ cylinder: 1, head: 8, sector: 0 }, UNRECOVERABLE, 'Head 8 is not in the range 0 to 7'],
    [{ cylinder: 1, head: 0 }, UNRECOVERABLE, 'Damage needs a sector'],
    [{ block: 0 }, { kind: 'burst', bit: 4090, bits: 8 } as const, 'does not fit'],
  ])('at %j is refused, and so is the rest of the edit', async (place, fault, message) => {
    const { client, drive, view } = await openEditor('generic')
    const add = [
      { place: { block: 1 }, fault: UNRECOVERABLE },
      { place, fault },
    ]
    await expect(client.call('defects.editDamage', { drive, add })).rejects.toThrow(message)
    expect((await view()).damage).toEqual([])
  })
})

describe('defect lists', () => {
  it('are asked about when they do not say what their third number is', async () => {
    const { client, drive } = await openEditor('maxtor-xt-3280')
    const source = { text: '10 2 20\n11 0 5' }
    expect(await client.call('defects.read', { drive, source })).toMatchObject({ choices: ['block', 'sector', 'bfi'] })
    expect(await client.call('defects.read', { drive, source, as: 'bfi' })).toMatchObject({
      entries: [{ defect: { cylinder: 10, head: 2, bytesFromIndex: 20, exact: true } }, { defect: { cylinder: 11 } }],
    })
  })

  it('are refused with the line of an entry outside the drive', async () => {
    const { client, drive, file } = await openEditor('maxtor-xt-3280')
    const list = file('label.csv', 'read')
    writeFileSync(list.path, 'cylinder,head,sector\n1,1,1\n5000,1,1\n')
    await expect(client.call('defects.read', { drive, source: { file: list.file } })).rejects.toThrow('label.csv:3')
  })

  it.each(['csv', 'raw'] as const)('come back the same from a %s export', async (format) => {
    const { client, drive, file, entries } = await openEditor('hp-c3007')
    const listed = await entries([{ block: 77 }, { cylinder: 2000, head: 3 }])
    const { path, file: ticket } = file('list', 'write')
    await client.call('defects.write', { drive, file: ticket, format, form: 'sector', entries: listed })
    expect(readFileSync(path, 'latin1').startsWith('list,cylinder,head,sector')).toBe(format === 'csv')
    const source = { file: file('list', 'read').file }
    expect(await client.call('defects.read', { drive, source })).toEqual({ entries: listed, warnings: [] })
  })
})

it('traces every part of a block of several sectors, and the CE space', async () => {
  const big = await openEditor('hp-c3007')
  const out = fromHex('000000080000000000000800')
  await big.send({ cdb: buildCdb('MODE SELECT(6)', { parameterListLength: out.length }), out })
  const { index, parts } = await big.trace({ block: 10 })
  expect(parts).toEqual([index, index + 1, index + 2, index + 3])
  expect(await big.trace({ index: index + 3 })).toMatchObject({ block: 10, parts })

  const { trace } = await openEditor('fujitsu-m2622s')
  expect(await trace({ block: 0x8000_0000 })).toMatchObject({ cylinder: 1429, head: 0, block: 0x8000_0000 })
})

it('has a new view after a snapshot is restored, and none while nothing changes', async () => {
  const { client, drive, view, inject, read } = await openEditor('generic')
  const { key } = await client.call('bench.takeSnapshot', { drive, name: 'Sound' })
  await inject({ block: 3 })
  const known = (await view()).stamp
  await read(4)
  expect(await client.call('defects.view', { drive, known })).toBeNull()
  await client.call('bench.restoreSnapshot', { snapshot: key })
  expect(await client.call('defects.view', { drive, known })).toMatchObject({ damage: [] })
})

it('keeps pending changes in the workspace, for their own drive and off its lists', async () => {
  const { client, workbench, workspace, drives } = await openWorkbench('maxtor-xt-3280', 'hp-c3007')
  const [drive, other] = drives
  const defect = await client.call('defects.locate', { drive, place: { block: 1000 } })
  const adding = (added: typeof defect): Changes => ({ add: [{ list: 'grown', defect: added }], remove: [] })
  const { stamp } = (await client.call('defects.view', { drive })) ?? {}
  await client.call('defects.keepPending', { drive, changes: adding(defect) })
  await expect(client.call('defects.keepPending', { drive, changes: adding({ ...defect, head: 99 }) })).rejects.toThrow(
    'Head 99',
  )
  expect(await client.call('defects.view', { drive, known: stamp })).toBeNull()
  await workbench.close()

  const reopened = launchWorkbench({ workspace }).client
  expect(await reopened.call('defects.pending', { drive })).toEqual(adding(defect))
  expect(await reopened.call('defects.pending', { drive: other })).toEqual({ add: [], remove: [] })
})
