/** Where something is written. */
export interface Place {
  readonly file?: string
  readonly line?: number
}

/** A scalar stays text until a schema says what is wanted, so that `0405` is never turned into 405. */
export interface Scalar extends Place {
  readonly kind: 'scalar'
  readonly text: string
  readonly quoted: boolean
}

export interface List extends Place {
  readonly kind: 'list'
  readonly items: readonly Tree[]
}

export interface Mapping extends Place {
  readonly kind: 'map'
  readonly entries: ReadonlyMap<string, Tree>
}

/** A YAML or JSON document in which every value knows its file and line. A map's value has the line of its key. */
export type Tree = Scalar | List | Mapping
export type Path = readonly PropertyKey[]

export function isNull(tree: Tree): boolean {
  return tree.kind === 'scalar' && !tree.quoted && /^(|~|null|Null|NULL)$/.test(tree.text)
}

export function childOf(tree: Tree | undefined, key: PropertyKey): Tree | undefined {
  if (tree?.kind === 'map') return tree.entries.get(String(key))
  return tree?.kind === 'list' ? tree.items[Number(key)] : undefined
}

/** Where the value at `path` is written, or else the nearest one around it. */
export function placeOf(tree: Tree, path: Path): Place {
  let nearest = tree
  for (const key of path) {
    const child = childOf(nearest, key)
    if (!child) break
    nearest = child
  }
  return { file: nearest.file, line: nearest.line }
}

/** Maps merge deeply. Anything else in `overlay`, null too, replaces what `base` has. */
export function mergeTrees<T extends Tree>(base: Tree | undefined, overlay: T): T {
  if (base?.kind !== 'map' || overlay.kind !== 'map') return overlay
  const entries = new Map(base.entries)
  for (const [key, value] of overlay.entries) entries.set(key, mergeTrees(entries.get(key), value))
  return { ...overlay, entries }
}

export function withoutKey(map: Mapping, key: string): Mapping {
  return { ...map, entries: new Map([...map.entries].filter(([other]) => other !== key)) }
}

/** Plain JSON as a tree with no lines. */
export function treeOf(value: unknown, file?: string): Tree {
  if (Array.isArray(value)) return { kind: 'list', file, items: value.map((item) => treeOf(item, file)) }
  if (typeof value !== 'object' || value === null) {
    const scalar = value as string | number | boolean | null | undefined
    return { kind: 'scalar', file, text: String(scalar ?? null), quoted: typeof scalar === 'string' }
  }
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  return { kind: 'map', file, entries: new Map(entries.map(([key, item]) => [key, treeOf(item, file)])) }
}
