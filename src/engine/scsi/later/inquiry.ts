import { bits, flag, uint, type Layout } from '../fields.ts'
import { INQUIRY_DATA, vpdPage } from '../inquiry.ts'
import { withFields, type PageLayout } from '../page-layout.ts'

export const FIRST_LATER_VERSION = 3

/** INQUIRY data as SPC and its successors lay it out. */
export const LATER_INQUIRY_DATA: Layout = withFields(INQUIRY_DATA, [
  flag('normAca', 'NormACA', 3, 5),
  flag('hiSup', 'HiSup', 3, 4, { help: 'Hierarchical LUNs' }),
  flag('sccs', 'SCCS', 5, 7),
  flag('acc', 'ACC', 5, 6),
  bits('tpgs', 'TPGS', 5, 5, 2),
  flag('thirdPartyCopy', '3PC', 5, 3),
  flag('protect', 'Protect', 5, 0),
  flag('encServ', 'EncServ', 6, 6),
  flag('multiP', 'MultiP', 6, 4, { help: 'More than one port' }),
  flag('addr16', 'Addr16', 6, 0),
  bits('clocking', 'Clocking', 56, 3, 2),
  flag('qas', 'QAS', 56, 1),
  flag('ius', 'IUS', 56, 0),
  ...Array.from({ length: 8 }, (_, index) =>
    uint(`version${index + 1}Code`, `Version descriptor ${index + 1}`, 58 + index * 2, 2),
  ),
])

export const DEVICE_IDENTIFICATION = vpdPage(0x83, 'Device identification', 4)

export const BINARY_CODE_SET = 1

/** The designator follows it. */
export const DESIGNATOR_HEADER: Layout = {
  name: 'Designator',
  length: 4,
  fields: [
    bits('protocol', 'Protocol identifier', 0, 7, 4),
    bits('codeSet', 'Code set', 0, 3, 4, { values: { [BINARY_CODE_SET]: 'Binary', 2: 'ASCII', 3: 'UTF-8' } }),
    flag('piv', 'PIV', 1, 7),
    bits('association', 'Association', 1, 5, 2, {
      values: { 0: 'Logical unit', 1: 'Target port', 2: 'Target device' },
    }),
    bits('designatorType', 'Designator type', 1, 3, 4, {
      values: {
        0: 'Vendor specific',
        1: 'T10 vendor ID',
        2: 'EUI-64',
        3: 'NAA',
        4: 'Relative target port',
        5: 'Target port group',
        8: 'SCSI name string',
      },
    }),
    uint('designatorLength', 'Designator length', 3, 1),
  ],
}

export const BLOCK_LIMITS = vpdPage(0xb0, 'Block limits', 16, [
  flag('wsnz', 'WSNZ', 4, 0),
  uint('maximumCompareAndWrite', 'Maximum compare and write length', 5, 1),
  uint('optimalGranularity', 'Optimal transfer length granularity', 6, 2),
  uint('maximumTransfer', 'Maximum transfer length', 8, 4),
  uint('optimalTransfer', 'Optimal transfer length', 12, 4),
])

export const BLOCK_CHARACTERISTICS = vpdPage(0xb1, 'Block device characteristics', 6, [
  uint('rotationRate', 'Medium rotation rate', 4, 2, { values: { 0: 'Not reported', 1: 'Solid state' } }),
])

export const LATER_VPD_PAGES: readonly PageLayout[] = [
  DEVICE_IDENTIFICATION,
  vpdPage(0x86, 'Extended INQUIRY data', 4),
  vpdPage(0x87, 'Mode page policy', 4),
  vpdPage(0x88, 'SCSI ports', 4),
  vpdPage(0x89, 'ATA information', 4),
  BLOCK_LIMITS,
  BLOCK_CHARACTERISTICS,
  vpdPage(0xb2, 'Logical block provisioning', 4),
]
