import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { HEAP_FLAGS } from '../../bin/heap-flags.js'

const CLI = join(import.meta.dirname, '../../src/main/cli/main.ts')

export const FAMILIES = [
  { family: 'Quantum', model: 'quantum-xp34301s', vendor: 'QUANTUM' },
  { family: 'HP', model: 'hp-c3010', vendor: 'HP' },
  { family: 'Fujitsu', model: 'fujitsu-m2624s', vendor: 'FUJITSU' },
  { family: 'Maxtor', model: 'maxtor-xt-3280', vendor: 'MAXTOR' },
]

/** The first bytes of a target, for the `--image-opts` of qemu-img. */
export function rawDisk(url: string, bytes: number) {
  const [, , portal, target, lun] = url.split('/')
  return `driver=raw,size=${bytes},file.driver=iscsi,file.transport=tcp,file.portal=${portal},file.target=${target},file.lun=${lun}`
}

/** Runs a tool to its end. One that is missing throws; one that fails does not. */
export function tool(name: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  return new Promise<{ status: number; output: string }>((resolve, reject) => {
    const options = { encoding: 'latin1', maxBuffer: 2 ** 26, env: { ...process.env, ...env } } as const
    execFile(name, args, options, (error, stdout, stderr) => {
      if (error && typeof error.code !== 'number') reject(new Error(`${name} could not run: ${error.message}`))
      else resolve({ status: Number(error?.code ?? 0), output: stdout + stderr })
    })
  })
}

export async function succeed(name: string, ...args: string[]) {
  const { status, output } = await tool(name, args)
  if (status !== 0) throw new Error(`${name} ${args.join(' ')} ended with status ${status}:\n${output}`)
  return output
}

/** Starts `disklab iscsi` on a free port, and waits for its first URL. */
export async function startTarget(workspace: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(
    process.execPath,
    [...HEAP_FLAGS, CLI, 'iscsi', '--workspace', workspace, '--port', '0', ...args],
    {
      env: { ...process.env, ...env },
    },
  )
  let complaints = ''
  child.stderr.on('data', (text: Buffer) => (complaints += text.toString()))
  const closed = once(child, 'close')
  const url = await Promise.race([
    once(createInterface(child.stdout), 'line').then(([line]) => String(line)),
    closed.then(() => undefined),
  ])
  if (url === undefined) throw new Error(`disklab iscsi did not start: ${complaints}`)
  return {
    url,
    pid: Number(child.pid),
    async stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal)
      const [status] = await closed
      return { status, complaints }
    },
  }
}
