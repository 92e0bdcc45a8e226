import { isInbound, type Port } from '../../../engine/bus/phases.ts'
import { DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import { type PhaseOnWire, phasesOnWire } from '../../../engine/bus/signals.ts'
import type { CommandEntry, HistoryEntry } from '../../../shared/api/history.ts'
import { type Stretch, stretchOf } from '../../../shared/entry-time.ts'

export interface Device {
  readonly port: Port
  readonly id: number
  readonly name: string
}

/** One phase of one command. */
export interface PlacedPhase extends Stretch {
  readonly entry: CommandEntry
  /** Among the command's phases, those of its autosense last. */
  readonly index: number
  readonly wire: PhaseOnWire
  readonly port: Port
  /** The ID of the device that drives the data lines. */
  readonly sender: number
  readonly autosense: boolean
}

export interface PlacedCommand extends Stretch {
  readonly entry: CommandEntry
  /** Commands that overlap on a drive are on different tracks. */
  readonly track: number
}

export interface Lane extends Device {
  readonly phases: PlacedPhase[]
  readonly commands: PlacedCommand[]
  /** When each track's last command ends. */
  readonly tracks: number[]
}

export interface Traffic {
  readonly lanes: Lane[]
  /** In order of time. */
  readonly phases: PlacedPhase[]
  readonly resets: (Stretch & { port: Port })[]
}

export function portOf(entry: HistoryEntry): Port {
  return (entry.kind === 'command' ? entry.request.port : entry.kind === 'reset' ? entry.port : undefined) ?? 'A'
}

export function phasesOf(entry: CommandEntry): PlacedPhase[] {
  const { request, result } = entry
  return phasesOnWire(request, result).map((wire, index) => {
    const { phase, owner, startNs, endNs } = wire.event
    const byOwner = phase === 'arbitration' || phase === 'selection' || isInbound(phase)
    const sender = byOwner ? owner : (request.initiator ?? DEFAULT_INITIATOR)
    const autosense = index >= result.phases.length
    return { entry, index, wire, port: portOf(entry), sender, autosense, fromNs: startNs, toNs: endNs }
  })
}

export function samePhase(a: PlacedPhase | undefined, b: PlacedPhase | undefined): boolean {
  return a !== undefined && a.entry.key === b?.entry.key && a.index === b.index
}

const byStart = (a: Stretch, b: Stretch): number => a.fromNs - b.fromNs

/** Sorts entries into a lane for each device: port A before B, and on each the hosts before the drives. */
export function trafficOf(entries: readonly HistoryEntry[], idle: readonly Device[]): Traffic {
  const lanes = new Map<string, Lane & { rank: number }>()
  const laneOf = (device: Device, isHost = false): Lane => {
    const place = `${device.port}${device.id}`
    const rank = (device.port === 'B' ? 200 : 0) + (isHost ? 0 : 100) + device.id
    const lane = lanes.get(place) ?? { ...device, rank, phases: [], commands: [], tracks: [] }
    lanes.set(place, lane)
    return lane
  }

  const phases: PlacedPhase[] = []
  const commands = entries.filter((entry) => entry.kind === 'command')
  for (const entry of commands.sort((a, b) => a.result.startNs - b.result.startNs)) {
    const { target, initiator = DEFAULT_INITIATOR } = entry.request
    const port = portOf(entry)
    const host = laneOf({ port, id: initiator, name: 'Host' }, true)
    const drive = laneOf({ port, id: target, name: entry.drive?.name ?? 'No drive' })
    const stretch = stretchOf(entry)
    const free = drive.tracks.findIndex((endNs) => endNs <= stretch.fromNs)
    const track = free < 0 ? drive.tracks.length : free
    drive.tracks[track] = stretch.toNs
    drive.commands.push({ entry, track, ...stretch })
    for (const phase of phasesOf(entry)) {
      phases.push(phase)
      const lane = phase.sender === initiator ? host : drive
      lane.phases.push(phase)
    }
  }
  for (const device of idle) laneOf(device)
  for (const lane of lanes.values()) lane.phases.sort(byStart)

  return {
    lanes: [...lanes.values()].sort((a, b) => a.rank - b.rank),
    phases: phases.sort(byStart),
    resets: entries
      .filter(({ kind }) => kind === 'reset')
      .map((entry) => ({ ...stretchOf(entry), port: portOf(entry) })),
  }
}
