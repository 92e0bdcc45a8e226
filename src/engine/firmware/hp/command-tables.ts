import { SECTOR_HEADER } from '../../media/defects/sector-header.ts'
import { command, returning, type CommandLayout, type Part } from '../../scsi/command-layout.ts'
import { standardCommand } from '../../scsi/commands/index.ts'
import { DEFECT_FORMAT_NAMES } from '../../scsi/defect-lists.ts'
import { bits, flag, uint, type Field, type Layout } from '../../scsi/fields.ts'
import { withFields } from '../../scsi/page-layout.ts'
import { logParts } from './log-tables.ts'
import { ESDI_STATUS_FLAGS } from './status-tables.ts'

const PHYSICAL_FORM = 'cylinder in two bytes, head, sector'
const ADDRESS = uint('lba', 'Address', 2, 4, { help: `A block, or with PHYS: ${PHYSICAL_FORM}` })
const PHYS = flag('phys', 'PHYS', 1, 0, { help: 'Addresses are physical' })

/** The address bytes of a vendor command's CDB, when they are physical. */
export const PHYSICAL_ADDRESS: Layout = {
  name: 'Physical address',
  length: 6,
  fields: [uint('cylinder', 'Cylinder', 2, 2), uint('head', 'Head', 4, 1), uint('sector', 'Sector', 5, 1)],
}

export const FIELD_KIND = { end: 0, header: 1, data: 2, check: 4 } as const

function fieldDescriptor(key: string, byte: number): Field[] {
  const values = { 0: 'End of the fields', 1: 'Sector header', 2: 'User data', 4: 'ECC and CRC' }
  return [
    bits(`${key}Kind`, 'Field descriptor', byte, 7, 3, { values }),
    bits(`${key}Length`, 'Field length', byte, 4, 13),
  ]
}

export const READ_FULL_HEADER: Layout = {
  name: 'READ FULL header',
  length: 10,
  fields: [
    uint('availableLength', 'Total available length', 0, 2, { help: 'The bytes after this field' }),
    ...['header', 'data', 'check', 'end'].flatMap((key, at) => fieldDescriptor(key, 2 + 2 * at)),
  ],
}

export const INTERFACE_STATUS: Layout = {
  name: 'Interface status',
  length: 3,
  fields: [
    flag('attention', 'Attention', 0, 3),
    flag('ready', 'Ready', 0, 2),
    flag('complete', 'Command complete', 0, 1),
    flag('selected', 'Disk drive selected', 0, 0),
    uint('derror', 'DERROR status code', 1, 1),
    ...ESDI_STATUS_FLAGS.map((field) => ({ ...field, byte: 2 })),
  ],
}

function headerParts(_cdb: unknown, data: Uint8Array): Part[] {
  const { length } = SECTOR_HEADER
  return Array.from({ length: Math.ceil(data.length / length) }, (_, at) => ({
    layout: SECTOR_HEADER,
    offset: at * length,
  }))
}

function modeSelect(name: 'MODE SELECT(6)' | 'MODE SELECT(10)'): CommandLayout {
  const standard = standardCommand(name)
  const help = 'Every MODE SELECT switches write protection on or off'
  return withFields(standard, [flag('writeProtect', 'Write protect', standard.length - 1, 7, { help })])
}

function changeId(opcode: number, name: string, idBits: number): CommandLayout {
  return command(opcode, name, 'Sets the SCSI ID that the drive takes at the next bus reset', {
    length: 6,
    fields: [
      flag('idcf', 'IDCF', 4, idBits, { values: { 0: 'Go by the pin-sets', 1: 'Take this ID' } }),
      bits('id', 'SCSI ID', 4, idBits - 1, idBits),
    ],
  })
}

export const COMMANDS: readonly CommandLayout[] = [
  modeSelect('MODE SELECT(6)'),
  modeSelect('MODE SELECT(10)'),
  changeId(0xc1, 'CHANGE SCSI ID', 3),
  changeId(0xc2, 'CHANGE WIDE SCSI ID', 4),
  command(0xed, 'REFORMAT TRACK', 'Formats one track; its data is lost', {
    length: 10,
    fields: [uint('lba', 'Physical block address', 2, 4, { help: `The track: ${PHYSICAL_FORM} (ignored)` })],
  }),
  command(0xee, 'READ HEADERS', 'Gives the sector headers of one track', {
    length: 10,
    ...returning(headerParts, 7, 2, [PHYS, ADDRESS]),
  }),
  command(0xef, 'INTERFACE CONTROL', "Sends an ESDI command to the drive's mechanism", {
    length: 10,
    fields: [
      flag('status', 'Status', 1, 0, { help: 'Also give two bytes of ESDI status' }),
      bits('esdiFunction', 'Command: function', 2, 7, 4, {
        values: { 0: 'Seek', 1: 'Recalibrate', 2: 'Request status' },
      }),
      bits('esdiParameter', 'Command: parameter', 2, 3, 12, { help: 'For a seek, the cylinder' }),
    ],
    transfer: { unit: 'bytes', fixed: INTERFACE_STATUS.length },
    dataIn: INTERFACE_STATUS,
  }),
  command(0xf0, 'READ FULL', 'Reads one sector uncorrected, with its header and check bytes', {
    length: 10,
    ...returning(
      () => [
        { layout: READ_FULL_HEADER, offset: 0 },
        { layout: SECTOR_HEADER, offset: READ_FULL_HEADER.length },
      ],
      7,
      2,
      [PHYS, ADDRESS],
    ),
  }),
  command(0xf1, 'MEDIA TEST', 'Reads or overwrites an area of the disk, with no data on the bus', {
    length: 10,
    fields: [
      flag('wrt', 'WRT', 1, 4, { help: 'Write, instead of reading' }),
      { ...PHYS, bit: 3 },
      flag('int', 'INT', 1, 2, { help: "With WRT: write the pattern 6DBh, instead of the buffer's first block" }),
      flag('rnd', 'RND', 1, 1, { help: 'Go on at random blocks' }),
      flag('rst', 'RST', 1, 0, { help: 'With RND: seed the random addresses from the address' }),
      ADDRESS,
      uint('blocks', 'Transfer length', 6, 3, { help: 'The blocks to test' }),
    ],
  }),
  command(0xf2, 'ACCESS LOG', 'Gives the maintenance log', {
    length: 10,
    ...returning(logParts, 7, 2, [flag('clear', 'Clear', 1, 1, { help: 'Empty the log once it is sent' }), PHYS]),
  }),
  command(0xfc, 'WRITE FULL', 'Writes one sector with a header and check bytes given by the host', {
    length: 10,
    fields: [PHYS, ADDRESS, uint('byteLength', 'Byte transfer length', 7, 2, { help: 'The sector size plus 26' })],
    transfer: { unit: 'bytes', field: 'byteLength' },
    dataOut: 'raw',
  }),
  command(0xfd, 'MANAGE PRIMARY', 'Deletes, replaces or adds to the primary defect list; all data is lost', {
    length: 10,
    fields: [
      flag('fmtData', 'FMTDTA', 1, 4, { help: 'A defect list follows; without one the primary list is deleted' }),
      flag('cmpLst', 'CMPLST', 1, 3, { help: 'The list sent replaces the primary list' }),
      bits('defectListFormat', 'Defect list format', 1, 2, 3, { values: DEFECT_FORMAT_NAMES }),
    ],
    transfer: { unit: 'bytes', when: 'fmtData' },
    dataOut: 'format-list',
  }),
  command(0xfe, 'EXECUTE DATA', "Runs a utility in the drive's ROM", {
    length: 10,
    fields: [
      flag('rst', 'RST', 1, 2, { help: 'Go on with a utility that has stopped' }),
      flag('exe', 'EXE', 1, 0, { help: 'Run the utility' }),
      bits('page', 'ROM page', 2, 2, 3, { help: '6 or 7' }),
      bits('jumpEntry', 'Jump entry', 3, 3, 4),
    ],
  }),
]
