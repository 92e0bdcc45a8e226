import { z } from 'zod'
import { byte, count } from './values.ts'

export { eccSchema } from '../media/ecc/ecc-schema.ts'

export const MAX_CYLINDERS = 65_535
export const MAX_HEADS = 255
export const MAX_SECTORS_PER_TRACK = 4096
/** Half of the addresses below the CE space, which leaves room for rounding to whole tracks. */
export const MAX_SECTORS = 0x4000_0000
/** Entries in the P list, the G list or the list of damage. */
export const MAX_DEFECTS = 65_535

const sectorSize = z.int().min(128).max(8192)
const cylinders = count.max(MAX_CYLINDERS)
const sectors = count.max(MAX_SECTORS_PER_TRACK)
const turns = z.number().min(0).lt(1)
const sparesPer = z.enum(['track', 'cylinder', 'zone'])

const zoneSchema = z.strictObject({
  cylinders: cylinders.min(1),
  sectorsPerTrack: sectors.min(1),
  trackBytes: count
    .max(2 ** 26)
    .optional()
    .describe('Raw bytes a track. Default: just enough for the sectors'),
  trackSkew: sectors.optional().describe('Sectors from one head to the next. Default: from `skew`'),
  cylinderSkew: sectors.optional().describe("Sectors from a cylinder's last head to the next one's first"),
  firstSectorOffset: sectors.default(0).describe("Sectors from the index to sector 0 on the zone's first track"),
  reservedCylinders: cylinders.default(0).describe("Cylinders at the zone's front that hold no blocks"),
  reservedTracks: count.default(0).describe('Further such tracks'),
  spareCylinders: cylinders.default(0).describe("Spare cylinders at the zone's end, with `spares.per: zone`"),
  spareTracks: count.default(0).describe('Further spare tracks'),
})

export const FORMAT_PARAMETERS = [
  'sectorSize',
  'sectorsPerTrack',
  'tracksPerZone',
  'spareSectors',
  'alternateTracks',
  'cylinderSkew',
  'cylinders',
  'heads',
  'blockCount',
] as const

const geometryFields = z.strictObject({
  heads: z.int().min(1).max(MAX_HEADS).describe('Data heads'),
  zones: z.array(zoneSchema).min(1).max(256).describe('From the outermost in'),
  blocks: count.min(1).optional().describe('Capacity at `zoneSectorSize`; sectors left over become spares'),
  sectorSize: sectorSize.default(512).describe('Data bytes a sector, as shipped'),
  zoneSectorSize: sectorSize.optional().describe("The size that the zones' figures are for. Default: `sectorSize`"),
  sectorSizes: z
    .union([z.array(sectorSize).max(64), z.strictObject({ from: sectorSize, to: sectorSize, step: count.min(1) })])
    .default([])
    .describe('Further sizes that a format may choose'),
  sectorsPerBlock: z.array(z.int().min(1).max(64)).max(8).default([]).describe('Beside 1; a change needs no format'),
  sectorOverhead: count.max(1024).default(80).describe('Raw bytes a sector beside its data'),
  sectorOverheadBySize: z.record(z.string().regex(/^\d+$/), count.max(1024)).default({}),
  skew: z
    .strictObject({ track: turns.default(0), cylinder: turns.default(0) })
    .prefault({})
    .describe('Parts of a turn, rounded up to whole sectors'),
  sectorNumbers: z
    .enum(['logical', 'from-index'])
    .default('logical')
    .describe("Sector 0 of a physical address is the track's first in block order, or the one after the index"),
  spares: z
    .strictObject({
      per: sparesPer.default('cylinder').describe('`zone`: whole tracks are spared, from a pool in each zone'),
      sectors: sectors.default(0).describe('At the end of each track or cylinder'),
      alternateCylinders: cylinders.default(0).describe('A pool after the last block'),
      alternateTracks: count.default(0).describe('Further tracks in that pool'),
    })
    .prefault({}),
  ceCylinders: cylinders.default(0).describe('The innermost cylinders, addressed from block 80000000h'),
  selectable: z.array(z.enum(FORMAT_PARAMETERS)).default([]).describe('What a format takes from MODE SELECT'),
  untilFormatted: z
    .enum(['unchanged', 'new-capacity', 'unusable'])
    .default('unchanged')
    .describe('The drive between a change of format parameters and FORMAT UNIT'),
  partialMedium: z
    .enum(['track', 'cylinder', 'relocation'])
    .default('cylinder')
    .describe("Where READ CAPACITY with PMI stops; `relocation` is the cylinder's end or a reassigned block"),
})

export type GeometrySpec = z.infer<typeof geometryFields>

/** The first thing that makes a geometry impossible to format. */
function geometryProblem(geometry: GeometrySpec): { path: (string | number)[]; message: string } | undefined {
  const { heads, zones, spares, ceCylinders } = geometry
  const total = zones.reduce((sum, zone) => sum + zone.cylinders, 0)
  if (total > MAX_CYLINDERS) return { path: ['zones'], message: `must not have over ${MAX_CYLINDERS} cylinders` }
  const size = geometry.zoneSectorSize ?? geometry.sectorSize
  const rawSector = size + (geometry.sectorOverheadBySize[size] ?? geometry.sectorOverhead)
  const alternates = spares.alternateCylinders * heads + spares.alternateTracks
  let tracksLeft = (total - ceCylinders) * heads - alternates
  let blocks = 0
  for (const [index, zone] of zones.entries()) {
    const spareTracks = zone.spareCylinders * heads + zone.spareTracks
    const tracks = (zone.cylinders - zone.reservedCylinders) * heads - zone.reservedTracks - spareTracks
    if (tracks < 1) return { path: ['zones', index], message: 'has no track left for blocks' }
    if (spareTracks > 0 && spares.per !== 'zone') {
      return { path: ['zones', index], message: 'has spare tracks, which need `spares.per: zone`' }
    }
    if ((zone.trackBytes ?? Infinity) < zone.sectorsPerTrack * rawSector) {
      return { path: ['zones', index, 'trackBytes'], message: `is too small for sectors of ${rawSector} raw bytes` }
    }
    if (spares.sectors >= zone.sectorsPerTrack * (spares.per === 'track' ? 1 : heads)) {
      return { path: ['spares', 'sectors'], message: `leaves no room for blocks in zone ${index}` }
    }
    const used = Math.max(0, Math.min(tracks, tracksLeft - zone.reservedCylinders * heads - zone.reservedTracks))
    blocks += used * zone.sectorsPerTrack - Math.ceil(used / (spares.per === 'track' ? 1 : heads)) * spares.sectors
    tracksLeft -= zone.cylinders * heads
  }
  if (spares.per === 'zone' && spares.sectors + alternates > 0) {
    return { path: ['spares'], message: "with `per: zone` takes its spares from the zones' `spareTracks` only" }
  }
  if (ceCylinders > 0 && geometry.sectorsPerBlock.length > 0) {
    return { path: ['ceCylinders'], message: 'cannot be combined with blocks of several sectors' }
  }
  if (blocks < 1) return { path: ['spares'], message: 'and the CE space leave no room for blocks' }
  if (blocks >= MAX_SECTORS) return { path: ['zones'], message: `must hold fewer than ${MAX_SECTORS} sectors` }
  if ((geometry.blocks ?? 0) > blocks) return { path: ['blocks'], message: `is more than the zones hold (${blocks})` }
  return undefined
}

export const geometrySchema = geometryFields.superRefine((geometry, context) => {
  const problem = geometryProblem(geometry)
  if (problem) context.addIssue({ code: 'custom', ...problem })
})

const addressFormat = z.enum(['block', 'bytes-from-index', 'sector', 'logical-sector'])
const addressFormats = z.array(addressFormat).default(['block', 'bytes-from-index', 'sector'])
const formatOption = z.enum(['dpry', 'dcrt', 'stpf', 'ip', 'dsp'])

const formatSchema = z.strictObject({
  listFormats: addressFormats.describe('Of the D list. `block` is always taken for an empty one'),
  maxListBytes: count.max(0xffff).default(0xffff),
  ascending: z.boolean().default(false).describe('Refuse a D list that is out of order'),
  wholeTracks: z.boolean().default(true).describe('FFFFFFFFh in a descriptor means the whole track'),
  options: z.array(formatOption).default(formatOption.options).describe('Header bits that work, with FOV'),
  ignoredOptions: z.array(formatOption).default([]),
  certifies: z.boolean().default(false).describe('Unless DCRT decides'),
  slipsCertified: z.boolean().default(true).describe('False: what certification finds is relocated, never slipped'),
  stopsAtUnreadableList: z.boolean().default(true).describe('Unless STPF decides'),
  grownWithoutList: z.enum(['mapped', 'unmapped', 'erased']).default('mapped').describe('The G list without FmtData'),
  completeNeedsList: z.boolean().default(false).describe('Refuse CmpLst without FmtData'),
  maxInterleave: count.max(0xffff).default(0xffff).describe('Whatever is accepted, the drive formats 1:1'),
  fill: byte.default(0).describe('The data byte of a formatted sector'),
  fillFromCdb: z
    .union([z.boolean(), z.strictObject({ page: byte, field: z.string() })])
    .default(false)
    .describe('A CDB byte 2 other than zero replaces `fill`: always, or while this mode field is set'),
  savesAllPages: z.boolean().default(false).describe('Save every current mode page unless DSP is set'),
})

const reassignSchema = z.strictObject({
  maxBlocks: count.min(1).default(0x3fff),
  ascending: z.boolean().default(false).describe('Refuse a list that is out of order'),
  duplicates: z.enum(['move-again', 'move-once', 'refuse']).default('move-again'),
  checksRangeFirst: z.boolean().default(true).describe('False: the blocks listed before one out of range are moved'),
  data: z
    .enum(['recover', 'recover-or-raw', 'discard'])
    .default('recover')
    .describe("A listed block's data. What cannot be read becomes zeros, or with `recover-or-raw` is copied as read"),
})

export const defectsSchema = z
  .strictObject({
    primary: z
      .array(z.strictObject({ cylinder: count, head: count, sector: count.optional() }))
      .max(MAX_DEFECTS)
      .default([])
      .describe('The P list of every drive made from this profile. Without `sector`: the whole track'),
    slipAtFormat: z
      .array(sparesPer)
      .default(['track', 'cylinder', 'zone'])
      .describe('Values of `spares.per` that slip'),
    slipWhenGrown: z.boolean().default(false).describe('With spares on each track, a reassignment slips as well'),
    borrow: z.boolean().default(true).describe("Take the nearest cylinder's spare before the alternate tracks"),
    needsSpareSectors: z.boolean().default(false).describe('Formatted without any, the drive maps nothing out'),
    table: z
      .strictObject({
        entries: count.max(MAX_DEFECTS).default(MAX_DEFECTS),
        perRelocation: z.int().min(1).max(4).default(1).describe('Entries that a relocation takes; a slip takes one'),
      })
      .prefault({}),
    physicalBlocks: z.boolean().default(false).describe('A complete D list counts blocks as if there were no defects'),
    format: formatSchema.prefault({}),
    reassign: reassignSchema.prefault({}),
    report: z
      .strictObject({
        formats: z
          .array(addressFormat)
          .min(1)
          .default(['sector', 'bytes-from-index', 'block'])
          .describe('The first stands in for any other'),
        merged: z.boolean().default(false).describe('One ascending list; otherwise P before G'),
        bareHeaderCountsBoth: z.boolean().default(false).describe('With neither list asked for'),
        grownAtMiddle: z.boolean().default(false).describe("Bytes from index give the middle of a G entry's sector"),
      })
      .prefault({})
      .describe('READ DEFECT DATA'),
    translate: z
      .strictObject({
        from: addressFormats,
        to: addressFormats,
        blockInLastBytes: z.boolean().default(false).describe('Of the eight address bytes'),
        alternateFlags: z.enum(['as-found', 'never', 'always-track']).default('as-found').describe('ALTSEC and ALTTRK'),
      })
      .prefault({})
      .describe('Diagnostic page 40h'),
    long: z
      .strictObject({
        header: z.boolean().default(false).describe("The sector's six-byte ID field comes before its data"),
        truncatesRead: z.boolean().default(false).describe('READ LONG takes any length'),
      })
      .prefault({})
      .describe('READ LONG and WRITE LONG'),
  })
  .prefault({})

export type DefectsSpec = z.infer<typeof defectsSchema>
export type AddressFormat = z.infer<typeof addressFormat>
