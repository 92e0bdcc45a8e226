import { Bench } from '../../../src/engine/bench.ts'
import type { DriveOptions } from '../../../src/engine/bench-types.ts'
import type { CommandRequest, CommandResult } from '../../../src/engine/bus/request.ts'
import type { SectorFault } from '../../../src/engine/drive/faults.ts'
import type { MediaEvent } from '../../../src/engine/media/media-seams.ts'
import type { Profile } from '../../../src/engine/profile/schema.ts'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { pack, unpack } from '../../../src/engine/scsi/fields.ts'
import { BLOCK_DESCRIPTOR } from '../../../src/engine/scsi/mode-data.ts'
import { FIXED_SENSE, RETRY_COUNT } from '../../../src/engine/scsi/sense.ts'
import { MS } from '../../../src/engine/time/units.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { senseOf } from '../rig.ts'

export const MODELS = {
  generic: 'generic',
  quantum: 'quantum-xp34301s',
  hp: 'hp-c3010',
  fujitsu: 'fujitsu-m2624s',
  maxtor: 'maxtor-xt-3280',
}
export type Family = keyof typeof MODELS
export const FAMILIES = Object.keys(MODELS) as Family[]

export const STAY = Uint8Array.of(0x80)
const profiles = new Map<Family, Profile>()

/** A family's mechanics, buffer and recovery behind the generic interface, with every field of their pages open. */
function profileOf(family: Family) {
  const generic = builtInCatalogue().get('generic')
  const { geometry, defects, ecc, timing, cache, recovery } = builtInCatalogue().get(MODELS[family])
  const modePages = { ...generic.modePages }
  const open = (code: string, values: string, length: number) =>
    (modePages[code] = { ...modePages[code], default: values, changeable: `ff*${length}` })
  open('01', '00 08 48 00*3 08 00*3', 10)
  open('02', '80 80 00*12', 14)
  open('07', '00 08 48 00*7', 10)
  open('08', '00 00 ff ff 00 00 00 80 ff ff 00*8', 18)
  const formats = { ...geometry, selectable: [] }
  return { ...generic, geometry: formats, defects, ecc, timing, cache, recovery, modePages }
}

/** Blocks that each repeat the low byte of their address plus `salt`. */
export function blocksOf(lba: number, blocks: number, salt = 0, size = 512) {
  const data = new Uint8Array(blocks * size)
  for (let block = 0; block < blocks; block++) data.fill(lba + block + salt, block * size, (block + 1) * size)
  return data
}

export const same = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0
export const elapsedMs = ({ startNs, endNs }: CommandResult) => (endNs - startNs) / MS
export const reselections = ({ phases }: CommandResult) => phases.filter(({ phase }) => phase === 'reselection').length

/** The blocks of each data phase. */
export const bursts = ({ phases }: CommandResult) =>
  phases.filter(({ phase }) => phase.startsWith('data')).map(({ length }) => length / 512)

export function outcome(result: CommandResult) {
  const blocks = result.data.length / 512
  if (!result.sense) return { sense: result.status === 0 ? 'good' : result.ending, blocks }
  const block = unpack(FIXED_SENSE, result.sense).information
  return { sense: senseOf(result), block, retries: unpack(RETRY_COUNT, result.sense).retryCount, blocks }
}

export function dataPathRig(family: Family, options: Partial<DriveOptions> = {}) {
  const profile = profiles.get(family) ?? profileOf(family)
  profiles.set(family, profile)
  const bench = new Bench()
  const drive = bench.attach({ profile, id: 0, ...options })
  bench.startReady()
  const events: MediaEvent[] = []
  drive.firmware.mediaEvent = (event) => events.push(event)
  const request = (name: string, fields: Record<string, number | boolean>, more?: Partial<CommandRequest>) => ({
    target: 0,
    cdb: buildCdb(name, fields),
    ...more,
  })
  const send = (name: string, fields: Record<string, number | boolean> = {}, more?: Partial<CommandRequest>) =>
    bench.send(request(name, fields, more))
  return {
    bench,
    drive,
    events,
    request,
    send,
    turnMs: 60_000 / profile.timing.rpm,
    read: (lba: number, blocks = 1, more?: Partial<CommandRequest>) => send('READ(10)', { lba, blocks }, more),
    write: (lba: number, blocks = 1, salt = 0, more?: Partial<CommandRequest>) =>
      send('WRITE(10)', { lba, blocks }, { out: blocksOf(lba, blocks, salt, drive.surface.blockSize), ...more }),
    wait: (ms: number) => bench.advance(ms * MS),
    inject: (lba: number, kind: SectorFault['kind'], more = {}) =>
      bench.inject(drive, { kind, lba, ...more } as SectorFault),
    /** Changes fields of a mode page through MODE SELECT. */
    select: (code: number, values: Record<string, number>) => {
      const page = send('MODE SENSE(6)', { dbd: 1, pageCode: code, allocationLength: 255 }).data.slice(4)
      const layout = drive.dialect.modePages.get(code)
      if (!layout) throw new Error(`There is no page ${code}`)
      const out = Uint8Array.of(0, 0, 0, 0, code, ...pack(layout, values, page).subarray(1))
      const { status, reason } = send('MODE SELECT(6)', { pf: 1, parameterListLength: out.length }, { out })
      if (status !== 0) throw new Error(reason?.text)
    },
    selectBlockLength: (blockLength: number) => {
      const out = Uint8Array.of(0, 0, 0, BLOCK_DESCRIPTOR.length, ...pack(BLOCK_DESCRIPTOR, { blockLength }))
      send('MODE SELECT(6)', { pf: 1, parameterListLength: out.length }, { out })
      if (drive.surface.blockSize !== blockLength) throw new Error(`The drive did not take ${blockLength}`)
    },
    powerCycle: () => {
      bench.power(drive, false)
      bench.startReady()
    },
  }
}
