import { expect, it } from 'vitest'
import { kindOfText } from '../../../src/renderer/panels/profiles/file-kinds.ts'

it.each([
  ['a.yaml', '# A note\ndisklab: 1\ndrives: [{ profile: { extends: generic } }]', 'script'],
  ['a.json', '{"name":"x","disklab":1}', 'script'],
  ['a.yaml', '# Check it with disklab: profile check\nextends: generic', 'profile'],
  ['a.json', '{ "extends": "generic", "identity": { "vendor": "ACME" } }', 'profile'],
  ['a.json', '[\n{\n  "device_type": "SCHD"', 'foreign'],
  ['s2p.CONF', 'device.0.name=A:B:1', 'foreign'],
  ['a.json', '{"disklabSession":1', 'session'],
])('%s that starts %j holds a %s', (name, head, kind) => {
  expect(kindOfText(name, head)).toBe(kind)
})
