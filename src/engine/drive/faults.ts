import { z } from 'zod'

const index = z.int().min(0)

/** A sector is named by the block that it now holds, or by its physical address. */
const place = {
  lba: index.optional(),
  at: z.strictObject({ cylinder: index, head: index, sector: index }).optional(),
}

/** What exactly is wrong, for drives whose sense tells it. Without a cause a fault is of the usual sort. */
export const CAUSES = {
  data: ['no-sync'],
  id: ['no-sync', 'wrong-block'],
  seek: ['wrong-cylinder', 'timeout', 'off-track'],
  list: ['damaged'],
  hardware: [
    'electronics',
    'index',
    'calibration',
    'motor-start',
    'motor-speed',
    'motor-current',
    'actuator',
    'supply',
  ],
} as const

export type FaultCause<Of extends keyof typeof CAUSES = keyof typeof CAUSES> = (typeof CAUSES)[Of][number]

/** Tries that fail on each access. Default: 1 for `retry-recoverable`, all for the others. */
const failures = z.int().min(1).max(255).optional()
const clear = z.boolean().optional()

/** Damage to one physical sector. It stays there through rewrites and formats. */
export const sectorFaultSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('unrecoverable'), cause: z.enum(CAUSES.data).optional(), ...place }),
  z.strictObject({ kind: z.literal('ecc-correctable'), ...place }),
  z.strictObject({ kind: z.literal('retry-recoverable'), failures, cause: z.enum(CAUSES.data).optional(), ...place }),
  z.strictObject({ kind: z.literal('id-field'), failures, cause: z.enum(CAUSES.id).optional(), ...place }),
  z.strictObject({ kind: z.literal('write-fault'), failures, ...place }),
  z.strictObject({ kind: z.literal('seek-error'), failures, cause: z.enum(CAUSES.seek).optional(), ...place }),
  /** Every read has `bits` flipped bits in a row, from bit `bit` of the data field, most significant first. */
  z.strictObject({ kind: z.literal('burst'), bit: index, bits: z.int().min(1), ...place }),
])

/** Trouble with the drive as a whole. `clear` takes it away again. */
export const driveFaultSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('self-test'), test: index.max(255).optional(), clear }),
  z.strictObject({ kind: z.literal('saved-pages'), clear }),
  z.strictObject({ kind: z.enum(['primary-list', 'grown-list']), cause: z.enum(CAUSES.list).optional(), clear }),
  z.strictObject({ kind: z.literal('hardware'), cause: z.enum(CAUSES.hardware).optional(), clear }),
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
