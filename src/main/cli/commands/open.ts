import type { Command } from 'commander'
import { wholeNumber } from '../options.ts'
import { warn } from '../output.ts'

async function open(options: { workspace?: string; port?: number }): Promise<void> {
  const { runDesktop } = await import('../../desktop/run-desktop.ts')
  const outcome = await runDesktop(options.workspace)
  if ('status' in outcome) {
    process.exitCode = outcome.status
    return
  }
  warn(`${outcome.unavailable}, so Disk Lab serves its browser version.`)
  const { serve } = await import('../../web/serve.ts')
  await serve(options)
}

export function register(program: Command): void {
  program
    .command('open')
    .description('open the desktop app, or serve the browser version where it cannot run (the default)')
    .option('--workspace <file>', 'the workspace to open')
    .option('--port <number>', 'the port for the browser version', wholeNumber(0, 65535))
    .action(open)
}
