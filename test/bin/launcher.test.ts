import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import { HEAP_FLAGS } from '../../bin/heap-flags.js'

const AS_NODE_20 = "data:text/javascript,Object.defineProperty(process.versions,'node',{value:'20.11.0'})"
const WAITING = "const timer = setTimeout(() => {}, 30_000); console.log('up')"

let root: string

function place(path: string) {
  mkdirSync(dirname(join(root, path)), { recursive: true })
  return join(root, path)
}

const build = (cli: string) => writeFileSync(place('out/main/cli.js'), cli)

function launch(nodeOptions: string[], ...args: string[]) {
  const child = spawn(process.execPath, [...nodeOptions, join(root, 'bin/disklab.js'), ...args])
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += String(text)))
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, output }))
  return { child, ended }
}

const launchOnOldNode = (...args: string[]) => launch(['--import', AS_NODE_20], ...args)

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'disklab-launcher-'))
  cpSync(join(import.meta.dirname, '../../bin'), place('bin'), { recursive: true })
  writeFileSync(place('package.json'), '{ "type": "module" }')
})
afterEach(() => rmSync(root, { recursive: true }))

it('says how to build when there is no build', async () => {
  expect(await launch([]).ended).toMatchObject({ status: 2, output: expect.stringContaining('npm run build') })
})

it.skipIf(process.platform === 'win32')('keeps its process on a new Node, and bounds the heap', async () => {
  build('console.log(process.pid, ...process.execArgv, ...process.argv.slice(2))')
  const { child, ended } = launch([], 'run')
  expect((await ended).output).toBe(`${child.pid} ${HEAP_FLAGS.join(' ')} run\n`)
})

it('names the Node that it needs when an old one has no other to turn to', async () => {
  build('')
  expect(await launchOnOldNode().ended).toMatchObject({ status: 2, output: expect.stringContaining('needs Node 22') })
})

describe.skipIf(process.platform === 'win32')('on an old Node', () => {
  beforeEach(() => {
    writeFileSync(place('node_modules/node/package.json'), '{}')
    symlinkSync(process.execPath, place('node_modules/node/bin/node'))
  })

  it('runs on the packaged one, with the arguments, input and exit status', async () => {
    build(
      'console.log(process.versions.node, process.argv.slice(2)); process.stdin.pipe(process.stdout); process.exitCode = 3',
    )
    const { child, ended } = launchOnOldNode('run', 'a b')
    child.stdin.end('input')
    expect(await ended).toMatchObject({ status: 3, output: `${process.versions.node} [ 'run', 'a b' ]\ninput` })
  })

  it.each([
    ['SIGINT', 'SIGINT'],
    ['SIGTERM', 'SIGTERM'],
    ['SIGHUP', 'SIGHUP'],
    ['SIGKILL', 'SIGTERM'],
  ] as const)('lets the command finish its work after %s', async (sent, received) => {
    build(`process.on('${received}', () => { console.log('saved'); clearTimeout(timer) }); ${WAITING}`)
    const { child, ended } = launchOnOldNode()
    await once(child.stdout, 'data')
    child.kill(sent)
    expect(await ended).toMatchObject({ status: sent === 'SIGKILL' ? null : 0, output: 'up\nsaved\n' })
  })

  it('dies of the signal that the command died of', async () => {
    build(WAITING)
    const { child, ended } = launchOnOldNode()
    await once(child.stdout, 'data')
    child.kill('SIGINT')
    expect(await ended).toMatchObject({ signal: 'SIGINT' })
  })
})
