#!/usr/bin/env node
// Starts the command line on a new enough Node, with its heap bounded. Plain JavaScript, for an old Node's sake.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { HEAP_FLAGS } from './heap-flags.js'

/** better-sqlite3 crashes on anything older. */
const OLDEST_NODE = 22
const SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])

const cli = new URL('../out/main/cli.js', import.meta.url)
const nodeArguments = [...HEAP_FLAGS, fileURLToPath(import.meta.url), ...process.argv.slice(2)]

/** @param {string} message */
function fail(message) {
  console.error(`disklab: ${message}`)
  process.exitCode = 2
}

/** The binary of the `node` package that we depend on. It is absent where install scripts are switched off. */
function packagedNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'))
    const binary = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node')
    return existsSync(binary) ? binary : undefined
  } catch {
    return undefined
  }
}

/** @param {string} node */
function relaunch(node) {
  // The channel carries nothing. It closes when this process dies, even by SIGKILL, and the child then stops too.
  const child = spawn(node, nodeArguments, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] })
  // On Windows the console signals both processes, and `kill` would end the child before it has saved.
  for (const signal of SIGNALS) process.on(signal, () => process.platform === 'win32' || child.kill(signal))
  child.on('error', (error) => fail(`cannot start ${node}: ${error.message}`))
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1
    if (!signal) return
    process.removeAllListeners(signal)
    process.kill(process.pid, signal)
  })
}

function stopWithLauncher() {
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'))
  process.channel?.unref()
}

if (!existsSync(cli)) {
  fail(`not built yet. Run "npm run build" in ${fileURLToPath(new URL('..', import.meta.url))}`)
} else if (parseInt(process.versions.node) >= OLDEST_NODE) {
  // A Node that was given options, ours or a debugger's, is left as it is.
  if (process.execArgv.length > 0) {
    stopWithLauncher()
    await import(cli.href)
  } else if (process.execve && process.platform !== 'win32' && !process.channel) {
    process.execve(process.execPath, [process.execPath, ...nodeArguments], process.env)
  } else relaunch(process.execPath)
} else {
  const node = packagedNode()
  if (node) relaunch(node)
  else {
    fail(
      `needs Node ${OLDEST_NODE} or later, and this is ${process.version}. ` +
        'Upgrade Node, or install disklab again with install scripts allowed, which brings its own.',
    )
  }
}
