import { Bench } from '../../../../src/engine/bench.ts'
import { toHex } from '../../../../src/engine/bytes.ts'
import type { FactoryDefect } from '../../../../src/engine/media/defects/factory.ts'
import { parseBytes } from '../../../../src/engine/text/byte-text.ts'
import { builtInCatalogue } from '../../../../src/main/resources.ts'

const catalogue = builtInCatalogue()

export const MEDIA = {
  quantum: 'quantum-xp32151s',
  hp: 'hp-c3007',
  fujitsu: 'fujitsu-m2622s',
  maxtor: 'maxtor-xt-3170',
  generic: 'generic',
}

/** A family's medium behind the generic interface, so that the tests see the medium's rules and no firmware's. */
export function mediumRig(family: keyof typeof MEDIA, primaryDefects: FactoryDefect[] = []) {
  const { geometry, defects, ecc } = catalogue.get(MEDIA[family])
  const bench = new Bench()
  const generic = catalogue.get('generic')
  // The widest correction span, for the codes that follow it.
  const modePages = { ...generic.modePages, '01': { ...generic.modePages['01'], default: '00 08 48 00*3 08 00*3' } }
  const profile = { ...generic, modePages, geometry: { ...geometry, selectable: [] }, defects, ecc }
  const drive = bench.attach({ profile: family === 'generic' ? generic : profile, id: 0, primaryDefects })
  bench.startReady()
  const request = (cdb: string, out: string | Uint8Array = '') => ({
    target: 0,
    cdb: parseBytes(cdb),
    out: typeof out === 'string' ? parseBytes(out) : out,
  })
  const send = (cdb: string, out?: string | Uint8Array) => bench.send(request(cdb, out))
  return {
    bench,
    drive,
    surface: drive.surface,
    request,
    send,
    /** `good`, or the condition that the command ended with. */
    outcome: (cdb: string, out?: string | Uint8Array) => {
      const { status, reason, ending } = send(cdb, out)
      return status === 0 ? 'good' : status === null ? ending : reason?.condition
    },
    data: (cdb: string, out?: string) => toHex(send(cdb, out).data, ' '),
  }
}
