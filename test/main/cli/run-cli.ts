import { vi } from 'vitest'
import { runProgram } from '../../../src/main/cli/program.ts'

/** Runs a command line in this process, and gives what it printed and its exit status. */
export async function runCli(args: string[]) {
  const printed = { stdout: '', stderr: '' }
  const spies = (['stdout', 'stderr'] as const).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((chunk) => {
      printed[stream] += Buffer.from(chunk).toString()
      return true
    }),
  )
  try {
    await runProgram(args)
    return { status: Number(process.exitCode ?? 0), ...printed }
  } finally {
    process.exitCode = undefined
    for (const spy of spies) spy.mockRestore()
  }
}
