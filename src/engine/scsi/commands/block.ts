import { READ_CAPACITY_DATA } from '../capacity.ts'
import { command, returning, type CommandLayout, type Transfer } from '../command-layout.ts'
import { DEFECT_FORMAT_NAMES, REASSIGN_LIST } from '../defect-lists.ts'
import { bits, flag, uint, type Field } from '../fields.ts'

export const LBA_6 = bits('lba', 'Logical block address', 1, 4, 21)
export const LBA_10 = uint('lba', 'Logical block address', 2, 4)
export const REL_ADR = flag('relAdr', 'RelAdr', 1, 0, {
  help: 'The address is a signed distance from the last block of the linked command before',
})
export const DPO = flag('dpo', 'DPO', 1, 4, { help: 'Disable page out: these blocks are not worth caching' })
export const FUA = flag('fua', 'FUA', 1, 3, { help: 'Force unit access: go to the medium, not the cache' })
export const BY_BLOCKS: Transfer = { unit: 'blocks', field: 'blocks' }

const BLOCKS_6 = uint('blocks', 'Transfer length', 4, 1, { help: 'In blocks; 0 means 256' })
const BLOCKS_10 = uint('blocks', 'Transfer length', 7, 2, { help: 'In blocks' })
const RANGE = uint('blocks', 'Number of blocks', 7, 2, { help: '0 means up to the last block' })
const BYT_CHK = flag('bytChk', 'BytChk', 1, 1, { help: 'Compare byte by byte, instead of checking the ECC alone' })
const IMMED = flag('immed', 'Immed', 1, 1, { help: 'Give status at once, before the work is done' })
const BYTE_LENGTH = uint('byteLength', 'Byte transfer length', 7, 2, { help: 'The block with its check bytes' })
const BY_BLOCKS_6: Transfer = { ...BY_BLOCKS, zeroMeans: 256 }
const BY_BYTE_LENGTH: Transfer = { unit: 'bytes', field: 'byteLength' }

function listFormat(byte: number): Field {
  return bits('defectListFormat', 'Defect list format', byte, 2, 3, { values: DEFECT_FORMAT_NAMES })
}

/** The commands of SCSI-2 clause 9 that deal with the medium. */
export const BLOCK_COMMANDS: readonly CommandLayout[] = [
  command(0x01, 'REZERO UNIT', 'Moves the heads to their home position'),
  command(0x04, 'FORMAT UNIT', 'Lays out all blocks afresh around the defects; all data is lost', {
    fields: [
      flag('fmtData', 'FmtData', 1, 4, { help: 'A defect list header follows, and perhaps defects' }),
      flag('cmpLst', 'CmpLst', 1, 3, { help: 'The list sent replaces the grown list' }),
      listFormat(1),
      uint('vendorSpecific', 'Vendor specific', 2, 1),
      uint('interleave', 'Interleave', 3, 2, { help: "0 asks for the drive's default" }),
    ],
    transfer: { unit: 'bytes', when: 'fmtData' },
    dataOut: 'format-list',
  }),
  command(0x07, 'REASSIGN BLOCKS', 'Moves the listed blocks to spares', {
    transfer: { unit: 'bytes' },
    dataOut: REASSIGN_LIST,
  }),
  command(0x08, 'READ(6)', 'Reads blocks', { fields: [LBA_6, BLOCKS_6], transfer: BY_BLOCKS_6, dataIn: 'blocks' }),
  command(0x0a, 'WRITE(6)', 'Writes blocks', { fields: [LBA_6, BLOCKS_6], transfer: BY_BLOCKS_6, dataOut: 'blocks' }),
  command(0x0b, 'SEEK(6)', 'Moves the heads to a block', { fields: [LBA_6] }),
  command(0x25, 'READ CAPACITY', 'Gives the last block address and the block length', {
    fields: [
      REL_ADR,
      LBA_10,
      flag('pmi', 'PMI', 8, 0, { help: 'Give the last block before the next delay, such as a seek' }),
    ],
    transfer: { unit: 'bytes', fixed: READ_CAPACITY_DATA.length },
    dataIn: READ_CAPACITY_DATA,
  }),
  command(0x28, 'READ(10)', 'Reads blocks', {
    fields: [DPO, FUA, REL_ADR, LBA_10, BLOCKS_10],
    transfer: BY_BLOCKS,
    dataIn: 'blocks',
  }),
  command(0x2a, 'WRITE(10)', 'Writes blocks', {
    fields: [DPO, FUA, REL_ADR, LBA_10, BLOCKS_10],
    transfer: BY_BLOCKS,
    dataOut: 'blocks',
  }),
  command(0x2b, 'SEEK(10)', 'Moves the heads to a block', { fields: [LBA_10] }),
  command(0x2e, 'WRITE AND VERIFY', 'Writes blocks and checks them on the medium', {
    fields: [DPO, BYT_CHK, REL_ADR, LBA_10, BLOCKS_10],
    transfer: BY_BLOCKS,
    dataOut: 'blocks',
  }),
  command(0x2f, 'VERIFY', 'Checks blocks on the medium', {
    fields: [DPO, BYT_CHK, REL_ADR, LBA_10, { ...BLOCKS_10, name: 'Verification length' }],
    transfer: { ...BY_BLOCKS, when: 'bytChk' },
    dataOut: 'blocks',
  }),
  command(0x33, 'SET LIMITS', 'Fences the rest of a linked chain into a range of blocks', {
    fields: [
      flag('rdInh', 'RdInh', 1, 1, { help: 'Forbid reading' }),
      flag('wrInh', 'WrInh', 1, 0, { help: 'Forbid writing' }),
      LBA_10,
      RANGE,
    ],
  }),
  command(0x34, 'PRE-FETCH', 'Reads blocks into the cache without sending them', {
    fields: [IMMED, REL_ADR, LBA_10, RANGE],
  }),
  command(0x35, 'SYNCHRONIZE CACHE', 'Writes cached blocks to the medium', { fields: [IMMED, REL_ADR, LBA_10, RANGE] }),
  command(
    0x37,
    'READ DEFECT DATA',
    'Gives the primary and grown defect lists',
    returning('defect-data', 7, 2, [
      flag('pList', 'PList', 2, 4, { help: "Include the factory's primary list" }),
      flag('gList', 'GList', 2, 3, { help: 'Include the grown list' }),
      listFormat(2),
    ]),
  ),
  command(0x3e, 'READ LONG', 'Reads one block with its check bytes', {
    fields: [flag('corrct', 'CORRCT', 1, 1, { help: 'Correct the data by ECC first' }), REL_ADR, LBA_10, BYTE_LENGTH],
    transfer: BY_BYTE_LENGTH,
    dataIn: 'raw',
  }),
  command(0x3f, 'WRITE LONG', 'Writes one block with check bytes given by the host', {
    fields: [REL_ADR, LBA_10, BYTE_LENGTH],
    transfer: BY_BYTE_LENGTH,
    dataOut: 'raw',
  }),
  command(0x41, 'WRITE SAME', 'Writes one block of data to a range of blocks', {
    fields: [
      flag('pbData', 'PBdata', 1, 2, { help: 'Begin each sector with its physical address' }),
      flag('lbData', 'LBdata', 1, 1, { help: 'Begin each block with its logical address' }),
      REL_ADR,
      LBA_10,
      RANGE,
    ],
    transfer: { unit: 'blocks', fixed: 1 },
    dataOut: 'blocks',
  }),
]
