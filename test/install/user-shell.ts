import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { delimiter } from 'node:path'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'

const OURS = /^(npm_(package_|lifecycle_|config_local_prefix)|INIT_CWD$|NODE_ENV$|VITEST|DISKLAB_|(WAYLAND_)?DISPLAY$)/

/** A user's terminal with no display: the system's own Node, and nothing that npm or Vitest set up for us. */
export function userShell(dataFolder: string) {
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
    PATH: (process.env.PATH ?? '')
      .split(delimiter)
      .filter((folder) => !folder.includes('node_modules'))
      .join(delimiter),
    SSH_CONNECTION: 'as on macOS without a display',
    DISKLAB_HOME: dataFolder,
    npm_config_prefer_offline: 'true',
  }

  /** Gives the standard output, and rejects with all the output unless the status is 0. */
  async function run(cwd: string, command: string, ...args: string[]) {
    try {
      return (await promisify(execFile)(command, args, { cwd, env })).stdout
    } catch (error) {
      const { message, stdout } = error as { message: string; stdout: string }
      throw new Error(`${message}\n${stdout}`, { cause: error })
    }
  }

  /** Starts a server and waits for its URL. `interrupt` is Ctrl+C, which reaches every process of the group. */
  async function serve(cwd: string, command: string, ...args: string[]) {
    const child = spawn(command, args, { cwd, env, detached: true })
    const closed = once(child, 'close')
    let output = ''
    let running = true
    child.on('close', () => (running = false))
    const signal = (name: string) => running && child.pid !== undefined && process.kill(-child.pid, name)
    onTestFinished(() => void signal('SIGKILL'))

    const url = await new Promise<string>((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (text) => {
          output += String(text)
          const found = /http:\/\/127\.0\.0\.1:\d+\/\S+(?=\s)/.exec(output)
          if (found) resolve(found[0])
        })
      }
      closed.then(() => reject(new Error(`${command} ended without a URL:\n${output}`)), reject)
    })
    async function interrupt() {
      signal('SIGINT')
      const [status] = await closed
      return { status, output }
    }
    return { url, interrupt }
  }

  return { run, serve }
}
