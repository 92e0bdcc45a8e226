import type { Kind } from '../rows.ts'

/** Each kind has a shape as well as a colour. The outlines are SVG paths about the origin, in pixels. */
export const MARKS: Readonly<Record<Kind, { colour: string; outline: string }>> = {
  primary: { colour: '--series-1', outline: 'M-2.5-2.5h5v5h-5z' },
  grown: { colour: '--series-2', outline: 'M0-4.5 4.5 0 0 4.5-4.5 0z' },
  damage: {
    colour: '--series-5',
    outline: 'M-3-4.5 0-1.5 3-4.5 4.5-3 1.5 0 4.5 3 3 4.5 0 1.5-3 4.5-4.5 3-1.5 0-4.5-3z',
  },
}

export const AREAS = {
  spare: { colour: '--series-3', name: 'Spare' },
  reserved: { colour: '--series-7', name: 'Reserved' },
  ce: { colour: '--series-4', name: 'CE space' },
}
