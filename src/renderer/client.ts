import { Client } from '../shared/client.ts'
import type { Transport } from '../shared/transport.ts'
import { connectWeb } from './web-transport.ts'

declare global {
  interface Window {
    /** The desktop app's preload bridge. */
    disklab?: Transport
  }
}

export const client = new Client(window.disklab ?? connectWeb())
