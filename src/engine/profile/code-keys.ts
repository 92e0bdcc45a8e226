import { DocumentError } from '../text/problems.ts'
import type { Mapping, Tree } from '../text/tree.ts'

/** The maps whose keys are page or sense codes, at the top of a profile or in what a variant changes. */
const CODE_MAP = /^(variants\.[^.]+\.with\.)?(modePages|identity\.vpd|sense\.names)$/
const CODE = /^(?:0x)?([0-9a-f]{2})h?$/i

/** Spells `0A`, `0Ah` and `0x0a` as `0a`, so that they merge with the page of that name in another file. */
export function withPlainCodes(tree: Mapping, path = ''): Mapping {
  const hasCodes = CODE_MAP.test(path)
  const entries = new Map<string, Tree>()
  for (const [written, value] of tree.entries) {
    const key = hasCodes ? written.replace(/\S+/g, (word) => CODE.exec(word)?.[1].toLowerCase() ?? word) : written
    const field = path === '' ? key : `${path}.${key}`
    if (entries.has(key))
      throw new DocumentError([{ file: value.file, line: value.line, field, cause: 'is given twice' }])
    entries.set(key, hasCodes || value.kind !== 'map' ? value : withPlainCodes(value, field))
  }
  return { ...tree, entries }
}
