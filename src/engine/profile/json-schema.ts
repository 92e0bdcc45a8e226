import { z } from 'zod'
import { profileSchema } from './schema.ts'

type Schema = z.core.JSONSchema.JSONSchema
type Loose = Record<string, unknown>

const HEX_NUMBER = '^(0[xX][0-9a-fA-F]+|[0-9a-fA-F]+[hH])$'

const EXTENDS = {
  description: 'Models or relative paths whose values this profile starts from; later ones win',
  anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }],
}

/** Our reader takes `6.10` as text where text is wanted, and `1000h` as a number where a number is. */
function scalarForms({ type, enum: choices, const: only }: Schema): Loose {
  if (only !== undefined || choices) return { type: undefined, const: undefined, enum: choices ?? [only] }
  if (type === 'string') return { type: [type, 'number'] }
  return type === 'integer' || type === 'number' ? { type: [type, 'string'], pattern: HEX_NUMBER } : {}
}

function orNull(schema: Loose): Loose {
  const key = ['enum', 'anyOf', 'type'].find((keyword) => schema[keyword] !== undefined)
  if (key === undefined) return schema
  const alternative = { enum: null, anyOf: { type: 'null' }, type: 'null' }[key]
  return { ...schema, [key]: [schema[key], alternative].flat() }
}

/** `merges` holds for maps outside lists: `extends` fills in what they leave out, and null deletes from them. */
function asWritten(schema: Schema | boolean, merges: boolean): Loose | boolean {
  if (typeof schema === 'boolean') return schema
  const { properties, additionalProperties, items, anyOf, oneOf, required } = schema
  const member = (child: Schema | boolean): Loose | boolean => {
    const written = asWritten(child, merges)
    return merges && typeof written === 'object' ? orNull(written) : written
  }
  const item = (child: Schema | boolean): Loose | boolean => asWritten(child, false)
  return {
    ...schema,
    ...scalarForms(schema),
    required: merges ? undefined : required,
    properties:
      properties && Object.fromEntries(Object.entries(properties).map(([key, child]) => [key, member(child)])),
    additionalProperties: additionalProperties && member(additionalProperties),
    items: Array.isArray(items) ? items.map(item) : items && item(items),
    oneOf: undefined,
    anyOf: (anyOf ?? oneOf)?.map((option) => asWritten(option, merges)),
  }
}

/** The JSON Schema of a profile file as it is written, before its `extends` are merged in. */
export function profileJsonSchema(): object {
  const whole = z.toJSONSchema(profileSchema, { io: 'input', target: 'draft-7' })
  const { properties, ...rest } = Object(asWritten(whole, true)) as { properties: Loose }
  return { title: 'Disk Lab drive profile', ...rest, properties: { extends: EXTENDS, ...properties } }
}
