import { SECOND } from '../../../engine/time/units.ts'
import type { BusWindow } from '../../../shared/api/timing.ts'
import { grouped } from '../../kit/format.ts'
import { token } from '../../kit/theme.ts'
import { briefOutcome } from '../../scsi/outcome.ts'
import { dialectFor } from '../../stores/profiles.ts'
import { PHASE_STYLES, phaseMeaning } from './phase-text.ts'
import {
  type Band,
  fill,
  GUTTER,
  type LaneBand,
  type Pen,
  type Scale,
  setFont,
  write,
  writeFitting,
  writeName,
} from './scene.ts'
import { type PlacedCommand, type PlacedPhase, samePhase, type Traffic } from './traffic.ts'
import { lengthOf, overlaps } from './viewport.ts'

const LEAST_LABELLED = 16
const LEAST_TEXT_HEIGHT = 10

function labelsOf(phase: PlacedPhase): { meaning: string; brief: string } {
  const meaning = phaseMeaning(phase, dialectFor(phase.entry.drive))
  return { meaning, brief: meaning.replaceAll(/ \(.*?\)/g, '') }
}

/** A phase that is too short for its label has it beside it, where the lane is free. */
export function drawPhases(
  pen: Pen,
  scale: Scale,
  phases: readonly PlacedPhase[],
  { top, height }: Band,
  picked?: PlacedPhase,
): void {
  setFont(pen, Math.min(11, height - 1))
  const middle = top + height / 2
  let drawnTo = -Infinity
  for (const [index, phase] of phases.entries()) {
    if (!overlaps(phase, scale.view)) continue
    const box = scale.box(phase)
    const right = box.left + box.width
    const { name, short, colour } = PHASE_STYLES[phase.wire.event.phase]
    const tone = phase.wire.event.badParity ? '--bad' : colour
    if (box.width >= LEAST_LABELLED) {
      fill(pen, tone, [box.left, top, box.width, height], 0.25)
      fill(pen, tone, [box.left, top, 1.5, height])
      const { meaning, brief } = labelsOf(phase)
      writeFitting(pen, [`${name}: ${meaning}`, meaning, brief, name, short], box, middle)
      continue
    }
    const free = Math.min(scale.x(phases.at(index + 1)?.fromNs ?? Infinity), scale.width) - right
    if (right > drawnTo + 0.5) {
      fill(pen, tone, [Math.floor(box.left), top, Math.max(box.width, 2), height])
      drawnTo = right
    }
    if (free < 3 * LEAST_LABELLED) continue
    writeFitting(pen, Object.values(labelsOf(phase)), { left: right + 1, width: free - 4 }, middle, '--muted')
  }
  if (!picked || !overlaps(picked, scale.view) || !phases.some((phase) => samePhase(phase, picked))) return
  const { left, width } = scale.box(picked)
  pen.strokeStyle = token('--text')
  pen.lineWidth = 1.5
  pen.strokeRect(left, top, width, height)
}

function drawCommand(pen: Pen, scale: Scale, command: PlacedCommand, { top, height }: Band, isShown: boolean): void {
  const box = scale.box(command)
  const { title, number, result } = command.entry
  const outcome = briefOutcome(result)
  const colour =
    outcome.tone === 'good' ? (isShown ? '--accent' : '--series-7') : `--${outcome.tone === 'bad' ? 'bad' : 'warn'}`
  const bar = [box.left, top, Math.max(box.width - 1, 1), Math.max(height - 1, 0.5)]
  if (height < LEAST_TEXT_HEIGHT) {
    fill(pen, colour, bar, isShown ? 1 : 0.6)
    return
  }
  fill(pen, colour, bar, isShown ? 0.3 : 0.18)
  fill(pen, colour, bar.with(2, 1))
  if (box.width < LEAST_LABELLED) return
  const place = `#${grouped(number)}`
  writeFitting(pen, [`${place} ${title} · ${outcome.text}`, `${place} ${title}`, place], box, top + height / 2 - 0.5)
}

export function drawLanes(
  pen: Pen,
  scale: Scale,
  bands: readonly LaneBand[],
  shown?: number,
  picked?: PlacedPhase,
): void {
  const hasPortB = bands.some(({ lane }) => lane.port === 'B')
  for (const { lane, top, height, strip, track } of bands) {
    setFont(pen, 11)
    const name = `${hasPortB ? `${lane.port} ` : ''}${lane.id}  ${lane.name}`
    writeName(pen, name, top + Math.min(height, strip || height) / 2, lane.phases.length > 0 ? '--text' : '--muted')
    fill(pen, '--line', [0, top + height - 0.5, scale.width, 1])
    drawPhases(pen, scale, lane.phases, { top: top + 2, height: strip - 4 }, picked)
    setFont(pen, 10)
    for (const command of lane.commands) {
      if (!overlaps(command, scale.view)) continue
      const band = { top: top + strip + command.track * track - 1, height: track }
      drawCommand(pen, scale, command, band, command.entry.key === shown)
    }
  }
}

/** A reset covers every lane of its bus. */
export function drawResets(pen: Pen, scale: Scale, { resets }: Traffic, bands: readonly LaneBand[]): void {
  setFont(pen, 11)
  for (const reset of resets.filter((each) => overlaps(each, scale.view))) {
    const { left, width } = scale.box(reset)
    const covered = bands.filter(({ lane }) => lane.port === reset.port)
    for (const { top, height } of covered)
      fill(pen, '--bad', [left, top, Math.max(width, 2), height], width < 8 ? 1 : 0.2)
    if (covered.length > 0) write(pen, 'RESET', left + 5, covered[0].top + 8, '--bad')
  }
}

/** Stands in for the lanes where there is too much to draw: a bar for the entries that ended in each column. */
export function drawCrowd(pen: Pen, scale: Scale, crowd: NonNullable<BusWindow['crowd']>, { top, height }: Band): void {
  const step = lengthOf(crowd) / crowd.counts.length
  const most = Math.max(...crowd.counts)
  for (const [column, count] of crowd.counts.entries()) {
    const stretch = { fromNs: crowd.fromNs + column * step, toNs: crowd.fromNs + (column + 1) * step }
    if (count === 0 || !overlaps(stretch, scale.view)) continue
    const { left, width } = scale.box(stretch)
    const bar = Math.max(((height - 8) * count) / most, 1)
    fill(pen, '--series-1', [left, top + height - bar, Math.max(width - 1, 1), bar], 0.6)
  }
  setFont(pen, 11)
  writeName(pen, 'Commands a second', top + 10)
  writeName(pen, `up to ${grouped(Math.round((most * SECOND) / step))}`, top + 25, '--muted')
  fill(pen, '--line', [GUTTER, top + height - 1, scale.width, 1])
}
