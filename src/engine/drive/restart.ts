import type { Port } from '../bus/phases.ts'
import type { Drive } from './drive.ts'
import { portOf } from './initiators.ts'
import type { IoProcess } from './io-process.ts'
import { refusal, type Refusal } from './refusal.ts'

const everyone = (): boolean => true

const DEFAULTS_IN_USE = refusal(
  'defaults-in-use',
  'The saved mode pages could not be read, so the defaults are in use.',
)

function forget(drive: Drive, which: (initiator: number) => boolean, why: string, spared?: IoProcess): void {
  const { queue, initiators, reservation } = drive
  queue.clear((io) => io !== spared && which(io.initiator), why)
  queue.dropAllegiances(which)
  for (const initiator of initiators.all.filter(which)) initiators.forget(initiator)
  if (reservation && which(reservation.maker)) drive.reservation = undefined
  drive.diagnosticResult = undefined
}

export function powerOn(drive: Drive): void {
  drive.jumpers.sample('power-on')
  drive.modes.load('default')
  drive.power.switchOn()
  drive.runSelfTest()
  drive.firmware.restarted?.('power-on')
  drive.refresh()
  drive.initiators.alertOthers(
    undefined,
    refusal('reset', 'The drive has been powered on, and this initiator has not been told yet.'),
  )
  drive.power.startByItself()
}

export function powerOff(drive: Drive): void {
  drive.dataPath.powerCut()
  forget(drive, everyone, 'The drive lost its power.')
  drive.transfers.forget(everyone)
  drive.buffer.clear()
  drive.failedTest = undefined
  drive.power.switchOff()
  drive.firmware.poweredOff?.()
  drive.modes.load('default')
}

/** The saved pages are on the disk, so they take over from the defaults only now. */
export function becomeReady(drive: Drive, first: boolean): void {
  const unreadable = first && drive.faults.has('saved-pages')
  if (first) drive.modes.load(unreadable ? 'default' : 'saved')
  if (unreadable || !drive.switches.reportsReset) drive.initiators.dropAttention('reset')
  if (unreadable) drive.initiators.alertOthers(undefined, DEFAULTS_IN_USE)
  drive.firmware.becameReady?.(first)
  drive.refresh()
}

/**
 * A hard reset. On a dual-port drive it reaches one port's initiators; the others see only that the mode pages have
 * gone back to their saved values. `spared` is the I/O process that brought the reset as a message.
 */
export function hardReset(drive: Drive, port: Port, cause: string, spared?: IoProcess): void {
  const { power, initiators, profile, queue } = drive
  const reached = (initiator: number): boolean => profile.bus.ports === 1 || portOf(initiator) === port
  const unreadable = power.diskRead && drive.faults.has('saved-pages')
  forget(drive, reached, `The drive was reset by ${cause}.`, spared)
  if (!drive.switches.keepsTerms) drive.transfers.forget(reached)
  if (queue.all.every((io) => io === spared)) {
    drive.dataPath.reset()
    power.restart()
  }
  drive.jumpers.sample('reset')
  drive.modes.load(power.diskRead && !unreadable ? 'saved' : 'default')
  drive.runSelfTest()
  drive.firmware.restarted?.('reset', port, spared !== undefined)
  drive.refresh()
  const attention = (initiator: number): Refusal => {
    if (!reached(initiator)) return refusal('mode-changed', 'A reset on the other port restored the saved mode pages.')
    return unreadable
      ? DEFAULTS_IN_USE
      : refusal('reset', `The drive has been reset by ${cause}, and this initiator has not been told yet.`)
  }
  for (const initiator of initiators.all) initiators.raiseAttention(initiator, attention(initiator))
  queue.dispatch()
}
