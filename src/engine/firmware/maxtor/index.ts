import { STANDARD_CHECKS } from '../../drive/checks.ts'
import type { Drive } from '../../drive/drive.ts'
import { Hung } from '../../drive/endings.ts'
import { fillGeometryPage } from '../../drive/geometry-pages.ts'
import type { IoProcess } from '../../drive/io-process.ts'
import { Refusal } from '../../drive/refusal.ts'
import { packPresent } from '../../scsi/fields.ts'
import type { Family, Firmware } from '../firmware.ts'
import { hasTypeJumper } from './board.ts'
import { commands } from './commands.ts'
import { checkSelection } from './modes.ts'
import { tables } from './tables.ts'

/** The low digit is the length of the burst, and the number of the test. */
const ECC_CODE = 0x80
const SELF_TEST_CODE = 0xa0
const LAST_FATAL_TEST = 4

function withCode({ condition, why, detail }: Refusal, asc: number): Refusal {
  return new Refusal(condition, why, { ...detail, code: { asc } })
}

function product(drive: Drive): string {
  if (hasTypeJumper(drive)) return drive.jumpers.seen('JP87') ? 'XT-3170' : 'XT-3280'
  return drive.power.diskRead ? drive.profile.identity.product : 'XT-????'
}

/** The last two tests are of the sequencer's RAM and the buffer, which only commands that move data need. */
function checkSelfTest(io: IoProcess): void {
  const { failedTest = 0, quirks } = io.drive
  if (quirks.hangsOnOtherLun && io.lun !== 0) {
    throw new Hung({
      condition: 'hung',
      text: `This firmware locks up when LUN ${io.lun} is addressed, until the bus is reset.`,
    })
  }
  const movesData = io.known?.layout.direction !== 'none' || io.known.name === 'VERIFY'
  if (failedTest <= LAST_FATAL_TEST || movesData) STANDARD_CHECKS['self-test'](io)
}

function create(drive: Drive): Firmware {
  return {
    commands,
    adjustSwitches(switches) {
      switches.controlsMotor = !drive.jumpers.role('auto-start') && !hasTypeJumper(drive)
    },
    checks: {
      'self-test': checkSelfTest,
      attention(io) {
        if (drive.failedTest === undefined) STANDARD_CHECKS.attention(io)
      },
    },
    selfTestSense: (test, standard) => withCode(standard, SELF_TEST_CODE + (test & 0xf)),
    recoverySense({ outcome, repair, burstBits = 0 }, standard) {
      const corrected = (outcome === 'ecc' || outcome === 'early-ecc') && repair !== 'failed'
      return corrected ? withCode(standard, ECC_CODE + burstBits) : standard
    },
    // The self-test leaves the buffer full of zeros.
    restarted: () => drive.buffer.clear(),
    finishInquiry(bytes) {
      packPresent(drive.dialect.inquiry, { product: product(drive) }, bytes)
    },
    fillDefaultPage: (page, bytes) => fillGeometryPage(drive, page, bytes),
    checkSelection: (task, selection) => checkSelection(task, drive, selection),
  }
}

/** Maxtor XT-3170, XT-3280 and XT-3380. */
export const maxtor: Family = { tables, create }
