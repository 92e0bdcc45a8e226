import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { runCli } from '../main/cli/run-cli.ts'
import { scratchFolder } from '../main/files/scratch-folder.ts'
import { makeExampleFiles, ROOT } from './example-files.ts'

/** These run until they are stopped, and have tests of their own. */
const SERVERS = ['serve', 'iscsi']

const inDocs = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).map((name) => join('docs', name))
const pages = ['README.md', 'CONTRIBUTING.md', ...inDocs.filter((name) => name.endsWith('.md'))]
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8')

/** A command after a prompt is followed by what it prints. */
function examplesOf(page: string) {
  const text = read(page).replaceAll('\\\n', '')
  return [...text.matchAll(/^(\$ )?(?:disklab|node bin\/disklab\.js) ([^#\n]*).*\n(?=(.*))/gm)]
    .map(([, prompt, line, next]) => ({
      args: (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', '')),
      prints: prompt ? next : undefined,
    }))
    .filter(({ args }) => !SERVERS.includes(args[0]))
}

it.each(pages.filter((page) => examplesOf(page).length > 0))('runs the commands in %s', async (page) => {
  process.chdir(scratchFolder())
  onTestFinished(() => process.chdir(ROOT))
  // A small drive is exported sooner.
  await makeExampleFiles(page.endsWith('images.md') ? 'maxtor-xt-3170' : 'quantum-xp34301s')
  for (const { args, prints } of examplesOf(page)) {
    const { status, stdout, stderr } = await runCli(args)
    const allowed = args.includes('compare') ? [0, 1] : [0]
    if (prints) expect(stdout + stderr).toContain(prints)
    else expect(allowed, `${args.join(' ')}\n${stderr}`).toContain(status)
  }
})

it('has no broken link', () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${link}`]
    }),
  )
  expect(broken).toEqual([])
})
