import { sendCapacity } from '../../drive/commands/read-capacity.ts'
import type { Drive } from '../../drive/drive.ts'
import { portOf } from '../../drive/initiators.ts'
import type { Task } from '../../drive/task.ts'
import { pack, packPresent } from '../../scsi/fields.ts'
import type { PageLayout } from '../../scsi/page-layout.ts'
import type { Work } from '../../time/process.ts'
import type { Firmware } from '../firmware.ts'
import { inCcsMode } from './options.ts'
import { MANUFACTURING_PAGE, SERIAL_PAGE, VPD_HEADER_LENGTH } from './tables.ts'

const CCS_INQUIRY = { ansiVersion: 1, responseDataFormat: 1 }

function page(layout: PageLayout, values: Record<string, string>): Uint8Array {
  return pack(layout, { pageCode: layout.code, pageLength: layout.length - VPD_HEADER_LENGTH, ...values })
}

function manufacturingPage(task: Task, { profile, jumpers }: Drive): Uint8Array {
  const { product, serial, revision } = profile.identity
  const pins = (...names: string[]): string => names.map((name) => Number(jumpers.seen(name))).join('')
  const select = portOf(task.initiator) === 'B' ? 'UNIT_SELECT_B' : 'UNIT_SELECT_'
  return page(MANUFACTURING_PAGE, {
    product,
    option: String(profile.settings.option ?? 0).padStart(3, '0'),
    serial,
    scsiRevision: revision,
    esdiRevision: revision,
    unitAttention: pins('UA_INHIBIT'),
    sdtr: pins('SDTR'),
    parity: pins('PARITY'),
    autoSpin: pins('AUTO_SPIN'),
    address: pins(`${select}3`, `${select}2`, `${select}1`),
    padding: '',
  })
}

/** What the drive says about itself in INQUIRY. */
export function identitySeams(drive: Drive): Firmware {
  const { bus, identity } = drive.profile
  return {
    vpdPages: {
      [SERIAL_PAGE.code]: () => page(SERIAL_PAGE, { serial: identity.serial }),
      [MANUFACTURING_PAGE.code]: (task) => manufacturingPage(task, drive),
    },
    finishInquiry(bytes, task) {
      const board = { wBus16: bus.width === 16, dualPort: bus.ports === 2, port: portOf(task.initiator) === 'B' }
      packPresent(drive.dialect.inquiry, { ...board, ...(inCcsMode(drive) && CCS_INQUIRY) }, bytes)
    },
  }
}

/** Fast Seek changes nothing but the capacity that is reported, which keeps a host on the outer cylinders. */
export function readCapacity(task: Task, drive: Drive): Work {
  if (!drive.jumpers.seen('FAST_SEEK')) return sendCapacity(task, drive)
  const { layout, sectorsPerBlock, blocks } = drive.surface
  const { geometry, settings } = drive.profile
  const tracks = (settings.fastSeekCylinders ?? layout.cylinders) * layout.heads - geometry.zones[0].reservedTracks
  const fastBlocks = Math.floor((tracks * layout.zones[0].sectorsPerTrack) / sectorsPerBlock)
  return sendCapacity(task, drive, Math.max(1, Math.min(fastBlocks, blocks)))
}
