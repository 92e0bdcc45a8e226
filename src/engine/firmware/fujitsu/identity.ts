import { requireReservedClear } from '../../drive/commands/defect-list-in.ts'
import { checkedSupportedPages, type DiagnosticRoutine } from '../../drive/commands/diagnostics.ts'
import type { Drive } from '../../drive/drive.ts'
import { DIAGNOSTIC_HEADER, DIAGNOSTIC_PAGE } from '../../scsi/diagnostic-pages.ts'
import { fieldOf, pack, packPresent } from '../../scsi/fields.ts'
import { VPD_HEADER } from '../../scsi/inquiry.ts'
import type { PageLayout } from '../../scsi/page-layout.ts'
import type { Firmware } from '../firmware.ts'
import type { Health } from './health.ts'
import { DRIVE_INFORMATION_PAGE, MODE_SETTING_PAGE, SERIAL_PAGE, TERMINAL_FIELDS } from './tables.ts'

const SERIAL_LENGTH = fieldOf(SERIAL_PAGE, 'serial').bits / 8
const CCS_INQUIRY = { ansiVersion: 1, responseDataFormat: 1, sync: false, linked: false }

export function inCcsMode({ jumpers }: Drive): boolean {
  return jumpers.seen('SCSI1_CCS')
}

/** It ends in the block length of the format on the disk. */
function productId({ profile, surface }: Drive): string {
  return profile.identity.product.replace(/-\d+$/, `-${surface.sectorSize}`)
}

function serialNumber({ profile }: Drive): string {
  return profile.identity.serial.padStart(SERIAL_LENGTH)
}

function reporting(layout: PageLayout, values: () => Parameters<typeof pack>[1]): DiagnosticRoutine {
  return (asked) => {
    requireReservedClear(DIAGNOSTIC_HEADER, asked)
    return pack(layout, { pageCode: layout.code, pageLength: layout.length - DIAGNOSTIC_HEADER.length, ...values() })
  }
}

/** What the drive says about itself, in INQUIRY and in its own two diagnostic pages. */
export function identitySeams(drive: Drive, health: Health): Firmware {
  return {
    finishInquiry(bytes) {
      packPresent(drive.dialect.inquiry, { product: productId(drive), ...(inCcsMode(drive) && CCS_INQUIRY) }, bytes)
    },
    vpdPages: {
      [SERIAL_PAGE.code]: ({ lun }) =>
        pack(SERIAL_PAGE, {
          pageCode: SERIAL_PAGE.code,
          pageLength: SERIAL_PAGE.length - VPD_HEADER.length,
          serial: lun === 0 && health.configured ? serialNumber(drive) : '',
        }),
    },
    diagnosticPages: {
      [DIAGNOSTIC_PAGE.supportedPages]: checkedSupportedPages,
      [MODE_SETTING_PAGE.code]: reporting(MODE_SETTING_PAGE, () => ({
        ...Object.fromEntries(TERMINAL_FIELDS.map(({ key }) => [key, drive.jumpers.seen(key)])),
        factoryShunt: true,
      })),
      [DRIVE_INFORMATION_PAGE.code]: reporting(DRIVE_INFORMATION_PAGE, () => ({
        product: productId(drive),
        serial: serialNumber(drive),
        revision: drive.profile.identity.revision,
        spaces: '',
      })),
    },
  }
}
