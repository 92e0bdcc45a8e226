import { z } from 'zod'

const reedSolomonSchema = z
  .strictObject({
    kind: z.literal('reed-solomon'),
    interleaves: z.int().min(1).max(16).describe('More are used for a sector too long for this many'),
    correctBytes: z.int().min(1).max(8).describe('Bad bytes corrected in an interleave; each costs two ECC bytes'),
    onTheFlyBytes: z.int().min(0).default(0).describe('Bad bytes in an interleave that are corrected unseen'),
    crossCheck: z.enum(['before-ecc', 'after-ecc']).describe('Where the two cross-check or CRC bytes are'),
    followsSpan: z.boolean().default(false).describe("Whether page 01h's correction span limits the correction"),
  })
  .refine((spec) => spec.onTheFlyBytes < spec.correctBytes, {
    path: ['onTheFlyBytes'],
    error: 'must be less than correctBytes',
  })

const burstSchema = z.strictObject({
  kind: z.literal('burst'),
  checkBytes: z.literal([6, 8]),
  correctBits: z.int().min(1).max(11).describe('The longest burst corrected'),
  followsSpan: z.boolean().default(false).describe("Whether page 01h's correction span limits the correction"),
})

export const eccSchema = z.discriminatedUnion('kind', [reedSolomonSchema, burstSchema])

export type EccSpec = z.infer<typeof eccSchema>
export type ReedSolomonSpec = z.infer<typeof reedSolomonSchema>
export type BurstSpec = z.infer<typeof burstSchema>
