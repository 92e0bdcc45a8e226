import type { TransferOptions } from '../files/images/slices.ts'
import { EXIT_INTERRUPTED } from './exit-status.ts'
import { warn } from './output.ts'
import { untilSignalled } from './signals.ts'

/** Shows progress on a terminal, and lets a signal cancel the work in good order. Undefined if one did. */
export async function cancellable<Result>(
  work: (options: TransferOptions) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController()
  void untilSignalled().then(() => controller.abort())
  let shown = ''
  const show = (text: string): void => {
    if (process.stderr.isTTY && text !== shown) process.stderr.write(`${text.padEnd(4)}\r`)
    shown = text
  }
  try {
    return await work({ signal: controller.signal, onProgress: (fraction) => show(`${Math.floor(fraction * 100)}%`) })
  } catch (error) {
    if (!controller.signal.aborted) throw error
    warn('Cancelled; nothing was changed.')
    process.exitCode = EXIT_INTERRUPTED
    return undefined
  } finally {
    show('')
  }
}
