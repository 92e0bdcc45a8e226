import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { drivePages } from '../../scripts/drive-docs.ts'

it('has support matrices that agree with the profiles; `npm run docs:drives` writes them', async () => {
  const pages = await drivePages()
  expect(pages).toHaveLength(5)
  for (const { path, text } of pages) expect(readFileSync(path, 'utf8')).toBe(text)
})
