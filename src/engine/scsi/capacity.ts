import { uint, type Layout } from './fields.ts'

export const READ_CAPACITY_DATA: Layout = {
  name: 'Capacity',
  length: 8,
  fields: [uint('lastLba', 'Last logical block address', 0, 4), uint('blockLength', 'Block length', 4, 4)],
}
