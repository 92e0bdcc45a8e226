import { Option, type Command } from 'commander'
import { DUMP_KINDS } from '../../../engine/scsi/decode/dump-kinds.ts'
import { wholeNumber } from '../options.ts'
import type { LoadOptions, MicrocodeOptions } from './profile-on-drive.ts'
import type * as actions from './profile-actions.ts'

type Actions = typeof actions

/** The actions need the catalogue and the engine, which take a while to load. */
function lazily<Args extends unknown[]>(pick: (all: Actions) => (...args: Args) => Promise<void> | void) {
  return async (...args: Args): Promise<void> => pick(await import('./profile-actions.ts'))(...args)
}

const DRIVE = ['--drive <drive>', 'by SCSI ID or name (default: the only one)'] as const
const OUT = ['--out <file>', 'write to this file instead of standard output'] as const
const ID = ['--id <id>', "the new profile's ID"] as const
const JSON_OUTPUT = ['--json', 'print JSON'] as const

export function register(program: Command): void {
  const profile = program.command('profile').description('check, show, clone, import, compare and load drive profiles')
  profile
    .command('check')
    .description('name the line, field and cause of every mistake in profile files')
    .argument('<file...>')
    .option(...JSON_OUTPUT)
    .action(lazily(({ check }) => check))
  profile
    .command('show')
    .description('list every value of a model or profile file, and where it comes from')
    .argument('<model-or-file>')
    .option('--variant <name>', 'the values of this board variant')
    .addOption(new Option('--only <source>', 'only values from this source').choices(['manual', 'observed', 'assumed']))
    .addOption(new Option('--yaml', 'print the whole profile as one file').conflicts(['only', 'json']))
    .addOption(new Option(...JSON_OUTPUT).conflicts('only'))
    .action(lazily(({ show }) => show))
  profile
    .command('schema')
    .description('print the JSON Schema of profile files')
    .option(...OUT)
    .action(lazily(({ schema }) => schema))
  profile
    .command('clone')
    .description("make a profile from a real drive's hex dumps")
    .requiredOption('--inquiry <file>', 'from sg_inq -HHHH')
    .option('--vpd <file...>', 'from sg_vpd -HHHH, one or more pages a file')
    .option('--modes <file>', 'from sg_modes -a -HHH')
    .option('--changeable <file>', 'from sg_modes -a --control=1 -HHH')
    .option('--capacity <file>', 'from sg_readcap -H')
    .option('--base <model>', 'the model that supplies all else (default: generic)')
    .option(...ID)
    .option('--name <name>', "the new profile's name")
    .option(...OUT)
    .action(lazily(({ clone }) => clone))
  profile
    .command('import')
    .description("make profiles from PiSCSI's catalogue or .properties, or from SCSI2Pi's configuration")
    .argument('<file>')
    .option('--drive <name>', 'which drive, if the file has several')
    .option('--blocks <count>', 'the capacity, if the file gives none', wholeNumber(1))
    .option(...ID)
    .option(...OUT)
    .addOption(new Option('--out-dir <folder>', 'write a file for every drive').conflicts(['out', 'id']))
    .addOption(new Option('--list', 'only list the drives').conflicts(['drive', 'out', 'outDir']))
    .action(lazily(({ importProfiles }) => importProfiles))
  profile
    .command('compare')
    .description('compare two profiles, two dumps, or a dump and a profile, field by field; exits 1 if they differ')
    .argument('<left>', 'a model, a profile file or a dump')
    .argument('<right>')
    .addOption(new Option('--as <kind>', 'what the dumps hold').choices(DUMP_KINDS))
    .option('--model <id>', "decode two dumps with this model's tables")
    .option(...JSON_OUTPUT)
    .action(lazily(({ compare }) => compare))
  profile
    .command('load')
    .description("load another firmware profile onto a workspace's drive, keeping its media")
    .argument('<workspace>', 'a .disklab file')
    .argument('<model-or-file>')
    .option(...DRIVE)
    .option('--variant <name>', "the board (default: the drive's, if the profile has it)")
    .option(...JSON_OUTPUT)
    .action(async (workspace: string, model: string, options: LoadOptions) => {
      const { load } = await import('./profile-on-drive.ts')
      load(workspace, model, options)
    })
  profile
    .command('microcode')
    .description("download a file to a workspace's drive with WRITE BUFFER; exits 1 if the drive refuses it")
    .argument('<workspace>', 'a .disklab file')
    .argument('<file>')
    .option(...DRIVE)
    .option('--no-save', 'keep it only until the power goes')
    .option(...JSON_OUTPUT)
    .action(async (workspace: string, file: string, options: MicrocodeOptions) => {
      const { microcode } = await import('./profile-on-drive.ts')
      await microcode(workspace, file, options)
    })
}
