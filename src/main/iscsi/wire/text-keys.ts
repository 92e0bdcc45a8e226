import { LIMITS } from '../limits.ts'
import { ProtocolError } from './pdu.ts'

export type Keys = Map<string, string>

const KEY_AND_VALUE = /^([\w.+@#-]{1,63})=(.*)$/s

export function encodeKeys(keys: Iterable<readonly [string, string | number]>): Buffer {
  return Buffer.from(Array.from(keys, ([key, value]) => `${key}=${value}\0`).join(''))
}

/** Collects the `key=value` pairs of a request, which may be cut anywhere between its PDUs. */
export class KeyCollector {
  private text = Buffer.alloc(0)

  add(data: Uint8Array): void {
    if (this.text.length + data.length > LIMITS.textBytes) {
      throw new ProtocolError(`a request has more than ${LIMITS.textBytes} bytes of keys`)
    }
    this.text = Buffer.concat([this.text, data])
  }

  take(): Keys {
    const pairs = this.text.toString().split('\0')
    const keys: Keys = new Map()
    this.text = Buffer.alloc(0)
    for (const pair of pairs.filter(Boolean)) {
      const match = KEY_AND_VALUE.exec(pair)
      if (!match) throw new ProtocolError('a request holds text that is no key=value pair')
      if (keys.has(match[1])) throw new ProtocolError(`the key ${match[1]} came twice`)
      keys.set(match[1], match[2])
    }
    return keys
  }
}
