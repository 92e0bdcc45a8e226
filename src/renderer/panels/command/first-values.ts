import { ADDRESS_FORMATS } from '../../../engine/media/defects/descriptors.ts'
import { SECTOR_HEADER } from '../../../engine/media/defects/sector-header.ts'
import { createCode } from '../../../engine/media/ecc/code.ts'
import type { Command } from '../../../engine/profile/dialect.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { findField, type Values } from '../../../engine/scsi/fields.ts'
import { LOG_PAGE_CONTROL } from '../../../engine/scsi/log-pages.ts'
import { ALL_PAGES } from '../../../engine/scsi/mode-data.ts'

const GENEROUS_ALLOCATION = 4096

const BY_FORMAT: Partial<Record<string, Values>> = {
  'in mode(6)': { pageCode: ALL_PAGES },
  'in mode(10)': { pageCode: ALL_PAGES },
  'in log': { pageControl: LOG_PAGE_CONTROL.cumulative },
  'out mode(6)': { pf: 1 },
  'out mode(10)': { pf: 1 },
  'out diagnostic': { selfTest: 1 },
}

/** A first guess at what READ LONG wants. It is wrong for a block of several sectors, and then the drive says by how much. */
function longLength({ defects, ecc }: Profile, blockSize: number): number {
  return (defects.long.header ? SECTOR_HEADER.length : 0) + blockSize + createCode(ecc, blockSize).checkBytes
}

/** Values with which a newly picked command does something useful. The address is kept from the command `before`. */
export function firstValues({ layout }: Command, before: Partial<Values>, profile: Profile, blockSize: number): Values {
  const format = layout.dataIn ?? layout.dataOut
  const largest = (key: string): number => 2 ** (findField(layout, key)?.bits ?? 0) - 1
  const kept = (key: string): number => ((before[key] ?? 0) <= largest(key) ? (before[key] ?? 0) : 0)
  return {
    lba: findField(layout, 'pmi') ? 0 : kept('lba'),
    blocks: kept('blocks') || 1,
    allocationLength: Math.min(largest('allocationLength'), GENEROUS_ALLOCATION),
    byteLength: findField(layout, 'byteLength') ? longLength(profile, blockSize) : 0,
    start: 1,
    ...(format === 'defect-data' && {
      pList: 1,
      gList: 1,
      defectListFormat: ADDRESS_FORMATS[profile.defects.report.formats[0]].code,
    }),
    ...(typeof format === 'string' && BY_FORMAT[`${layout.direction} ${format}`]),
  }
}
