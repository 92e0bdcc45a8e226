import { Composer, Lexer, LineCounter, Parser } from 'yaml'
import type { CST, Document, ParsedNode, YAMLError } from 'yaml'
import { InputError } from '../errors.ts'
import { MAX_NESTING, tooDeep, TreeBuilder } from './tree-builder.ts'
import { isNull, type Place, type Tree } from './tree.ts'
import { counted } from './wording.ts'

export const MAX_CHARACTERS = 64 * 1024 * 1024
/** Words and punctuation marks that the YAML library may hold at once; each costs it several hundred bytes. */
export const MAX_TOKENS = 500_000
/** A list of "- " lines is taken from the library whenever it has grown by this many characters. */
const BATCH = 16 * 1024

const SYNTAX_CAUSES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'indent with spaces, not tabs',
  BLOCK_AS_IMPLICIT_KEY: 'a value holds ": ", or the next line is indented too far; quote the value or fix the indent',
  MULTILINE_IMPLICIT_KEY: 'a key needs a colon and an ordinary space after it',
}

/** The failsafe schema leaves every scalar as text, and the library's check for repeated keys is quadratic. */
function compose(tokens: Iterable<CST.Token>): Generator<Document.Parsed> {
  return new Composer({ schema: 'failsafe', uniqueKeys: false }).compose(tokens)
}

class TreeReader {
  private readonly text: string
  private readonly file: string | undefined
  private readonly lines = new LineCounter()
  private readonly parser = new Parser(this.lines.addNewLine)
  private readonly builder: TreeBuilder
  /** Where each token starts that the library still holds. */
  private held: number[] = []
  private hasAnchors = false

  constructor(text: string, file: string | undefined) {
    this.text = text
    this.file = file
    this.lines.addNewLine(0)
    this.builder = new TreeBuilder(text, (offset) => this.placeAt(offset))
  }

  read(): Tree[] {
    const trees: Tree[] = []
    for (const document of compose(this.tokens())) {
      const tree = this.builder.document(this.contentsOf(document))
      if (!isNull(tree)) trees.push(tree)
    }
    return trees
  }

  private placeAt(offset: number): Place {
    return { file: this.file, line: this.lines.linePos(offset).line }
  }

  private contentsOf({ errors, contents }: Document.Parsed): ParsedNode | null {
    const error = errors.at(0)
    if (!error) return contents
    const place = this.placeAt(Math.min(error.pos[0], this.text.trimEnd().length))
    throw new InputError(`not valid YAML: ${SYNTAX_CAUSES[error.code] ?? error.message.slice(0, 200)}`, place)
  }

  /** Feeds the parser a token at a time, so that a limit is met before the memory is spent. */
  private *tokens(): Generator<CST.Token> {
    const { parser } = this
    let previous = ''
    for (const lexeme of new Lexer().lex(this.text)) {
      // The lexer announces plain text with a control character; anything else starts with its own indicator.
      if (previous !== '\x1f') this.notice(lexeme)
      for (const token of parser.next(lexeme)) {
        if (token.type === 'document') [this.held, this.hasAnchors] = [[], false]
        yield token
      }
      if (parser.stack.length > 2 * MAX_NESTING) throw tooDeep(this.placeAt(parser.offset))
      if (lexeme === '-') this.drainList()
      previous = lexeme
    }
    yield* parser.end()
  }

  private notice(lexeme: string): void {
    const { offset } = this.parser
    const [first] = lexeme
    if (first === '&') this.hasAnchors = true
    // The library would blame the line on which it gave up looking.
    if ((first === '"' || first === "'") && (lexeme.length === 1 || !lexeme.endsWith(first))) {
      throw new InputError(`not valid YAML: the ${first} that opens here is never closed`, this.placeAt(offset))
    }
    if (first !== ' ' && this.held.push(offset) > MAX_TOKENS) {
      const limit = `the limit of ${counted(MAX_TOKENS, 'word')} and punctuation marks`
      throw new InputError(
        `the document is over ${limit}; lists of "- " lines with no anchors may be longer`,
        this.placeAt(offset),
      )
    }
  }

  /**
   * Turns the finished items of a long list into trees, which take a small part of the library's memory. Anchors must
   * be met in the document's order, so they put an end to this.
   */
  private drainList(): void {
    const list = this.parser.stack.at(-1)
    if (list?.type !== 'block-seq' || list.items.length < 3 || this.hasAnchors) return
    const [from, to] = [list.items[0], list.items[list.items.length - 2]].map(({ start }) => start.at(0)?.offset ?? 0)
    if (to - from < BATCH) return
    const value = { ...list, items: list.items.splice(0, list.items.length - 2) }
    const [batch] = compose([{ type: 'document', offset: list.offset, start: [], value }])
    this.builder.startList(list.offset, this.contentsOf(batch))
    const firstDrained = this.held.findLastIndex((offset) => offset < from) + 1
    this.held.splice(firstDrained, this.held.findLastIndex((offset) => offset < to) + 1 - firstDrained)
  }
}

/** Every document of a YAML or JSON text, except the empty ones. */
export function parseTrees(text: string, file?: string): Tree[] {
  if (text.length > MAX_CHARACTERS) {
    throw new InputError(`the text is over the limit of ${counted(MAX_CHARACTERS, 'character')}`, { file })
  }
  if (text.includes('\0')) throw new InputError('this is not a text file', { file })
  return new TreeReader(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), file).read()
}

/** The only document of a text. */
export function parseTree(text: string, file?: string): Tree {
  const trees = parseTrees(text, file)
  if (trees.length === 0) throw new InputError('the file is empty', { file, line: 1 })
  if (trees.length > 1) throw new InputError('a second document starts here, but the file may hold only one', trees[1])
  return trees[0]
}
