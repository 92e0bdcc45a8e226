// Builds for `npm pack` and for installs from a git URL. An install that setup.js started needs no build.
import { spawnSync } from 'node:child_process'

if (!process.env.DISKLAB_SETUP) {
  // Standard output stays clean for `npm pack`, which prints the tarball's name there.
  const { status } = spawnSync('npm run build', { shell: true, stdio: ['ignore', process.stderr, process.stderr] })
  process.exitCode = status ?? 1
}
