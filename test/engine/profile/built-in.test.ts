import { expect, test } from 'vitest'
import { parseProfile } from '../../../src/engine/profile/catalogue.ts'
import { withVariant } from '../../../src/engine/profile/variant.ts'
import { builtInCatalogue, loadProfileFile, resourcePath } from '../../../src/main/resources.ts'

const catalogue = builtInCatalogue()

test.each(catalogue.ids)('%s has no contradiction, and is plain JSON that parses again, as each board is', (id) => {
  const profile = catalogue.get(id)
  expect(profile.id).toBe(id)
  expect(loadProfileFile(resourcePath('profiles', `${id}.yaml`))).toEqual(profile)
  for (const each of [profile, ...Object.keys(profile.variants).map((variant) => withVariant(profile, variant))]) {
    expect(parseProfile(JSON.parse(JSON.stringify(each)))).toEqual(each)
  }
})
