import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { z } from 'zod'
import { profileJsonSchema } from '../../../src/engine/profile/json-schema.ts'
import { builtInCatalogue, resourcePath } from '../../../src/main/resources.ts'

const published = JSON.parse(readFileSync(resourcePath('schemas', 'profile.schema.json'), 'utf8'))

describe('the published profile schema', () => {
  it('is current; renew it with `disklab profile schema --out resources/schemas/profile.schema.json`', () => {
    expect(published).toEqual(JSON.parse(JSON.stringify(profileJsonSchema())))
  })

  const accepts = (yaml: string) => z.fromJSONSchema(published).safeParse(parse(yaml)).success

  it("accepts every model's file, and a short one that deletes a page", () => {
    const catalogue = builtInCatalogue()
    expect(catalogue.ids.filter((id) => !accepts(catalogue.text(id)))).toEqual([])
    expect(
      accepts('extends: generic\nidentity: { revision: 0405 }\ngeometry: { blocks: 1000h }\nmodePages: { "07": null }'),
    ).toBe(true)
  })

  it.each([
    'geometry: { head: 4 }',
    'geometry: { heads: many }',
    'geometry: { zones: [{ cylinders: 9 }] }',
    'bus: { width: 12 }',
  ])('rejects %s', (yaml) => expect(accepts(`extends: generic\n${yaml}`)).toBe(false))
})
