import { isAlias, isMap, isScalar, isSeq } from 'yaml'
import type { ParsedNode, Scalar, YAMLMap, YAMLSeq } from 'yaml'
import { InputError } from '../errors.ts'
import type { Place, Tree } from './tree.ts'
import { counted, quote } from './wording.ts'

export const MAX_NESTING = 32
/** Scalars, lists and maps in one file. */
export const MAX_VALUES = 1_000_000
/** What a file's aliases may stand for, all told. */
export const MAX_ALIASED_VALUES = 200_000
export const MAX_ALIASED_CHARACTERS = 64 * 1024 * 1024

/** JavaScript objects answer to these without having them, or change their nature when given them. */
const RESERVED_KEYS = new Set(['__proto__', 'constructor', 'prototype'])

/** A tree and its size, with aliases written out. */
interface Built {
  readonly tree: Tree
  readonly values: number
  readonly characters: number
  readonly depth: number
}

export function tooDeep(place: Place): InputError {
  return new InputError(`nesting is deeper than the limit of ${MAX_NESTING} levels`, place)
}

function around(tree: Tree, children: readonly Built[]): Built {
  const size = { values: 1, characters: 0, depth: 1 }
  for (const child of children) {
    size.values += child.values
    size.characters += child.characters
    size.depth = Math.max(size.depth, child.depth + 1)
  }
  if (size.depth > MAX_NESTING) throw tooDeep(tree)
  return { tree, ...size }
}

/** Turns the YAML library's nodes for one text into trees. */
export class TreeBuilder {
  private readonly text: string
  private readonly placeAt: (offset: number) => Place
  private readonly anchors = new Map<string, Built>()
  /** The first items of lists that are not finished yet, by the list's offset. */
  private readonly listStarts = new Map<number, Built[]>()
  private readonly aliased = { values: 0, characters: 0 }
  private values = 0

  constructor(text: string, placeAt: (offset: number) => Place) {
    this.text = text
    this.placeAt = placeAt
  }

  document(contents: ParsedNode | null): Tree {
    this.anchors.clear()
    return this.build(contents, this.placeAt(contents?.range[0] ?? 0)).tree
  }

  /** Takes items ahead of the rest of their list. */
  startList(offset: number, batch: ParsedNode | null): void {
    if (isSeq(batch)) this.listStarts.set(offset, this.itemsOf(batch, offset))
  }

  private itemsOf(list: YAMLSeq.Parsed, offset: number): Built[] {
    const items = this.listStarts.get(offset) ?? []
    this.listStarts.delete(offset)
    for (const item of list.items) items.push(this.build(item, this.placeAt(item.range[0])))
    return items
  }

  private build(node: ParsedNode | null, place: Place): Built {
    if (++this.values > MAX_VALUES)
      throw new InputError(`the file is over the limit of ${counted(MAX_VALUES, 'value')}`, place)
    if (node && isAlias(node)) return this.follow(node.source, place)
    if (node?.tag && node.tag !== 'tag:yaml.org,2002:str') {
      throw new InputError(`the YAML tag ${quote(node.tag)} is not supported; quote text that starts with "!"`, place)
    }
    const built =
      !node || isScalar(node)
        ? this.buildScalar(node, place)
        : isMap(node)
          ? this.buildMap(node, place)
          : this.buildList(node, place)
    if (node?.anchor) this.anchors.set(node.anchor, built)
    return built
  }

  private buildScalar(node: Scalar.Parsed | null, { file, line }: Place): Built {
    let text = node?.source ?? ''
    if (node?.type === 'QUOTE_DOUBLE') {
      // The library joins such text a character at a time, which V8 keeps as a chain of that many strings.
      const written = this.text.slice(node.range[0] + 1, node.range[1] - 1)
      if (!/[\\\n]/.test(written)) text = written
    }
    const quoted = node !== null && (node.type !== 'PLAIN' || node.tag !== undefined)
    return { tree: { kind: 'scalar', file, line, text, quoted }, values: 1, characters: text.length, depth: 0 }
  }

  private buildList(node: YAMLSeq.Parsed, { file, line }: Place): Built {
    const items = this.itemsOf(node, node.range[0])
    return around({ kind: 'list', file, line, items: items.map(({ tree }) => tree) }, items)
  }

  private buildMap(node: YAMLMap.Parsed, place: Place): Built {
    const entries = new Map<string, Tree>()
    const inherited: Tree[] = []
    const children = node.items.map(({ key, value }) => {
      const keyPlace = this.placeAt(key.range[0])
      if (!isScalar(key)) throw new InputError('a key must be a name, not a list, a map or an alias', keyPlace)
      const name = key.source
      if (RESERVED_KEYS.has(name)) throw new InputError(`${quote(name)} may not be a key`, keyPlace)
      const earlier = entries.get(name)
      if (earlier) throw new InputError(`${quote(name)} is given twice, first on line ${earlier.line ?? 1}`, keyPlace)
      const child = this.build(value, keyPlace)
      if (name !== '<<' || key.type !== 'PLAIN') entries.set(name, child.tree)
      else for (const source of child.tree.kind === 'list' ? child.tree.items : [child.tree]) inherited.push(source)
      return child
    })
    for (const source of inherited) {
      if (source.kind !== 'map') throw new InputError('"<<" takes a map, or a list of maps', source)
      for (const [key, value] of source.entries) if (!entries.has(key)) entries.set(key, value)
    }
    return around({ kind: 'map', file: place.file, line: place.line, entries }, children)
  }

  private follow(anchor: string, place: Place): Built {
    const target = this.anchors.get(anchor)
    if (!target) throw new InputError(`the alias ${quote(`*${anchor}`)} has no finished anchor before it`, place)
    this.aliased.values += target.values
    this.aliased.characters += target.characters
    if (this.aliased.values > MAX_ALIASED_VALUES || this.aliased.characters > MAX_ALIASED_CHARACTERS) {
      const limit = `${counted(MAX_ALIASED_VALUES, 'value')} or ${counted(MAX_ALIASED_CHARACTERS, 'character')}`
      throw new InputError(`aliases stand for more than the limit of ${limit}`, place)
    }
    return { ...target, tree: { ...target.tree, ...place } }
  }
}
