import type { Command } from 'commander'
import type { CompareFlags } from '../compare-models.ts'

export function register(program: Command): void {
  program
    .command('compare')
    .description('run a script on several models and show where they differ')
    .argument('<script>', "a lab script; each model takes the place of its first drive's")
    .requiredOption('--models <a,b,...>', 'two or more built-in models or profile files')
    .option('--times', "show each step's time on each model as well")
    .option('--json', 'print JSON')
    .action(async (file: string, flags: CompareFlags) => {
      const { compareModels } = await import('../compare-models.ts')
      compareModels(file, flags)
    })
}
