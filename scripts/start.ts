// Builds, then does what `disklab` does with the same arguments.
import { build } from 'electron-vite'
import { fetchElectron } from './fetch-electron.ts'

console.error('Building Disk Lab...')
await build({ logLevel: 'warn' })
fetchElectron()
// npm runs us in the package's folder; the user typed any paths somewhere else.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../bin/disklab.js')
