import { type Command, Option } from 'commander'
import { IMAGE_TARGETS } from '../../files/images/target-names.ts'
import type { ExportOptions, ImportOptions } from '../image-transfer.ts'
import { wholeNumber } from '../options.ts'

const HIGHEST_ID = 15
const DRIVE_HELP = 'by SCSI ID or name (default: the only one)'

export function register(program: Command): void {
  const image = program.command('image').description('move raw disk images into and out of a workspace')
  image
    .command('import')
    .description("replace a drive's blocks with a raw image, or add a drive that holds it")
    .argument('<workspace>', 'a .disklab file; with --model it is made if need be')
    .argument('<image>')
    .addOption(new Option('--drive <drive>', DRIVE_HELP).conflicts(['model', 'variant', 'id']))
    .option('--model <id>', 'add a drive of this built-in model or profile file')
    .option('--variant <name>', "the new drive's board")
    .option('--id <number>', "the new drive's SCSI ID (default: the lowest free one)", wholeNumber(0, HIGHEST_ID))
    .option('--json', 'print JSON')
    .action(async (workspace: string, file: string, options: ImportOptions) => {
      const { runImport } = await import('../image-transfer.ts')
      await runImport(workspace, file, options)
    })
  image
    .command('export')
    .description("write a drive's blocks as a raw image; exits with 1 if some are unreadable")
    .argument('<workspace>', 'a .disklab file')
    .requiredOption('--out <path>', 'a file for raw and chd, a folder for the others')
    .addOption(new Option('--for <target>', 'what will use it').choices(IMAGE_TARGETS).default('raw'))
    .option('--drive <drive>', DRIVE_HELP)
    .option('--id <number>', "the SCSI ID in names and settings (default: the drive's)", wholeNumber(0, HIGHEST_ID))
    .option('--json', 'print JSON')
    .action(async (workspace: string, options: ExportOptions) => {
      const { runExport } = await import('../image-transfer.ts')
      await runExport(workspace, options)
    })
}
