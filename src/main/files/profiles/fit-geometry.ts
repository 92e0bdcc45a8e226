import { InputError } from '../../../engine/errors.ts'
import { MAX_CYLINDERS, MAX_HEADS, MAX_SECTORS, MAX_SECTORS_PER_TRACK } from '../../../engine/profile/medium-schema.ts'
import { counted } from '../../../engine/text/wording.ts'

/** Leaves room under the engine's limit for spares and for rounding up to whole tracks. */
export const MAX_FITTED_BLOCKS = MAX_SECTORS - 2 ** 24

const USUAL_HEADS = 8
const FEWEST_CYLINDERS = 64
const FEWEST_SECTORS = 8

export interface Shape {
  readonly heads: number
  readonly cylinders: number
}

export interface FittedGeometry {
  readonly heads: number
  readonly zones: readonly { cylinders: number; sectorsPerTrack: number }[]
  /** It has the heads and cylinders that the drive reported. */
  readonly isAsReported: boolean
}

/** One zone that holds `blocks` and the spares of each cylinder, in the reported shape if that is a possible one. */
export function fitGeometry(blocks: number, sparesPerCylinder: number, reported?: Shape): FittedGeometry {
  if (blocks > MAX_FITTED_BLOCKS) {
    throw new InputError(`${counted(blocks, 'block')} are over the limit of ${counted(MAX_FITTED_BLOCKS, 'block')}`)
  }
  const sectorsFor = ({ heads, cylinders }: Shape): number =>
    Math.max(FEWEST_SECTORS, Math.ceil((Math.ceil(blocks / cylinders) + sparesPerCylinder) / heads))
  const isPossible = (shape: Shape): boolean =>
    shape.heads >= 1 &&
    shape.heads <= MAX_HEADS &&
    shape.cylinders >= FEWEST_CYLINDERS &&
    shape.cylinders <= MAX_CYLINDERS &&
    sectorsFor(shape) <= MAX_SECTORS_PER_TRACK

  // Disks of every age have had about twice as many cylinders as sectors a cylinder.
  const usual = { heads: USUAL_HEADS, cylinders: Math.max(FEWEST_CYLINDERS, Math.round(Math.sqrt(2 * blocks))) }
  const shape = reported && isPossible(reported) ? reported : usual
  return {
    heads: shape.heads,
    zones: [{ cylinders: shape.cylinders, sectorsPerTrack: sectorsFor(shape) }],
    isAsReported: shape === reported,
  }
}
