import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { electronBinary, electronPackage, hasDisplay } from '../src/main/desktop/electron-binary.ts'

const DOWNLOAD_LIMIT_MS = 10 * 60_000

/** Downloads Electron's binary, but only where a window can open and the user has not named a binary of their own. */
export function fetchElectron(): void {
  const folder = electronPackage()
  if (!hasDisplay() || process.env.DISKLAB_ELECTRON !== undefined || electronBinary() || !folder) return
  console.error('Downloading Electron, once...')
  const { status, stderr, error } = spawnSync(process.execPath, [join(folder, 'install.js')], {
    stdio: ['ignore', 'inherit', 'pipe'],
    encoding: 'utf8',
    timeout: DOWNLOAD_LIMIT_MS,
  })
  if (status !== 0) console.error(`The download failed: ${error?.message ?? stderr.split('\n')[0]}`)
}
