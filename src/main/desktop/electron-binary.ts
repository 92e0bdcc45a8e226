import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { packageRoot } from '../package-root.ts'

/** Linux and the BSDs name their display; macOS and Windows have one unless the user came by SSH. */
export function hasDisplay(env = process.env, platform = process.platform): boolean {
  if (platform === 'darwin' || platform === 'win32') return !env.SSH_CONNECTION
  return Boolean(env.DISPLAY) || Boolean(env.WAYLAND_DISPLAY)
}

/** The folder of the `electron` package, which is never loaded: under Node, loading it downloads the binary. */
export function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(join(packageRoot(), 'package.json')).resolve('electron/package.json'))
  } catch {
    return undefined
  }
}

/** Electron's binary if it is already here: the one that `DISKLAB_ELECTRON` names, or else the package's. */
export function electronBinary(): string | undefined {
  const binary = process.env.DISKLAB_ELECTRON ?? packagedBinary()
  return binary !== undefined && existsSync(binary) ? binary : undefined
}

function packagedBinary(): string | undefined {
  const folder = electronPackage()
  if (folder === undefined) return undefined
  const pathFile = join(folder, 'path.txt')
  return existsSync(pathFile) ? join(folder, 'dist', readFileSync(pathFile, 'utf8')) : undefined
}
