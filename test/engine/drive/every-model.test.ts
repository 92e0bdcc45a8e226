import { describe, expect, it } from 'vitest'
import { Bench } from '../../../src/engine/bench.ts'
import { MemoryMedium } from '../../../src/engine/media/memory-medium.ts'
import { unpack } from '../../../src/engine/scsi/fields.ts'
import { INQUIRY_DATA } from '../../../src/engine/scsi/inquiry.ts'
import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { hex, rig } from '../rig.ts'

const catalogue = builtInCatalogue()
const boards = catalogue.ids.flatMap((id) => Object.keys(catalogue.get(id).variants).map((variant) => [id, variant]))

describe.each(boards)('%s, %s', (model, variant) => {
  it("does what INQUIRY's capability bits say", () => {
    const fresh = () => rig(model, { variant }).send
    const answer = (messages: string) => hex(fresh()('00*6', { messages }).messagesIn) ?? ''
    const relative = () => {
      const send = fresh()
      return send('28 00 00*4 00 00 01 01').status === 0x10 && send('28 01 00*4 00 00 01 00').status === 0
    }
    const observed = {
      linked: fresh()('00 00 00 00 00 01').status === 0x10,
      relAdr: relative(),
      sync: /^01 03 01 .. (?!00)/.test(answer('c0 01 03 01 32 08')),
      wBus16: answer('c0 01 02 03 01').startsWith('01 02 03 01'),
      cmdQue: hex(fresh()('28 00 00 01 00 00 00 00 01 00', { messages: 'c0 20 5c' }).messagesIn)?.includes('80 20 5c'),
    }
    const claimed = unpack(INQUIRY_DATA, fresh()('12 00 00 00 24 00').data)
    // Before SCSI-2 the byte was reserved, so it claims nothing.
    const expected =
      claimed.ansiVersion < 2 ? { linked: false, relAdr: false, sync: false, wBus16: false, cmdQue: false } : observed
    expect(Object.fromEntries(Object.keys(observed).map((key) => [key, claimed[key] === 1]))).toEqual(expected)
  })
})

describe.each(catalogue.ids)('%s', (model) => {
  it('explains every refused opcode with a manual section', () => {
    const { send, bench, drive } = rig(model)
    for (let opcode = 0; opcode < 256; opcode++) {
      const length = drive.dialect.commands.byOpcode.get(opcode)?.layout.length ?? 6
      const { status, reason } = send(`${hex(Uint8Array.of(opcode))} 1f ff*${length - 3} 3c`)
      expect({ opcode, status, text: Boolean(reason?.text), section: Boolean(reason?.section) }).toEqual({
        opcode,
        status: 2,
        text: true,
        section: true,
      })
    }
    expect(bench.idle).toBe(true)
  })

  it('is not changed by being watched', () => {
    const run = (watched: boolean) => {
      const { send, drive, bench } = rig(model)
      return ['08 00 10 00 04 00', '02 00*5', '03 00 00 00 ff 00', '08 00 10 04 40 00'].map((cdb) => {
        bench.advance(3_000_000)
        if (watched) expect([drive.view().stage, drive.modeViews(7).length > 0]).toEqual(['ready', true])
        return send(cdb, { autosense: false })
      })
    }
    expect(run(true)).toEqual(run(false))
  })

  it('goes on after capture and restore with the same bytes and times', () => {
    const medium = new MemoryMedium()
    const { bench, drive, send } = rig(model, { medium })
    send('16 00*5')
    send('0a 00 10 00 02 00', { out: 'a5*1024', messages: 'c0 01 03 01 32 08' })
    send('08 01 00 00 04 00')
    send('02 00*5', { autosense: false })
    bench.settle()
    const twin = new Bench()
    twin.restore(bench.capture())
    twin.attach({ profile: catalogue.get(model), id: 0, medium }).restore(drive.capture())
    const cdbs = ['03 00 00 00 ff 00', '08 01 00 04 04 00', '08 00 10 00 02 00', '1a 00 3f 00 ff 00']
    const carryOn = (on: Bench) =>
      [7, 6].flatMap((initiator) => cdbs.map((cdb) => on.send({ target: 0, initiator, cdb: parseBytes(cdb) })))
    expect(carryOn(twin)).toEqual(carryOn(bench))
  })
})
