// Runs the programs in test/bench one after another: npm run bench -- [NAME...] [--samples DIR]
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Argument, program } from 'commander'
import { HEAP_FLAGS } from '../bin/heap-flags.js'

const SUFFIX = '.bench.ts'
const folder = join(import.meta.dirname, '../test/bench')
const all = readdirSync(folder)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length))
  .sort()

program
  .name('npm run bench --')
  .addArgument(new Argument('[name...]', 'the benchmarks to run, all if none is named').choices(all))
  .option('--samples <dir>', "a folder of other projects' sample files, for the benchmarks that compare with them")
  .parse()

const { samples } = program.opts<{ samples?: string }>()
// npm runs us in the package's folder; the user typed the path somewhere else.
const options = samples === undefined ? [] : ['--samples', resolve(process.env.INIT_CWD ?? '.', samples)]

const failed: string[] = []
for (const name of program.args.length > 0 ? program.args : all) {
  console.log(`\n== ${name}`)
  const { status } = spawnSync(process.execPath, [...HEAP_FLAGS, join(folder, name + SUFFIX), ...options], {
    stdio: 'inherit',
  })
  if (status !== 0) failed.push(name)
}
if (failed.length > 0) program.error(`\nFailed: ${failed.join(', ')}`)
