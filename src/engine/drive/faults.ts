import { z } from 'zod'

const index = z.int().min(0)

/** A sector is named by the block that it now holds, or by its physical address. */
const place = {
  lba: index.optional(),
  at: z.strictObject({ cylinder: index, head: index, sector: index }).optional(),
}

/** Damage to one physical sector. It stays there through rewrites and formats. */
export const sectorFaultSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['unrecoverable', 'ecc-correctable']), ...place }),
  z.strictObject({
    kind: z.enum(['retry-recoverable', 'id-field', 'write-fault', 'seek-error']),
    /** Tries that fail on each access. Default: 1 for `retry-recoverable`, all for the others. */
    failures: z.int().min(1).max(255).optional(),
    ...place,
  }),
  /** Every read has `bits` flipped bits in a row, from bit `bit` of the data field, most significant first. */
  z.strictObject({ kind: z.literal('burst'), bit: index, bits: z.int().min(1), ...place }),
])

/** Trouble with the drive as a whole. `clear` takes it away again. */
export const driveFaultSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('self-test'), test: index.max(255).optional(), clear: z.boolean().optional() }),
  z.strictObject({ kind: z.enum(['saved-pages', 'primary-list', 'grown-list']), clear: z.boolean().optional() }),
  z.strictObject({ kind: z.literal('temperature'), celsius: z.number().min(-40).max(120) }),
  /** Cuts the power once: in the sector after this many have been written, or this far through a format. */
  z.strictObject({ kind: z.literal('power-loss-in-write'), afterSectors: index.optional() }),
  z.strictObject({ kind: z.literal('power-loss-in-format'), fraction: z.number().min(0).lt(1).optional() }),
])

export const faultSchema = z.discriminatedUnion('kind', [sectorFaultSchema, driveFaultSchema])

export type SectorFault = z.infer<typeof sectorFaultSchema>
export type DriveFault = z.infer<typeof driveFaultSchema>
export type Fault = SectorFault | DriveFault

export function isSectorFault(fault: Fault): fault is SectorFault {
  return sectorFaultSchema.options.some(({ shape }) => shape.kind.safeParse(fault.kind).success)
}
