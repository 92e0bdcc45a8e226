import { DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import type { StoredDrive } from '../../store/drives.ts'
import type { Workspace } from '../../store/workspace.ts'
import type { Pacer } from '../../workbench/pacer.ts'
import { targetName } from '../names.ts'
import { DriveQueue } from './drive-queue.ts'
import { Nexus } from './nexus.ts'

/** How long a login waits for the ID of one that is ending, which a paused bench would never give up. */
const ID_WAIT_MS = 5000

/** The bench that hosts reach, and on what terms. */
export interface Gateway {
  readonly workspace: Workspace
  readonly pacer: Pacer
  /** The bridge is off. */
  readonly raw: boolean
  /** The workbench sends its own commands from ID 7, so logins keep off it. */
  readonly besideWorkbench: boolean
  /** History has gained an answer of the gateway's own, for which the clock did not run. */
  readonly onAnswer?: () => void
}

/** A drive as an iSCSI target. It gives each login a SCSI ID of its own. */
export class SharedDrive {
  readonly gateway: Gateway
  readonly stored: StoredDrive
  readonly name: string
  readonly queue: DriveQueue
  private readonly nexuses = new Map<number, Nexus>()

  constructor(gateway: Gateway, stored: StoredDrive) {
    this.gateway = gateway
    this.stored = stored
    this.name = targetName(stored)
    this.queue = new DriveQueue(gateway.workspace, stored)
  }

  /** Gives nothing when the IDs have run out. */
  connect(): Nexus | undefined {
    const id = this.freeId()
    if (id === undefined) return undefined
    const nexus = new Nexus(this, id)
    this.nexuses.set(id, nexus)
    return nexus
  }

  disconnect({ id }: Nexus): void {
    this.nexuses.delete(id)
  }

  nexusAt(id: number): Nexus | undefined {
    return this.nexuses.get(id)
  }

  /** If no ID is free but one is about to be, waits for it. */
  async whenIdFree(): Promise<void> {
    const closing = [...this.nexuses.values()].flatMap((nexus) => nexus.closing ?? [])
    if (this.freeId() !== undefined || closing.length === 0) return
    await Promise.race([...closing, new Promise((resolve) => setTimeout(resolve, ID_WAIT_MS).unref())])
  }

  /** The highest in priority, so that a host which comes and goes keeps its ID, and with it its own mode pages. */
  private freeId(): number | undefined {
    const { workspace, besideWorkbench } = this.gateway
    const { busWidth, reservation } = this.stored.drive
    const drives = workspace.drives.map(({ drive }) => drive.id)
    const byPriority = [6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8]
    const ids = byPriority.filter((id) => id < busWidth && !drives.includes(id))
    if ((!besideWorkbench || ids.length === 0) && !drives.includes(DEFAULT_INITIATOR)) ids.push(DEFAULT_INITIATOR)
    return ids.find((id) => !this.nexuses.has(id) && id !== reservation?.maker && id !== reservation?.holder)
  }
}
