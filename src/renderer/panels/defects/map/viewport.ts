/** The cylinders in view. Neither number need be whole. */
export interface Viewport {
  readonly first: number
  readonly span: number
}

function within(cylinders: number, first: number, span: number): Viewport {
  return { first: Math.min(Math.max(first, 0), cylinders - span), span }
}

/** Zooms in by `factor`, down to one cylinder, with `anchor` staying where it is. */
export function zoomed({ first, span }: Viewport, cylinders: number, factor: number, anchor: number): Viewport {
  const next = Math.min(Math.max(span / factor, 1), cylinders)
  const fixed = Math.min(Math.max(anchor, first), first + span)
  return within(cylinders, fixed - ((fixed - first) * next) / span, next)
}

export function panned({ first, span }: Viewport, cylinders: number, by: number): Viewport {
  return within(cylinders, first + by, span)
}

/** Centres a cylinder that is out of view. */
export function revealing(viewport: Viewport, cylinders: number, cylinder: number): Viewport {
  const { first, span } = viewport
  if (cylinder >= first && cylinder + 1 <= first + span) return viewport
  return within(cylinders, cylinder + 0.5 - span / 2, span)
}
