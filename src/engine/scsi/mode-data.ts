import { bits, flag, uint, type Field, type Layout } from './fields.ts'
import type { PageLayout } from './page-layout.ts'

export const PAGE_CONTROL_NAMES = { 0: 'Current', 1: 'Changeable', 2: 'Default', 3: 'Saved' }
export const ALL_PAGES = 0x3f

function modeHeader(length: number, width: number): Layout {
  return {
    name: 'Mode parameter header',
    length,
    fields: [
      uint('modeDataLength', 'Mode data length', 0, width, { help: 'The bytes after this field; 0 in MODE SELECT' }),
      uint('mediumType', 'Medium type', width, 1),
      flag('wp', 'WP', width + 1, 7, { help: 'The medium is write protected' }),
      flag('dpoFua', 'DPOFUA', width + 1, 4, { help: 'The drive knows the DPO and FUA bits' }),
      uint('blockDescriptorLength', 'Block descriptor length', length - width, width),
    ],
  }
}

export const MODE_HEADER_6 = modeHeader(4, 1)
export const MODE_HEADER_10 = modeHeader(8, 2)

export const BLOCK_DESCRIPTOR: Layout = {
  name: 'Block descriptor',
  length: 8,
  fields: [
    uint('densityCode', 'Density code', 0, 1),
    uint('blockCount', 'Number of blocks', 1, 3, { help: '0 means all of them' }),
    uint('blockLength', 'Block length', 5, 3),
  ],
}

export const MODE_PAGE_HEADER: Layout = {
  name: 'Mode page',
  length: 2,
  fields: [
    flag('ps', 'PS', 0, 7, { help: 'The page can be saved; 0 in MODE SELECT' }),
    bits('pageCode', 'Page code', 0, 5, 6),
    uint('pageLength', 'Page length', 1, 1, { help: 'The bytes after this field' }),
  ],
}

/** `length` and the fields' offsets include the two header bytes, whose fields are added. */
export function modePage(code: number, name: string, length: number, fields: readonly Field[]): PageLayout {
  return { code, name, length, fields: [...MODE_PAGE_HEADER.fields, ...fields] }
}
