import { command } from '../../scsi/command-layout.ts'
import { standardCommand } from '../../scsi/commands/index.ts'
import { flag, uint } from '../../scsi/fields.ts'
import { ERROR_RECOVERY_PAGE } from '../../scsi/mode-pages.ts'
import { withFields } from '../../scsi/page-layout.ts'
import type { VendorTables } from '../../scsi/vendor-tables.ts'

const LONG = {
  length: 10,
  fields: [uint('lba', 'Logical block address', 2, 4)],
  transfer: { unit: 'blocks', fixed: 1, extraBytes: 6 },
} as const

export const tables: VendorTables = {
  commands: [
    command(0xe8, 'READ LONG', 'Reads one block with its six ECC bytes', { ...LONG, dataIn: 'raw' }),
    command(0xea, 'WRITE LONG', 'Writes one block with six ECC bytes as given', { ...LONG, dataOut: 'raw' }),
    withFields(standardCommand('WRITE BUFFER'), [uint('parameterListLength', 'Byte transfer length', 7, 2)]),
    withFields(standardCommand('READ BUFFER'), [uint('allocationLength', 'Allocation length', 7, 2)]),
  ],
  modePages: [withFields(ERROR_RECOVERY_PAGE, [flag('eer', 'EEC', 2, 3, { help: 'Correct before retrying' })])],
}
