import type { z } from 'zod'
import { messageOf } from '../errors.ts'
import { parseNumber, refuseAmbiguous } from './numbers.ts'
import { DocumentError, type Finding, problemIn, refuseFindings } from './problems.ts'
import { schemaFindings } from './schema-findings.ts'
import { type Overlays, SchemaGuide } from './schema-guide.ts'
import { isNull, type Path, type Scalar, type Tree } from './tree.ts'
import { parseTree } from './yaml-trees.ts'

export interface ReadOptions {
  overlays?: Overlays
  /** A key whose value is null counts as left out, unless the schema takes null there. */
  nullDeletes?: boolean
}

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i
const HEX = /^(0x[0-9a-f]+|[0-9a-f]+h)$/i
const BOOLEAN = /^(true|false)$/i

function scalarValue(scalar: Scalar, guide: SchemaGuide): unknown {
  const { text, quoted } = scalar
  if (isNull(scalar)) return null
  // JSON has no hex numbers, so they are taken in quotes too.
  if (guide.takes('number') && HEX.test(text) && !(quoted && guide.takes('string'))) return parseNumber(text)
  if (quoted) return text
  if (guide.takes('number') && DECIMAL.test(text)) {
    refuseAmbiguous(text)
    return Number(text)
  }
  if (BOOLEAN.test(text) && (guide.takes('boolean') || !guide.takes('string'))) return text.toLowerCase() === 'true'
  if (guide.takes('string')) return text
  // With no type to go by, only digits that a number gives back unchanged are a number.
  return DECIMAL.test(text) && String(Number(text)) === text ? Number(text) : text
}

/** Reads a tree as a schema wants it, or throws a `DocumentError` with every mistake. */
export function readTree<T>(tree: Tree, schema: z.ZodType<T>, options: ReadOptions = {}): T {
  const findings: Finding[] = []

  function valueOf(node: Tree, guide: SchemaGuide, path: Path): unknown {
    if (node.kind === 'list') return node.items.map((item, at) => valueOf(item, guide.child(at), [...path, at]))
    if (node.kind === 'map') {
      const deletes = options.nullDeletes && !guide.inOverlay
      const kept = [...node.entries].filter(
        ([key, item]) => !deletes || !isNull(item) || guide.child(key).takes('nullable'),
      )
      return Object.fromEntries(kept.map(([key, item]) => [key, valueOf(item, guide.child(key), [...path, key])]))
    }
    try {
      return scalarValue(node, guide)
    } catch (error) {
      findings.push({ path, cause: messageOf(error) })
      return undefined
    }
  }

  const root = new SchemaGuide([schema], options.overlays)
  const value = valueOf(tree, root, [])
  refuseFindings(tree, findings)
  const result = schema.safeParse(value, { reportInput: true })
  if (result.success) return result.data
  throw new DocumentError(schemaFindings(result.error.issues, root).map((finding) => problemIn(tree, finding)))
}

/** Reads a YAML or JSON text that holds one document. */
export function readDocument<T>(text: string, schema: z.ZodType<T>, file?: string): T {
  return readTree(parseTree(text, file), schema)
}
