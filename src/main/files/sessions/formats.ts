import type { Port } from '../../../engine/bus/phases.ts'
import type { SessionFormat } from '../../../shared/session-formats.ts'
import { csvText } from './csv.ts'
import { jsonText } from './json.ts'
import { junitText } from './junit.ts'
import { pcapBytes } from './pcap.ts'
import { reportText } from './report.ts'
import { scriptText } from './script.ts'
import type { SessionSource } from './source.ts'
import { CONVENTIONS, vcdText } from './vcd.ts'

/** Each gives its file piece by piece. `port` is the bus that a waveform shows. */
export const WRITERS: Readonly<
  Record<SessionFormat, (source: SessionSource, port?: Port) => Iterable<string | Uint8Array>>
> = {
  html: reportText,
  script: scriptText,
  json: jsonText,
  csv: csvText,
  junit: junitText,
  pcap: pcapBytes,
  vcd: (source, port) => vcdText(source, CONVENTIONS.wires, port),
  'vcd-scsimon': (source, port) => vcdText(source, CONVENTIONS.scsimon, port),
}
