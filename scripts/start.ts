// Builds, then does what `disklab` does with the same arguments.
import { spawnSync } from 'node:child_process'
import { fetchElectron } from './fetch-electron.ts'

console.error('Building Disk Lab...')
// In a process of its own, so that the workbench does not keep the bundler's memory.
const { status } = spawnSync('electron-vite build --logLevel warn', { shell: true, stdio: 'inherit' })
if (status !== 0) process.exit(status ?? 1)

fetchElectron()
// npm runs us in the package's folder; the user typed any paths somewhere else.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../bin/disklab.js')
