import { Composer, isAlias, isMap, isScalar, Lexer, LineCounter, Parser } from 'yaml'
import type { CST, ParsedNode, YAMLError, YAMLMap } from 'yaml'
import { InputError } from '../errors.ts'
import { isNull, type Place, type Tree } from './tree.ts'
import { counted, quote } from './wording.ts'

export const MAX_CHARACTERS = 64 * 1024 * 1024
export const MAX_NESTING = 32
/** Words and punctuation marks in one document. The YAML parser's memory grows with them. */
export const MAX_TOKENS = 1_000_000
/** What a file's aliases may stand for, all told. */
export const MAX_ALIASED_VALUES = 200_000

/** JavaScript objects answer to these without having them, or change their nature when given them. */
const RESERVED_KEYS = new Set(['__proto__', 'constructor', 'prototype'])

const SYNTAX_CAUSES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'indent with spaces, not tabs',
  BLOCK_AS_IMPLICIT_KEY: 'a value holds ": ", or the next line is indented too far; quote the value or fix the indent',
  MULTILINE_IMPLICIT_KEY: 'a key needs a colon and a space after it',
}

interface Built {
  readonly tree: Tree
  /** With aliases written out. */
  readonly values: number
  readonly depth: number
}

class TreeReader {
  private readonly lines = new LineCounter()
  private readonly anchors = new Map<string, Built>()
  private readonly file: string | undefined
  private aliasedValues = 0

  constructor(file: string | undefined) {
    this.file = file
    this.lines.addNewLine(0)
  }

  read(text: string): Tree[] {
    const trees: Tree[] = []
    // The failsafe schema leaves every scalar as text, and the library's check for repeated keys is quadratic.
    const composer = new Composer({ schema: 'failsafe', uniqueKeys: false })
    for (const { errors, contents } of composer.compose(this.tokens(text))) {
      for (const { code, message, pos } of errors) {
        const place = this.placeAt(Math.min(pos[0], text.trimEnd().length))
        throw new InputError(`not valid YAML: ${SYNTAX_CAUSES[code] ?? message.slice(0, 200)}`, place)
      }
      this.anchors.clear()
      const tree = contents && this.build(contents, this.placeAt(contents.range[0])).tree
      if (tree && !isNull(tree)) trees.push(tree)
    }
    return trees
  }

  /** Feeds the parser a token at a time, so that a limit is met before the memory is spent. */
  private *tokens(text: string): Generator<CST.Token> {
    const parser = new Parser(this.lines.addNewLine)
    let count = 0
    for (const lexeme of new Lexer().lex(text)) {
      for (const token of parser.next(lexeme)) {
        if (token.type === 'document') count = 0
        yield token
      }
      if (parser.stack.length > 2 * MAX_NESTING) throw tooDeep(this.placeAt(parser.offset))
      if (lexeme > ' ' && ++count > MAX_TOKENS) {
        const limit = `${counted(MAX_TOKENS, 'word')} and punctuation marks`
        throw new InputError(`the document is over the limit of ${limit}`, this.placeAt(parser.offset))
      }
    }
    yield* parser.end()
  }

  private placeAt(offset: number): Place {
    return { file: this.file, line: this.lines.linePos(offset).line }
  }

  private build(node: ParsedNode | null, place: Place): Built {
    if (node && isAlias(node)) return this.follow(node.source, place)
    if (node?.tag && node.tag !== 'tag:yaml.org,2002:str') {
      throw new InputError(`the YAML tag ${quote(node.tag)} is not supported; quote text that starts with "!"`, place)
    }
    let built: Built
    if (!node || isScalar(node)) {
      const quoted = node !== null && (node.type !== 'PLAIN' || node.tag !== undefined)
      built = { tree: { kind: 'scalar', ...place, text: node?.source ?? '', quoted }, values: 1, depth: 0 }
    } else if (isMap(node)) {
      built = this.buildMap(node, place)
    } else {
      const items = node.items.map((item) => this.build(item, this.placeAt(item.range[0])))
      built = around({ kind: 'list', ...place, items: items.map(({ tree }) => tree) }, items)
    }
    if (node?.anchor) this.anchors.set(node.anchor, built)
    return built
  }

  private buildMap(node: YAMLMap.Parsed, place: Place): Built {
    const entries = new Map<string, Tree>()
    const inherited: Tree[] = []
    const children = node.items.map(({ key, value }) => {
      const keyPlace = key ? this.placeAt(key.range[0]) : place
      const name = this.build(key, keyPlace).tree
      if (name.kind !== 'scalar') throw new InputError('a key must be a name, not a list or a map', keyPlace)
      if (RESERVED_KEYS.has(name.text)) throw new InputError(`${quote(name.text)} may not be a key`, keyPlace)
      const earlier = entries.get(name.text)
      if (earlier) throw new InputError(`${quote(name.text)} is given twice, first on line ${earlier.line}`, keyPlace)
      const child = this.build(value, keyPlace)
      if (name.text !== '<<' || name.quoted) entries.set(name.text, child.tree)
      else for (const source of child.tree.kind === 'list' ? child.tree.items : [child.tree]) inherited.push(source)
      return child
    })
    for (const source of inherited) {
      if (source.kind !== 'map') throw new InputError('"<<" takes a map, or a list of maps', source)
      for (const [key, value] of source.entries) if (!entries.has(key)) entries.set(key, value)
    }
    return around({ kind: 'map', ...place, entries }, children)
  }

  private follow(anchor: string, place: Place): Built {
    const target = this.anchors.get(anchor)
    if (!target) throw new InputError(`the alias ${quote(`*${anchor}`)} has no finished anchor before it`, place)
    this.aliasedValues += target.values
    if (this.aliasedValues > MAX_ALIASED_VALUES) {
      throw new InputError(`aliases stand for more than the limit of ${counted(MAX_ALIASED_VALUES, 'value')}`, place)
    }
    return { ...target, tree: { ...target.tree, ...place } }
  }
}

function tooDeep(place: Place): InputError {
  return new InputError(`nesting is deeper than the limit of ${MAX_NESTING} levels`, place)
}

function around(tree: Tree, children: readonly Built[]): Built {
  const depth = 1 + children.reduce((deepest, child) => Math.max(deepest, child.depth), 0)
  if (depth > MAX_NESTING) throw tooDeep(tree)
  return { tree, depth, values: children.reduce((sum, child) => sum + child.values, 1) }
}

/** Every document of a YAML or JSON text, except the empty ones. */
export function parseTrees(text: string, file?: string): Tree[] {
  if (text.length > MAX_CHARACTERS) {
    throw new InputError(`the text is over the limit of ${counted(MAX_CHARACTERS, 'character')}`, { file })
  }
  if (text.includes('\0')) throw new InputError('this is not a text file', { file })
  return new TreeReader(file).read(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))
}

/** The only document of a text. */
export function parseTree(text: string, file?: string): Tree {
  const trees = parseTrees(text, file)
  if (trees.length === 0) throw new InputError('the file is empty', { file, line: 1 })
  if (trees.length > 1) throw new InputError('a second document starts here, but the file may hold only one', trees[1])
  return trees[0]
}
