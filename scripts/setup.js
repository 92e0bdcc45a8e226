// Installs the dependencies unless they are all there. Plain JavaScript: on a fresh clone it runs on the system's Node.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')

/** @param {string} path */
function readJson(path) {
  const file = join(root, path)
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json')
  const locked = readJson('package-lock.json')?.packages
  const atLockedVersions = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const installed = readJson(`node_modules/${name}/package.json`)
    return installed && (!locked || installed.version === locked[`node_modules/${name}`]?.version)
  })
  // The `node` package gets its binary from an install script, which an interrupted install may not have run.
  return atLockedVersions && existsSync(join(root, 'node_modules/node/bin/node'))
}

if (!isInstalled()) {
  console.error('Installing dependencies...')
  // The flags undo what `npm install --global` or `--omit=dev` would hand down to us through `prepare`.
  // Its warnings would be about the system's Node being too old for packages that never run on it.
  const { status } = spawnSync('npm install --no-save --include=dev --global=false --prefix=. --loglevel=error', {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, DISKLAB_SETUP: '1' },
  })
  process.exitCode = status ?? 1
}
