// Writes each family's support matrix into its page in docs/drives. A test fails when a page is out of date.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { supportMatrix, type SupportTable } from '../src/engine/profile/support-matrix.ts'
import { builtInCatalogue, packageRoot } from '../src/main/resources.ts'

const MATRIX = /(<!-- support-matrix -->)[^]*(<!-- \/support-matrix -->)/

function markdown({ title, columns, rows }: SupportTable): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  return [`### ${title}`, '', line(columns), line(columns.map(() => '---')), ...rows.map(line)].join('\n')
}

/** Each page's path, and the text that it should have. */
export async function drivePages(): Promise<{ path: string; text: string }[]> {
  const catalogue = builtInCatalogue()
  const families = Map.groupBy(
    catalogue.ids.map((id) => catalogue.get(id)),
    ({ firmware }) => firmware,
  )
  const pages = [...families].map(async ([family, [first, ...others]]) => {
    const path = join(packageRoot(), 'docs', 'drives', `${family}.md`)
    const page = readFileSync(path, 'utf8')
    if (!MATRIX.test(page)) throw new Error(`${path} has no place marked for its support matrix`)
    const tables = supportMatrix(first, ...others).map(markdown)
    const matrix = ['## Support matrix', 'Generated from the profiles by `npm run docs:drives`.', ...tables].join(
      '\n\n',
    )
    const text = page.replace(MATRIX, (_, start: string, end: string) => `${start}\n\n${matrix}\n\n${end}`)
    return { path, text: await format(text, { ...(await resolveConfig(path)), filepath: path }) }
  })
  return Promise.all(pages)
}

if (import.meta.main) for (const { path, text } of await drivePages()) writeFileSync(path, text)
