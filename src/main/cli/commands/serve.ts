import type { Command } from 'commander'
import type { ServeOptions } from '../../web/serve.ts'
import { wholeNumber } from '../options.ts'

export function register(program: Command): void {
  program
    .command('serve')
    .description('Serve the workbench to a browser on this machine')
    .option('--workspace <file>', 'the workspace to open, made if it is not there (default: the one last chosen)')
    .option('--port <number>', 'the port on 127.0.0.1 (default: a free one)', wholeNumber(0, 65535))
    .action(async (options: ServeOptions) => {
      const { serve } = await import('../../web/serve.ts')
      await serve(options)
    })
}
