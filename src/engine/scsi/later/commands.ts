import { command, returning, type CommandDefinition, type CommandLayout } from '../command-layout.ts'
import { BY_BLOCKS, DPO, FUA } from '../commands/block.ts'
import { standardCommand } from '../commands/index.ts'
import { bits, flag, uint, type Field, type Layout } from '../fields.ts'
import { withFields, withoutFields } from '../page-layout.ts'

export const READ_CAPACITY_16_DATA: Layout = {
  name: 'Capacity',
  length: 32,
  fields: [
    uint('lastLba', 'Last logical block address', 0, 8),
    uint('blockLength', 'Block length', 8, 4),
    bits('pType', 'P_TYPE', 12, 3, 3),
    flag('protEn', 'PROT_EN', 12, 0),
    bits('protectionExponent', 'P_I_EXPONENT', 13, 7, 4),
    bits('physicalExponent', 'Logical blocks per physical block exponent', 13, 3, 4),
    flag('lbpme', 'LBPME', 14, 7),
    flag('lbprz', 'LBPRZ', 14, 6),
    bits('lowestAlignedLba', 'Lowest aligned logical block address', 14, 5, 14),
  ],
}

export const LUN_LIST = {
  name: 'LUN list header',
  length: 8,
  fields: [uint('listLength', 'LUN list length', 0, 4)],
  entry: { name: 'Logical unit', length: 8, fields: [uint('lun', 'LUN', 0, 2)] },
}

const RANGE_12 = [uint('lba', 'Logical block address', 2, 4), uint('blocks', 'Transfer length', 6, 4)]
const RANGE_16 = [uint('lba', 'Logical block address', 2, 8), uint('blocks', 'Transfer length', 10, 4)]
const GROUP_16 = bits('group', 'Group number', 14, 5, 6)
const PROTECT = bits('protect', 'Protection', 1, 7, 3)
const BYT_CHK = bits('bytChk', 'BytChk', 1, 2, 2)

function later(opcode: number, name: string, help: string, definition: CommandDefinition): CommandLayout {
  return withoutFields(command(opcode, name, help, definition), ['lun'])
}

function moving(direction: 'dataIn' | 'dataOut', fields: Field[]): CommandDefinition {
  return { fields: [PROTECT, DPO, ...fields], transfer: BY_BLOCKS, [direction]: 'blocks' }
}

const SUBPAGE = uint('subpageCode', 'Subpage code', 3, 1)

/** Commands from after SCSI-2, and older ones with the fields that they have gained. No drive has them. */
export const LATER_COMMANDS: readonly CommandLayout[] = [
  withFields(standardCommand('INQUIRY'), [uint('allocationLength', 'Allocation length', 3, 2)]),
  withFields(standardCommand('REQUEST SENSE'), [flag('desc', 'DESC', 1, 0, { help: 'Use the descriptor format' })]),
  withFields(standardCommand('MODE SENSE(6)'), [SUBPAGE]),
  withFields(standardCommand('MODE SENSE(10)'), [flag('llbaa', 'LLBAA', 1, 4), SUBPAGE]),
  withFields(standardCommand('LOG SENSE'), [SUBPAGE]),
  later(0x88, 'READ(16)', 'Reads blocks', moving('dataIn', [FUA, ...RANGE_16, GROUP_16])),
  later(0x8a, 'WRITE(16)', 'Writes blocks', moving('dataOut', [FUA, ...RANGE_16, GROUP_16])),
  later(0x8e, 'WRITE AND VERIFY(16)', 'Writes and checks blocks', moving('dataOut', [BYT_CHK, ...RANGE_16, GROUP_16])),
  later(0x8f, 'VERIFY(16)', 'Checks blocks', {
    ...moving('dataOut', [BYT_CHK, ...RANGE_16, GROUP_16]),
    transfer: { ...BY_BLOCKS, when: 'bytChk' },
  }),
  later(0x91, 'SYNCHRONIZE CACHE(16)', 'Writes cached blocks to the medium', {
    fields: [flag('immed', 'Immed', 1, 1), ...RANGE_16, GROUP_16],
  }),
  later(0x93, 'WRITE SAME(16)', 'Writes one block of data to a range of blocks', {
    fields: [PROTECT, flag('anchor', 'ANCHOR', 1, 4), flag('unmap', 'UNMAP', 1, 3), ...RANGE_16, GROUP_16],
    transfer: { unit: 'blocks', fixed: 1 },
    dataOut: 'blocks',
  }),
  later(
    0xa0,
    'REPORT LUNS',
    'Lists the logical units',
    returning(LUN_LIST, 6, 4, [uint('selectReport', 'Select report', 2, 1)]),
  ),
  later(0xa8, 'READ(12)', 'Reads blocks', moving('dataIn', [FUA, ...RANGE_12])),
  later(0xaa, 'WRITE(12)', 'Writes blocks', moving('dataOut', [FUA, ...RANGE_12])),
]

export const SERVICE_ACTION = bits('serviceAction', 'Service action', 1, 4, 5)
export const READ_CAPACITY_16_ACTION = 0x10

export const READ_CAPACITY_16 = later(
  0x9e,
  'READ CAPACITY(16)',
  'Gives the last block address and the block length',
  returning(READ_CAPACITY_16_DATA, 10, 4, [SERVICE_ACTION, RANGE_16[0], flag('pmi', 'PMI', 14, 0)]),
)

/** Commands that are only named. */
export const OTHER_COMMAND_NAMES: Readonly<Record<number, string | undefined>> = {
  0x18: 'COPY',
  0x30: 'SEARCH DATA HIGH',
  0x31: 'SEARCH DATA EQUAL',
  0x32: 'SEARCH DATA LOW',
  0x36: 'LOCK UNLOCK CACHE',
  0x39: 'COMPARE',
  0x3a: 'COPY AND VERIFY',
  0x42: 'UNMAP',
  0x48: 'SANITIZE',
  0x5e: 'PERSISTENT RESERVE IN',
  0x5f: 'PERSISTENT RESERVE OUT',
  0x7f: 'VARIABLE LENGTH',
  0x83: 'THIRD-PARTY COPY OUT',
  0x84: 'THIRD-PARTY COPY IN',
  0x85: 'ATA PASS-THROUGH(16)',
  0x89: 'COMPARE AND WRITE',
  0x90: 'PRE-FETCH(16)',
  0x9e: 'SERVICE ACTION IN(16)',
  0x9f: 'SERVICE ACTION OUT(16)',
  0xa1: 'ATA PASS-THROUGH(12)',
  0xa2: 'SECURITY PROTOCOL IN',
  0xa3: 'MAINTENANCE IN',
  0xa4: 'MAINTENANCE OUT',
  0xae: 'WRITE AND VERIFY(12)',
  0xaf: 'VERIFY(12)',
  0xb5: 'SECURITY PROTOCOL OUT',
  0xb7: 'READ DEFECT DATA(12)',
}
