import type { Command } from 'commander'
import type { RunFlags } from '../run-scripts.ts'

export function register(program: Command): void {
  program
    .command('run')
    .description('run lab scripts and check their expectations')
    .argument('<file...>', 'YAML files of one or more scripts each')
    .option('--json', 'print every result as JSON')
    .option('--junit <file>', 'write a JUnit XML report as well')
    .option('--workspace <file>', "use and keep this workspace's drives, and record the run as a test session")
    .option('--only <text>', 'run only the scripts whose name contains this')
    .option('--verbose', 'show every step, with its status, sense and data')
    .addHelpText(
      'after',
      '\nExit status: 0 if every expectation holds, 1 if one does not, 2 if a script cannot be used.',
    )
    .action(async (files: string[], flags: RunFlags) => {
      const { runScriptFiles } = await import('../run-scripts.ts')
      await runScriptFiles(files, flags)
    })
}
