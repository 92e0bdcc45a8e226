import { z } from 'zod'
import { byte, count, milliseconds, section } from './values.ts'

const distance = z.int().min(1)
const kilobytes = z.int().min(1).max(65_536)

const seekFiguresSchema = z
  .strictObject({
    oneTrackMs: milliseconds,
    averageMs: milliseconds.describe('Over all pairs of cylinders'),
    fullMs: milliseconds,
    thirdStrokeMs: milliseconds.optional(),
    outerAverage: z
      .strictObject({ cylinders: distance.min(3), ms: milliseconds })
      .optional()
      .describe('The average within this many cylinders'),
  })
  .refine(
    (seek) => seek.oneTrackMs < seek.averageMs && seek.averageMs < seek.fullMs,
    'needs oneTrackMs below averageMs, and averageMs below fullMs',
  )
  .refine(
    (seek) => seek.thirdStrokeMs === undefined || seek.outerAverage === undefined,
    'takes thirdStrokeMs or outerAverage, not both; use seekTable for more points',
  )

const seekTableSchema = z
  .array(z.tuple([distance, milliseconds]))
  .min(1)
  .max(10_000)
  .refine(
    (table) => table.every(([cylinders], index) => index === 0 || cylinders > table[index - 1][0]),
    'must be in ascending order of distance',
  )

export const timingSchema = z
  .strictObject({
    rpm: z.number().min(100).max(100_000),
    seek: seekFiguresSchema.optional().describe("A data sheet's figures, settling included"),
    seekTable: seekTableSchema.optional().describe('Measured [cylinders, ms] pairs; used in place of `seek`'),
    headSwitchMs: milliseconds.default(0),
    writeSettleMs: milliseconds.default(0).describe('Added to a seek that a write follows'),
    stepWriteSettleMs: milliseconds
      .optional()
      .describe('The same for a head switch or a one-cylinder seek. Default: writeSettleMs'),
    recalibrateMs: milliseconds.optional().describe('Finding cylinder 0 after a seek error. Default: two full seeks'),
    rezeroRecalibrates: z.boolean().default(false).describe('False: REZERO UNIT is a plain seek'),
    commandOverheadMs: milliseconds.default(0.5).describe('Decoding a command'),
    readHitOverheadMs: milliseconds.optional().describe('Default: commandOverheadMs'),
    readStatusMs: milliseconds.default(0).describe("From a read's last byte to its status"),
    writeDataMs: milliseconds.default(0).describe('From decoding a write, when the seek starts, to its data phase'),
    writeSetupMs: milliseconds.default(0).describe('The least time from a block being in the buffer to writing it'),
    writeStatusMs: milliseconds.default(0).describe("From a write's last sector until it reselects for its status"),
    leastDisconnectMs: milliseconds.default(0).describe('The shortest time that a transfer stays off the bus'),
    writeDisconnectMs: milliseconds
      .optional()
      .describe('A write that follows a write elsewhere leaves the bus for this long before it takes its data'),
    seeksOnZeroLength: z
      .array(z.enum(['read', 'write', 'verify']))
      .default([])
      .describe('Commands that move the heads for a length of 0'),
    seekEndsEarly: z.boolean().default(false).describe('An unlinked SEEK that may not disconnect ends at once'),
  })
  .refine((timing) => timing.seek !== undefined || timing.seekTable !== undefined, 'needs seek or seekTable')

/** Mode pages 02h and 08h, where the drive has them, override the values that they also hold. */
export const cacheSchema = z
  .strictObject({
    kilobytes: kilobytes.default(64).describe('Shared out among the segments'),
    segments: z.int().min(1).max(64).default(1),
    transferKilobytes: kilobytes.optional().describe('How much of a segment one transfer may fill. Default: all'),
    writeKilobytes: kilobytes.optional().describe('A separate write buffer. Default: a write takes a segment'),
    readCache: z.boolean().default(true).describe('False: the buffer only matches speeds'),
    readAheadBlocks: count.optional().describe("Overrides page 08h's maximum. Default: that, or a segment"),
    writeCache: z.boolean().default(false),
    writtenData: z
      .enum(['drop', 'update', 'keep'])
      .default('drop')
      .describe('A write drops the cached blocks it overlaps, updates them, or is itself kept for later reads'),
    fullRatio: byte.default(0).describe('In 256ths; 0 is one block'),
    emptyRatio: byte.default(0x80).describe('In 256ths; 0 is one block'),
    strictLru: z
      .boolean()
      .default(false)
      .describe('A transfer takes the least recently used segment even if another is empty'),
    fullRatioOf: z
      .enum(['buffer', 'transfer'])
      .default('buffer')
      .describe('`transfer`: of the read itself when it is shorter than the buffer'),
    fullRatioRounds: z.enum(['up', 'down']).default('up'),
    whenEmpty: z
      .enum(['disconnect', 'inactivity-limit', 'hold'])
      .default('disconnect')
      .describe("When a read runs dry: leave the bus, wait up to page 02h's bus inactivity limit, or keep the bus"),
    honoursTimeLimits: z.boolean().default(true).describe("Page 02h's connect and disconnect time limits apply"),
    compareLimitBytes: count.optional().describe('The most that BytChk may compare'),
  })
  .prefault({})

const causes = z.array(z.enum(['retry', 'ecc', 'id']))

/** Mode pages 01h and 07h, where the drive has them, override the retry counts. */
export const recoverySchema = z
  .strictObject({
    readRetries: byte.default(8),
    writeRetries: byte.optional().describe('Default: as for reads'),
    seekRetries: byte.default(2),
    extraRetries: byte.default(0).describe('Made before those that page 01h counts'),
    earlyCorrectionRetries: byte.default(0).describe('Rereads that EER still makes, to see the same syndrome twice'),
    correctionMs: milliseconds.default(1).describe('A correction that is not made on the fly'),
    retryOffsets: z.array(z.int()).max(255).default([]).describe('Head offset of each read retry, repeating'),
    reseekEvery: byte.default(0).describe('Every nth retry recalibrates first; 0 is never'),
    stopSendsBlock: z
      .enum(['always', 'with-tb'])
      .default('always')
      .describe('Whether the recovered block at which DTE stops a read is sent'),
    reallocation: z
      .strictObject({
        onRead: causes
          .default(['ecc'])
          .describe('What ARRE acts on: a block recovered by `retry` or `ecc`, or an `id` field that never reads'),
        onWrite: causes.default(['id']).describe('What AWRE acts on'),
        inWriteSame: z.boolean().default(true).describe('AWRE holds for WRITE SAME too'),
        perCommand: count.optional().describe('Default: no limit'),
        overridesEarlyCorrection: z.boolean().default(false).describe('With ARRE, EER is ignored'),
        rewritesFirst: z
          .boolean()
          .default(false)
          .describe('A corrected block moves only if rewriting does not cure it'),
        retryRounds: z.int().min(1).max(8).default(1).describe('With ARRE, the retries are repeated this many times'),
      })
      .prefault({}),
    section: section.optional(),
  })
  .prefault({})

export type TimingSpec = z.infer<typeof timingSchema>
export type RecoverySpec = z.infer<typeof recoverySchema>
