import { z } from 'zod'
import { key, takes } from '../call.ts'

/** A drive that iSCSI hosts on this machine can log in to. */
export interface ShareView {
  drive: number
  url: string
  /** The bridge to today's hosts is off. */
  raw: boolean
  logins: { name: string; initiator: number }[]
}

export interface SharesView {
  shares: ShareView[]
  /** Why the last host that was refused or cut off was. */
  notice?: string
}

export const shareCalls = {
  list: takes({}).gives<SharesView>(),
  /** Sharing lasts until the workspace is closed. Changing `raw` cuts the drive's hosts off. */
  start: takes({ drive: key, raw: z.boolean().default(false) }).gives<ShareView>(),
  stop: takes({ drive: key }).gives(),
}

export interface ShareEvents {
  shares: SharesView
}
