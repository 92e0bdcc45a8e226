import { type Command, Option } from 'commander'
import { SESSION_FORMAT_NAMES } from '../../../shared/session-formats.ts'
import { wholeNumber } from '../options.ts'
import type { ExportOptions } from '../session-export.ts'

export function register(program: Command): void {
  program
    .command('export')
    .description('write a test session as a report, a script, a table, a packet capture or a waveform')
    .argument('<workspace>', 'a .disklab file')
    .addOption(new Option('--format <format>', 'what to write').choices(SESSION_FORMAT_NAMES).makeOptionMandatory())
    .requiredOption('--out <file>', 'the file to write')
    .option('--session <id>', 'which test session (default: the latest)', wholeNumber(1, 2 ** 20))
    .addOption(new Option('--bus <port>', 'the bus that a waveform shows').choices(['A', 'B']).default('A'))
    .action(async (workspace: string, options: ExportOptions) => {
      const { runExport } = await import('../session-export.ts')
      await runExport(workspace, options)
    })
  program
    .command('sessions')
    .description("list a workspace's test sessions, newest first")
    .argument('<workspace>', 'a .disklab file')
    .option('--json', 'print JSON')
    .action(async (workspace: string, options: { json?: boolean }) => {
      const { listSessions } = await import('../session-export.ts')
      listSessions(workspace, options)
    })
}
