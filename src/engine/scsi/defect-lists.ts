import type { Structure } from './command-layout.ts'
import { bits, flag, uint, type Layout } from './fields.ts'

export const DEFECT_FORMAT = { block: 0, bytesFromIndex: 4, sector: 5 } as const

export const DEFECT_FORMAT_NAMES = { 0: 'Block', 4: 'Bytes from index', 5: 'Physical sector', 6: 'Vendor specific' }

/** In place of a sector or of bytes from index. */
export const WHOLE_TRACK = 0xffffffff

const LIST_LENGTH = uint('defectListLength', 'Defect list length', 2, 2, { help: 'In bytes, without this header' })
const TRACK = [uint('cylinder', 'Cylinder', 0, 3), uint('head', 'Head', 3, 1)]
const OR_WHOLE_TRACK = { values: { [WHOLE_TRACK]: 'The whole track' } }

export const BLOCK_DEFECT: Layout = { name: 'Defect', length: 4, fields: [uint('block', 'Block address', 0, 4)] }

export const BYTES_FROM_INDEX_DEFECT: Layout = {
  name: 'Defect',
  length: 8,
  fields: [...TRACK, uint('bytesFromIndex', 'Bytes from index', 4, 4, OR_WHOLE_TRACK)],
}

export const SECTOR_DEFECT: Layout = {
  name: 'Defect',
  length: 8,
  fields: [...TRACK, uint('sector', 'Sector', 4, 4, OR_WHOLE_TRACK)],
}

/** Descriptors by defect list format. */
export const DEFECT_DESCRIPTORS: Readonly<Record<number, Layout | undefined>> = {
  [DEFECT_FORMAT.block]: BLOCK_DEFECT,
  [DEFECT_FORMAT.bytesFromIndex]: BYTES_FROM_INDEX_DEFECT,
  [DEFECT_FORMAT.sector]: SECTOR_DEFECT,
}

export const DEFECT_DATA_HEADER: Layout = {
  name: 'Defect list header',
  length: 4,
  fields: [
    flag('pList', 'PList', 1, 4, { help: 'The primary list is included' }),
    flag('gList', 'GList', 1, 3, { help: 'The grown list is included' }),
    bits('defectListFormat', 'Defect list format', 1, 2, 3, { values: DEFECT_FORMAT_NAMES }),
    LIST_LENGTH,
  ],
}

export const FORMAT_HEADER: Layout = {
  name: 'Defect list header',
  length: 4,
  fields: [
    flag('fov', 'FOV', 1, 7, { help: 'Format options valid: DPRY, DCRT, STPF, IP and DSP count' }),
    flag('dpry', 'DPRY', 1, 6, { help: 'Do not map out the primary list' }),
    flag('dcrt', 'DCRT', 1, 5, { help: 'Do not certify the medium' }),
    flag('stpf', 'STPF', 1, 4, { help: 'Stop if a defect list cannot be read' }),
    flag('ip', 'IP', 1, 3, { help: 'An initialization pattern follows' }),
    flag('dsp', 'DSP', 1, 2, { help: 'Do not save the mode pages' }),
    flag('immed', 'Immed', 1, 1, { help: 'Give status at once and format in the background' }),
    flag('vs', 'VS', 1, 0, { help: 'Vendor specific' }),
    LIST_LENGTH,
  ],
}

export const INITIALIZATION_PATTERN: Layout = {
  name: 'Initialization pattern descriptor',
  length: 4,
  fields: [
    bits('ipModifier', 'IP modifier', 0, 7, 2, {
      values: { 0: 'No header', 1: 'Block address in each logical block', 2: 'Block address in each physical block' },
    }),
    uint('patternType', 'Pattern type', 1, 1, { values: { 0: "The drive's default", 1: 'Repeat the pattern' } }),
    uint('patternLength', 'Initialization pattern length', 2, 2),
  ],
}

export const REASSIGN_LIST: Structure = {
  name: 'Defect list header',
  length: 4,
  fields: [LIST_LENGTH],
  entry: BLOCK_DEFECT,
}
