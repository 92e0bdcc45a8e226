import { uint, type Layout } from './fields.ts'

export const BUFFER_MODE = { combined: 0, vendor: 1, data: 2, descriptor: 3, download: 4, downloadAndSave: 5 } as const

export const BUFFER_MODE_NAMES = {
  0: 'Header and data',
  1: 'Vendor specific',
  2: 'Data',
  3: 'Descriptor',
  4: 'Download microcode',
  5: 'Download microcode and save',
}

const BUFFER_CAPACITY = uint('bufferCapacity', 'Buffer capacity', 1, 3, { help: 'In bytes' })

export const READ_BUFFER_HEADER: Layout = { name: 'Buffer header', length: 4, fields: [BUFFER_CAPACITY] }

export const WRITE_BUFFER_HEADER: Layout = { name: 'Buffer header', length: 4, fields: [] }

export const BUFFER_DESCRIPTOR: Layout = {
  name: 'Buffer descriptor',
  length: 4,
  fields: [
    uint('offsetBoundary', 'Offset boundary', 0, 1, { help: 'Offsets must be multiples of 2 to this power' }),
    BUFFER_CAPACITY,
  ],
}
