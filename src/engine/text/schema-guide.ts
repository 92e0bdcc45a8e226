import { z } from 'zod'

type Schema = z.core.$ZodType

/** Untyped parts of a schema, each with the schema of which it holds a part, as a variant's `with` does. */
export type Overlays = ReadonlyMap<Schema, Schema>

function alternatives(schema: Schema): Schema[] {
  const { def } = (schema as z.core.$ZodTypes)._zod
  if (def.type === 'union') return def.options.flatMap(alternatives)
  if (def.type === 'intersection') return [def.left, def.right].flatMap(alternatives)
  if (def.type === 'pipe') return alternatives(def.in)
  if (schema instanceof z.ZodLazy) return [schema, ...alternatives(schema._zod.innerType)]
  return 'innerType' in def ? [schema, ...alternatives(def.innerType)] : [schema]
}

function typesOf(schema: Schema): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod
  if (def.type === 'literal') return def.values.map((value) => (value === null ? 'nullable' : typeof value))
  if (def.type === 'enum') return Object.values(def.entries).map((value) => typeof value)
  return [def.type === 'null' ? 'nullable' : def.type]
}

/** What a zod schema would take at one place in a document. */
export class SchemaGuide {
  /** Inside a part that is laid over another later, so that its nulls still have work to do. */
  readonly inOverlay: boolean
  private readonly schemas: readonly Schema[]
  private readonly types: ReadonlySet<string>
  private readonly overlays: Overlays
  private readonly children = new Map<PropertyKey, SchemaGuide>()

  constructor(schemas: readonly Schema[], overlays: Overlays = new Map(), inOverlay = false) {
    this.schemas = schemas.flatMap((schema) => alternatives(overlays.get(schema) ?? schema))
    this.types = new Set(this.schemas.flatMap(typesOf))
    this.overlays = overlays
    this.inOverlay = inOverlay || schemas.some((schema) => overlays.has(schema))
  }

  takes(type: 'string' | 'number' | 'boolean' | 'nullable'): boolean {
    return this.types.has(type)
  }

  /** The keys that a map here may have. */
  get keys(): string[] {
    return [
      ...new Set(this.schemas.flatMap((schema) => (schema instanceof z.ZodObject ? Object.keys(schema.shape) : []))),
    ]
  }

  child(key: PropertyKey): SchemaGuide {
    const slot = typeof key === 'number' && !this.types.has('tuple') ? 0 : key
    const child = this.children.get(slot) ?? new SchemaGuide(this.schemasAt(key), this.overlays, this.inOverlay)
    this.children.set(slot, child)
    return child
  }

  private schemasAt(key: PropertyKey): Schema[] {
    return this.schemas.flatMap((schema) => {
      const { def } = (schema as z.core.$ZodTypes)._zod
      if (typeof key === 'number') {
        if (def.type === 'tuple') return def.items[key] ?? def.rest ?? []
        return def.type === 'array' ? def.element : []
      }
      if (def.type === 'object') return Object.hasOwn(def.shape, key) ? def.shape[String(key)] : (def.catchall ?? [])
      return def.type === 'record' ? def.valueType : []
    })
  }
}
