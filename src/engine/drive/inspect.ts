import { NO_BYTES } from '../bytes.ts'
import { presentedPage } from './commands/mode-sense.ts'
import type { DriveView, InitiatorView, ModePageView, SenseView } from './drive-view.ts'
import type { Drive } from './drive.ts'
import { initiatorOn, NO_ID, type HeldSense } from './initiators.ts'
import type { Refusal } from './refusal.ts'
import { reasonFor, senseData } from './sense-data.ts'

function senseView(drive: Drive, held: HeldSense): SenseView {
  return {
    bytes: senseData(drive, held),
    reason: reasonFor(drive, held),
    cdb: held.cdb.length > 0 ? held.cdb : undefined,
  }
}

function initiatorView(drive: Drive, initiator: number): InitiatorView {
  const { sense, attentions, deferred } = drive.initiators.of(initiator)
  const pending = (refusal: Refusal): SenseView => senseView(drive, { refusal, lun: 0, cdb: NO_BYTES })
  const { periodNs, width, syncOffset: offset } = drive.transfers.of(initiator).dataIn
  return {
    initiator,
    sense: sense.length > 0 ? senseView(drive, sense[0]) : undefined,
    deferred: deferred.length > 0 ? pending(deferred[0]) : undefined,
    attentions: attentions.map(pending),
    transfer: { width, offset, periodNs, megabytesPerSecond: (1000 * width) / periodNs },
  }
}

function led({ power, failedTest, queue, jumpers, offline }: Drive): DriveView['led'] {
  const { stage } = power
  if (stage === 'off') return 'off'
  if (failedTest !== undefined) return 'blinking'
  if (jumpers.role('led-shows-activity') === false) return stage === 'ready' ? 'on' : 'off'
  return queue.running || offline || stage === 'self-test' || stage === 'spinning-up' || stage === 'initialising'
    ? 'on'
    : 'off'
}

function details({ buffer, faults, firmware }: Drive): DriveView['details'] {
  const { microcode } = buffer
  const injected = faults.all.map((fault) => ('celsius' in fault ? `temperature ${fault.celsius} °C` : fault.kind))
  return [
    ...(firmware.details?.() ?? []),
    ...(microcode
      ? [{ name: 'Downloaded microcode', value: `${microcode.length} bytes, sum ${microcode.checksum}` }]
      : []),
    ...(injected.length > 0 ? [{ name: 'Injected faults', value: injected.join(', ') }] : []),
  ]
}

export function driveView(drive: Drive): DriveView {
  const { switches, power, surface, jumpers, queue, formatting, clock, reservation, profile } = drive
  const own = [switches.id, switches.idPortB === undefined ? undefined : initiatorOn('B', switches.idPortB)]
  const shown = (initiator: number): boolean =>
    initiator === NO_ID ? drive.initiators.of(NO_ID).sense.length > 0 : !own.includes(initiator)
  return {
    id: switches.id,
    idPortB: switches.idPortB,
    stage: power.stage,
    readyAtNs: power.readyAt !== undefined && power.readyAt > clock.now ? power.readyAt : undefined,
    formatProgress:
      formatting && Math.min((clock.now - formatting.startNs) / (formatting.endNs - formatting.startNs), 1),
    selfTestFailed: drive.failedTest !== undefined,
    led: led(drive),
    blocks: surface.blocks,
    blockSize: surface.blockSize,
    writeProtected: drive.writeProtected,
    terminated: jumpers.role('termination') ?? profile.bus.terminated,
    jumpers: Object.entries(jumpers.fitted).map(([name, fitted]) => ({ name, fitted, seen: jumpers.seen(name) })),
    quirks: { ...drive.quirks },
    initiators: drive.initiators.all.filter(shown).map((initiator) => initiatorView(drive, initiator)),
    reservation: reservation && { maker: reservation.maker, holder: reservation.holder },
    queue: [...(queue.running ? [queue.running] : []), ...queue.waiting].map((io) => ({
      initiator: io.initiator,
      tag: io.tag?.value,
      kind: io.tag?.kind ?? 'untagged',
      name: io.known?.title ?? 'Unknown command',
      cdb: io.cdb,
      running: io === queue.running,
    })),
    dataPath: { ...drive.dataPath.view(), ...drive.firmware.backgroundTrack?.() },
    logs: [...(drive.firmware.logs?.() ?? []), drive.counters.view()],
    details: details(drive),
  }
}

export function modeViews(drive: Drive, initiator: number): ModePageView[] {
  return [...drive.modes.pages.values()].map((page) => ({
    code: page.code,
    savable: page.spec.savable,
    current: presentedPage(drive, initiator, page, 'current'),
    saved: presentedPage(drive, initiator, page, 'saved'),
    default: presentedPage(drive, initiator, page, 'default'),
    changeable: presentedPage(drive, initiator, page, 'changeable'),
  }))
}
