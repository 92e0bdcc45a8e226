import { EXIT_BAD_INPUT } from './exit-status.ts'
import { warn } from './output.ts'
import { runProgram } from './program.ts'

// A reader such as `head` may leave early. The command still finishes its files and gives its own exit status.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return
  warn(`The output could not be written: ${error.message}`)
  process.once('exit', () => (process.exitCode = EXIT_BAD_INPUT))
})
// With standard error gone, there is nowhere left to complain.
process.stderr.on('error', () => undefined)

void runProgram(process.argv.slice(2))
