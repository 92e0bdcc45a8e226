import { z } from 'zod'
import { vpdPageOf } from '../../drive/commands/inquiry.ts'
import type { Drive } from '../../drive/drive.ts'
import { initiatorName } from '../../drive/initiators.ts'
import { refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import { pack, packPresent } from '../../scsi/fields.ts'
import { VPD_HEADER, VPD_PAGE } from '../../scsi/inquiry.ts'
import type { PageLayout } from '../../scsi/page-layout.ts'
import { DATE_PAGE, JUMPER_PAGE, REVISION_PAGE, SERIAL_PAGE } from './tables.ts'

const DEFINITIONS = ['SCSI-1', 'CCS', 'SCSI-2']
const SCSI_2 = 3

function page(layout: PageLayout, values: Parameters<typeof pack>[1]): Uint8Array {
  return pack(layout, { pageCode: layout.code, pageLength: layout.length - VPD_HEADER.length, ...values })
}

/** What the drive says about itself: INQUIRY data, vital product data and the operating definition. */
export class Identity {
  private readonly drive: Drive
  private definition = SCSI_2

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'definition',
      z.int().min(1).max(SCSI_2),
      () => this.definition,
      (saved) => (this.definition = saved),
    )
  }

  get definitionName(): string {
    return DEFINITIONS[this.definition - 1]
  }

  get vpdPages(): Record<number, () => Uint8Array> {
    const { profile, jumpers } = this.drive
    const seen = (name: string): boolean => jumpers.seen(name)
    return {
      [SERIAL_PAGE.code]: () => page(SERIAL_PAGE, { serial: this.serial }),
      [VPD_PAGE.definitions]: () =>
        vpdPageOf(VPD_PAGE.definitions, Uint8Array.of(this.definition, SCSI_2, 1, 2, SCSI_2)),
      [REVISION_PAGE.code]: () => page(REVISION_PAGE, { revision: profile.identity.revision }),
      [DATE_PAGE.code]: () => page(DATE_PAGE, { date: this.date }),
      [JUMPER_PAGE.code]: () =>
        page(JUMPER_PAGE, { te: seen('TE'), ep: seen('EP'), ds: seen('DS'), ws: seen('WS'), id: jumpers.id('id') }),
    }
  }

  finishInquiry(bytes: Uint8Array): void {
    const { dialect, profile, surface } = this.drive
    const values = {
      wBus16: profile.bus.width === 16,
      date: this.date,
      serial: this.serial,
      serialAgain: this.serial,
      sectorSize: surface.sectorSize,
      blockSize: surface.blockSize,
      lastBlock: surface.blocks - 1,
      version: profile.identity.revision,
    }
    packPresent(dialect.inquiry, values, bytes)
  }

  changeDefinition(task: Task): void {
    const { definition } = task.fields
    if (definition > SCSI_2) throw task.badField('definition', `This drive has no operating definition ${definition}.`)
    if (definition === 0 || definition === this.definition) return
    this.definition = definition
    const why = `The operating definition was changed to ${this.definitionName} by ${initiatorName(task.initiator)}.`
    this.drive.initiators.alertOthers(task.initiator, refusal('definition-changed', why))
  }

  powerOn(): void {
    this.definition = SCSI_2
  }

  /** It is kept on the disk, so it is blank until that has been read. */
  private get serial(): string {
    return this.drive.power.diskRead ? this.drive.profile.identity.serial : ''
  }

  private get date(): string {
    return String(this.drive.profile.settings.microcodeDate ?? '')
  }
}
