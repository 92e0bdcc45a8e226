import { InputError } from '../errors.ts'
import { DocumentError, problemIn } from '../text/problems.ts'
import { isNull, type Mapping, mergeTrees, type Tree, treeOf, withoutKey } from '../text/tree.ts'
import { quote, suggestion } from '../text/wording.ts'
import { parseTree } from '../text/yaml-trees.ts'
import { readCheckedProfile } from './check.ts'
import { withPlainCodes } from './code-keys.ts'
import type { Profile } from './schema.ts'
import { readProfileTree } from './variant.ts'

export const MAX_EXTENDS_DEPTH = 8
export const MAX_EXTENDS_FILES = 64

export interface ProfileSource {
  readonly text: string
  /** Its name in messages. Two sources with the same name are the same file. */
  readonly file?: string
  /** Reads a file that `extends` names. A profile with no folder has none, and so can never read a file. */
  readonly open?: (path: string) => ProfileSource
}

/** Where one load has got to among its `extends`. */
interface Walk {
  /** The files that led here. */
  readonly chain: readonly (string | undefined)[]
  readonly budget: { files: number }
  readonly inCatalogue: boolean
}

/** A model's ID has no slash and no file extension. */
export function isProfilePath(name: string): boolean {
  return /[\\/]|\.(ya?ml|json)$/i.test(name)
}

/** Reads a merged profile back from plain JSON, as a workspace keeps it. */
export function parseProfile(json: unknown, file?: string): Profile {
  return readCheckedProfile(treeOf(json, file))
}

function startWalk(file: string | undefined, inCatalogue: boolean): Walk {
  return { chain: [file], budget: { files: MAX_EXTENDS_FILES }, inCatalogue }
}

function badExtends(entry: Tree, cause: string): DocumentError {
  return new DocumentError([{ file: entry.file, line: entry.line, field: 'extends', cause }])
}

function remembered<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  const value = cache.get(key) ?? make()
  cache.set(key, value)
  return value
}

/** The known models. Each is read when it is first asked for. */
export class Catalogue {
  readonly ids: readonly string[]
  private readonly sources: ReadonlyMap<string, () => ProfileSource>
  private readonly files = new Map<string, Tree>()
  private readonly trees = new Map<string, Mapping>()
  private readonly profiles = new Map<string, Profile>()

  constructor(sources: ReadonlyMap<string, () => ProfileSource>) {
    this.sources = sources
    this.ids = [...sources.keys()]
  }

  has(id: string): boolean {
    return this.sources.has(id)
  }

  /** The same object each time, so it must not be changed. */
  get(id: string): Profile {
    return remembered(this.profiles, id, () => readProfileTree(this.modelTree(id)))
  }

  /** A model's own file, as it is written. */
  text(id: string): string {
    return this.source(id).text
  }

  /** Reads a user's profile, and refuses one that contradicts itself. */
  load(source: ProfileSource): Profile {
    return this.loadTree(this.parse(source, false), source.open)
  }

  /** As `load`, for a profile that stands inside another document. */
  loadTree(tree: Tree, open?: ProfileSource['open']): Profile {
    return readCheckedProfile(this.merge(tree, open, startWalk(tree.file, false)))
  }

  private source(id: string): ProfileSource {
    const source = this.sources.get(id)
    if (!source) throw new InputError(`unknown model ${quote(id)}${suggestion(id, this.ids)}`)
    return source()
  }

  private modelTree(id: string): Mapping {
    return remembered(this.trees, id, () => {
      const source = this.source(id)
      return this.merge(this.parse(source, true), source.open, startWalk(source.file, true))
    })
  }

  /** The models of a family share their fragments. A user's file may change, so it is read each time. */
  private parse({ text, file }: ProfileSource, inCatalogue: boolean): Tree {
    return inCatalogue ? remembered(this.files, file ?? text, () => parseTree(text, file)) : parseTree(text, file)
  }

  private merge(tree: Tree, open: ProfileSource['open'], walk: Walk): Mapping {
    if (tree.kind !== 'map') {
      throw new DocumentError([problemIn(tree, { path: [], cause: 'a profile must be a map of keys and values' })])
    }
    const named = tree.entries.get('extends')
    const entries = !named || isNull(named) ? [] : named.kind === 'list' ? named.items : [named]
    const layers = [
      ...entries.map((entry) => this.base(entry, open, walk)),
      withPlainCodes(withoutKey(tree, 'extends')),
    ]
    return layers.reduce((merged, layer) => mergeTrees(merged, layer))
  }

  private base(entry: Tree, open: ProfileSource['open'], walk: Walk): Mapping {
    if (entry.kind !== 'scalar') throw badExtends(entry, 'must be a model or a path, or a list of them')
    if (walk.chain.length > MAX_EXTENDS_DEPTH) {
      throw badExtends(entry, `goes deeper than the limit of ${MAX_EXTENDS_DEPTH} files`)
    }
    if (--walk.budget.files < 0) throw badExtends(entry, `takes in more than the limit of ${MAX_EXTENDS_FILES} files`)
    const source = this.find(entry, entry.text, open)
    const chain = [...walk.chain, source.file]
    if (!isProfilePath(entry.text) && !walk.inCatalogue) return this.modelTree(entry.text)
    if (walk.chain.includes(source.file)) throw badExtends(entry, `goes round in a circle: ${chain.join(' → ')}`)
    return this.merge(this.parse(source, walk.inCatalogue), source.open, { ...walk, chain })
  }

  private find(entry: Tree, name: string, open: ProfileSource['open']): ProfileSource {
    try {
      if (!isProfilePath(name)) return this.source(name)
      if (open) return open(name)
    } catch (error) {
      throw error instanceof InputError ? badExtends(entry, error.message) : error
    }
    throw badExtends(
      entry,
      `${quote(name)} is a file, but a profile that was not read from a folder can extend only models`,
    )
  }
}
