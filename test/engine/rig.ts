import { Bench } from '../../src/engine/bench.ts'
import type { DriveOptions } from '../../src/engine/bench-types.ts'
import type { CommandRequest, CommandResult } from '../../src/engine/bus/request.ts'
import { toHex } from '../../src/engine/bytes.ts'
import { parseBytes } from '../../src/engine/text/byte-text.ts'
import { builtInCatalogue } from '../../src/main/resources.ts'

type Options = Partial<Omit<CommandRequest, 'cdb' | 'out' | 'messages'>> & { out?: string; messages?: string }

export const hex = (bytes: Uint8Array | null) => bytes && toHex(bytes, ' ')

/** Key, code and qualifier, as `05 24 00`. */
export const senseOf = ({ sense }: CommandResult) => sense && hex(Uint8Array.of(sense[2] & 15, sense[12], sense[13]))

/** One ready drive at ID 0, with no unit attention left for initiators 5 to 7. `changes` is YAML over its profile. */
export function rig(model = 'generic', { changes, ...options }: Partial<DriveOptions> & { changes?: string } = {}) {
  const catalogue = builtInCatalogue()
  const text = `profile: 1\nid: changed\nextends: ${model}\n${changes}`
  const bench = new Bench()
  const drive = bench.attach({ profile: changes ? catalogue.load({ text }) : catalogue.get(model), id: 0, ...options })
  bench.startReady()
  for (const initiator of [5, 6]) drive.initiators.takeAttention(initiator)
  const request = (cdb: string | undefined, { out, messages, ...rest }: Options = {}): CommandRequest => ({
    target: drive.id,
    cdb: cdb === undefined ? undefined : parseBytes(cdb),
    out: out === undefined ? undefined : parseBytes(out),
    messages: messages === undefined ? undefined : parseBytes(messages),
    ...rest,
  })
  return {
    bench,
    drive,
    send: (cdb: string | undefined, more?: Options) => bench.send(request(cdb, more)),
    /** Sends a command and goes on once it has left the bus. */
    begin: (cdb: string, more?: Options) => {
      const exchange = bench.submit(request(cdb, more))
      bench.waitBusFree(exchange)
      return exchange
    },
  }
}

/** Sends all 256 opcodes. A reserved bit in the control byte keeps the known ones from running. */
export function supportedOpcodes(model: string) {
  const { send } = rig(model)
  const all = Array.from({ length: 256 }, (_, opcode) => hex(Uint8Array.of(opcode)))
  return all.filter((opcode) => senseOf(send(`${opcode} 00*4 04 00*3 04`)) !== '05 20 00')
}
