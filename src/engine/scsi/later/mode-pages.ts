import { bits, flag, uint, type Layout } from '../fields.ts'
import { MODE_HEADER_10, modePage } from '../mode-data.ts'
import { CONTROL_PAGE } from '../mode-pages.ts'
import { withFields, type PageLayout } from '../page-layout.ts'

export const SPF = flag('spf', 'SPF', 0, 6, { help: 'Subpage format' })
export const LONG_LBA = flag('longLba', 'LONGLBA', 4, 0, { help: 'Block descriptors have 16 bytes' })
export const LATER_MODE_HEADER_10 = withFields(MODE_HEADER_10, [LONG_LBA])

export const MODE_SUBPAGE_HEADER: Layout = withFields(modePage(0, 'Mode subpage', 4, []), [
  SPF,
  uint('subpageCode', 'Subpage code', 1, 1),
  uint('pageLength', 'Page length', 2, 2),
])

/** Disks have given the density code's byte to the block count since SBC. */
export const SHORT_BLOCK_DESCRIPTOR: Layout = {
  name: 'Block descriptor',
  length: 8,
  fields: [uint('blockCount', 'Number of blocks', 0, 4), uint('blockLength', 'Block length', 5, 3)],
}

export const LONG_BLOCK_DESCRIPTOR: Layout = {
  name: 'Block descriptor',
  length: 16,
  fields: [uint('blockCount', 'Number of blocks', 0, 8), uint('blockLength', 'Block length', 12, 4)],
}

/** Pages from after SCSI-2, and older ones at the length to which they have grown. */
export const LATER_MODE_PAGES: readonly PageLayout[] = [
  withFields(CONTROL_PAGE, [
    bits('tst', 'TST', 2, 7, 3, { help: 'Task set type' }),
    flag('tmfOnly', 'TMF_ONLY', 2, 4),
    flag('dpicz', 'DPICZ', 2, 3),
    flag('dSense', 'D_SENSE', 2, 2, { help: 'Sense data has the descriptor format' }),
    flag('gltsd', 'GLTSD', 2, 1, { help: 'The drive does not save logs by itself' }),
    flag('nuar', 'NUAR', 3, 3),
    bits('qErr', 'QErr', 3, 2, 2),
    flag('rac', 'RAC', 4, 6),
    bits('uaInterlock', 'UA_INTLCK_CTRL', 4, 5, 2),
    flag('swp', 'SWP', 4, 3, { help: 'Software write protection' }),
    flag('ato', 'ATO', 5, 7),
    flag('tas', 'TAS', 5, 6),
    bits('autoloadMode', 'Autoload mode', 5, 2, 3),
    uint('busyTimeout', 'Busy timeout period', 8, 2, { help: 'In units of 100 ms' }),
    uint('selfTestTime', 'Extended self-test completion time', 10, 2, { help: 'In seconds' }),
  ]),
  modePage(0x1c, 'Informational exceptions control', 12, [
    flag('perf', 'PERF', 2, 7),
    flag('ebf', 'EBF', 2, 5),
    flag('ewasc', 'EWASC', 2, 4, { help: 'Enable warnings' }),
    flag('dExcpt', 'DEXCPT', 2, 3, { help: 'Disable failure prediction' }),
    flag('test', 'TEST', 2, 2),
    flag('ebackerr', 'EBACKERR', 2, 1),
    flag('logErr', 'LOGERR', 2, 0),
    bits('mrie', 'MRIE', 3, 3, 4, { help: 'Method of reporting informational exceptions' }),
    uint('intervalTimer', 'Interval timer', 4, 4, { help: 'In units of 100 ms' }),
    uint('reportCount', 'Report count', 8, 4),
  ]),
]

/** Pages that are only named, by code and subpage. */
export const OTHER_MODE_PAGE_NAMES: Readonly<Record<number, string | undefined>> = {
  0x0500: 'Flexible disk',
  0x0a01: 'Control extension',
  0x0b00: 'Medium types supported',
  0x1000: 'XOR control',
  0x1800: 'Protocol specific logical unit',
  0x1900: 'Protocol specific port',
  0x1901: 'Phy control and discover',
  0x1902: 'Shared port control',
  0x1a00: 'Power condition',
  0x1c01: 'Background control',
}
