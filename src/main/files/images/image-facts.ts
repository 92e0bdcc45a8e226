import { Bench } from '../../../engine/bench.ts'
import { DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import type { Drive } from '../../../engine/drive/drive.ts'
import type { Medium } from '../../../engine/media/medium.ts'
import { standardCommand } from '../../../engine/scsi/commands/index.ts'
import { fieldEnd, fieldOf, pack, unpack } from '../../../engine/scsi/fields.ts'
import { INQUIRY_DATA } from '../../../engine/scsi/inquiry.ts'
import type { ImageFacts } from './targets.ts'

const LONGEST_NAME = 64

/**
 * How the drive presents itself after power-on. Firmware finishes the INQUIRY data, so it has to be asked for; a twin
 * answers, so that the drive may be off and its history stays as it is.
 */
export function imageFacts(drive: Drive, name: string, id = drive.id): ImageFacts {
  const { profile, surface } = drive
  const { jumpers, quirks } = drive.view()
  const bench = new Bench()
  const fitted = Object.fromEntries(jumpers.map((jumper) => [jumper.name, jumper.fitted]))
  const twin = bench.attach({ profile, jumpers: fitted, quirks, medium: readOnly(drive.medium) })
  bench.startReady()
  const initiator = twin.id === DEFAULT_INITIATOR ? 0 : DEFAULT_INITIATOR
  const layout = standardCommand('INQUIRY')
  const cdb = pack(layout, { opcode: layout.opcode, allocationLength: 0xff })
  const inquiry = bench.send({ target: twin.id, initiator, cdb }).data

  const text = (key: 'vendor' | 'product' | 'revision'): string => {
    const field = fieldOf(INQUIRY_DATA, key)
    const sent = String.fromCharCode(...inquiry.subarray(field.byte, fieldEnd(field)))
    return sent.replace(/[^ -~]/g, ' ').trimEnd() || profile.identity[key]
  }
  const { heads, formattedCylinders } = surface.layout
  return {
    name:
      name
        .replace(/[^a-z0-9]+/gi, '-')
        .slice(0, LONGEST_NAME)
        .replace(/^-|-$/g, '') || profile.id,
    id,
    vendor: text('vendor'),
    product: text('product'),
    revision: text('revision'),
    serial: profile.identity.serial,
    scsi2: unpack(INQUIRY_DATA, inquiry).ansiVersion >= 2,
    inquiry,
    modePages: twin.modeViews(initiator),
    blocks: surface.blocks,
    blockSize: surface.blockSize,
    heads,
    sectorsPerTrack: Math.max(1, Math.round(surface.blocks / (heads * formattedCylinders))),
  }
}

function readOnly(medium: Medium): Medium {
  const discard = (): void => undefined
  return {
    read: (offset, length) => medium.read(offset, length),
    extents: () => medium.extents(),
    fill: medium.fill,
    keys: () => medium.keys(),
    load: (key) => medium.load(key),
    write: discard,
    erase: discard,
    save: discard,
  }
}
