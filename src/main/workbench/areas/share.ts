import type { shareCalls, SharesView, ShareView } from '../../../shared/api/share.ts'
import type { SharedDrive } from '../../iscsi/gateway/shared-drive.ts'
import { Portal } from '../../iscsi/portal.ts'
import type { Context } from '../context.ts'
import type { Frames } from '../frames.ts'
import type { Handlers } from '../handlers.ts'
import type { LiveBench } from '../live-bench.ts'

/** The shared drives of one open workspace. It listens only while there is one. */
class Sharing {
  private readonly live: LiveBench
  private readonly frames: Frames
  private portal: Portal | undefined
  private opening: Promise<Portal> | undefined
  private notice: string | undefined
  private closed = false

  constructor(live: LiveBench, frames: Frames) {
    this.live = live
    this.frames = frames
    live.onClose(() => {
      this.closed = true
      this.portal?.close()
    })
  }

  view(): SharesView {
    const { portal, notice } = this
    return { shares: portal?.drives.map((shared) => viewOf(portal, shared)) ?? [], notice }
  }

  async start(drive: number, raw: boolean): Promise<ShareView> {
    const portal = (this.portal = await (this.opening ??= this.open()))
    try {
      const stored = this.live.act(({ roster }) => roster.get(drive))
      const earlier = this.find(drive)
      if (earlier?.gateway.raw === raw) return viewOf(portal, earlier)
      if (earlier) portal.unshare(earlier)
      const { workspace, pacer } = this.live
      const gateway = { workspace, pacer, raw, besideWorkbench: true, onAnswer: () => this.live.changed() }
      return viewOf(portal, portal.share(gateway, stored))
    } finally {
      this.settle()
    }
  }

  stop(drive: number): void {
    const shared = this.find(drive)
    if (!shared) return
    this.portal?.unshare(shared)
    this.settle()
  }

  private find(drive: number): SharedDrive | undefined {
    return this.portal?.drives.find(({ stored }) => stored.key === drive)
  }

  private async open(): Promise<Portal> {
    try {
      const portal = await Portal.open()
      portal.onChange = () => this.tell()
      portal.onNotice = (text) => {
        this.notice = text
        this.tell()
      }
      return portal
    } catch (error) {
      this.opening = undefined
      throw error
    }
  }

  private settle(): void {
    if (this.portal?.drives.length === 0) {
      this.portal.close()
      this.portal = this.opening = this.notice = undefined
    }
    this.tell()
  }

  private tell(): void {
    if (!this.closed) this.frames.post('shares', () => this.view())
  }
}

function viewOf(portal: Portal, shared: SharedDrive): ShareView {
  const logins = portal
    .loginsTo(shared)
    .flatMap(({ applicant, nexus }) => (nexus ? { name: applicant.initiatorName, initiator: nexus.id } : []))
  return { drive: shared.stored.key, url: portal.url(shared), raw: shared.gateway.raw, logins }
}

const sharings = new WeakMap<LiveBench, Sharing>()

export function sharingOf({ live, frames }: Context): Sharing {
  const sharing = sharings.get(live) ?? new Sharing(live, frames)
  sharings.set(live, sharing)
  return sharing
}

export const shareHandlers: Handlers<typeof shareCalls> = {
  list: (_args, context) => sharingOf(context).view(),
  start: ({ drive, raw }, context) => sharingOf(context).start(drive, raw),
  stop: ({ drive }, context) => sharingOf(context).stop(drive),
}
