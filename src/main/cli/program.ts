import { inspect } from 'node:util'
import { Command, CommanderError } from 'commander'
import { InputError } from '../../engine/errors.ts'
import { packageVersion } from '../package-root.ts'
import * as compare from './commands/compare.ts'
import * as decode from './commands/decode.ts'
import * as defects from './commands/defects.ts'
import * as sessions from './commands/sessions.ts'
import * as image from './commands/image.ts'
import * as iscsi from './commands/iscsi.ts'
import * as models from './commands/models.ts'
import * as open from './commands/open.ts'
import * as profile from './commands/profile.ts'
import * as replay from './commands/replay.ts'
import * as run from './commands/run.ts'
import * as serve from './commands/serve.ts'
import { EXIT_BAD_INPUT, EXIT_INTERNAL_ERROR } from './exit-status.ts'
import { warn } from './output.ts'

/** In the order of the help. Each loads what it needs only when it runs. */
const COMMANDS = [open, serve, iscsi, models, run, compare, sessions, decode, profile, defects, image, replay]

function createProgram(): Command {
  const program = new Command('disklab')
    .description('A workbench for emulated SCSI disks. With no command, it opens the workbench.')
    .version(packageVersion())
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride()
  for (const command of COMMANDS) command.register(program)
  return program
}

/** Not commander's default command, which would take a mistyped command for an argument of `open`. */
function withDefaultCommand(args: readonly string[]): readonly string[] {
  return args.length === 0 || /^--(workspace|port)(=|$)/.test(args[0]) ? ['open', ...args] : args
}

/** Runs one command line. It sets `process.exitCode` and never exits, which would cut off output to a pipe. */
export async function runProgram(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(withDefaultCommand(args), { from: 'user' })
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT
    } else if (error instanceof InputError) {
      warn(error.message)
      process.exitCode = EXIT_BAD_INPUT
    } else {
      warn(`Disk Lab met an error of its own. Please report it with these lines.\n${inspect(error)}`)
      process.exitCode = EXIT_INTERNAL_ERROR
    }
  }
}
