import { DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import { toHex } from '../../../engine/bytes.ts'
import type { Dialect } from '../../../engine/profile/dialect.ts'
import { decodeData, summarizeMessages } from '../../../engine/scsi/decode/index.ts'
import { formatBytes } from '../../../engine/text/byte-text.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { CommandEntry, HistoryEntry } from '../../../shared/api/history.ts'
import { markup, type Content, type Markup } from './html.ts'
import { benchSections, profileFacts } from './report-bench.ts'
import { milliseconds, TimingPlots } from './report-plots.ts'
import type { SessionSource } from './source.ts'
import { dataInLength, summarize, verdictWord } from './summary.ts'

/** Of each command's data, this much is decoded and this much is shown as bytes. */
const DECODED_BYTES = 1024
const SHOWN_BYTES = 48

const STYLE = markup`
body { font: 13px/1.4 system-ui, sans-serif; color: #1c2027; max-width: 1100px; margin: 2em auto; padding: 0 1em }
h2 { border-bottom: 2px solid; margin-top: 2em } h2, h3, h4 { break-after: avoid } h4 { margin-bottom: .3em }
table { border-collapse: collapse; width: 100% } tr { break-inside: avoid }
th, td { text-align: left; vertical-align: top; padding: 3px 8px; border-bottom: 1px solid #ddd }
dl { display: grid; grid-template-columns: max-content auto; gap: 2px 1em } dt { color: #555 } dd { margin: 0 }
code { font: 12px ui-monospace, monospace; overflow-wrap: anywhere } td p { margin: 2px 0; overflow-wrap: anywhere }
.minor { color: #555; font-size: 12px } .pass { color: #1b6e2d } .fail { color: #b3261e; font-weight: 600 }
.note { background: #fff6d8; padding: 2px 6px; white-space: pre-wrap } svg { font-size: 11px } .bar { width: 120px }
@media print { body { margin: 0; max-width: none; font-size: 10px } }`

function dataLines(label: string, entry: CommandEntry, direction: 'in' | 'out', dialect: Dialect | undefined): Content {
  const { request, result } = entry
  const length = direction === 'in' ? dataInLength(entry) : result.dataOutLength
  const data = (direction === 'in' ? result.data : request.out)?.subarray(0, length)
  if (!request.cdb || !data || length === 0) return undefined
  const { sections } = decodeData(request.cdb, direction, data, dialect)
  const lines = sections
    .filter(({ fields }) => fields.length > 0)
    .map(({ title, fields }) => {
      const values = fields.filter(({ kind, value }) => kind !== 'bytes' && (kind !== 'flag' || value !== 0))
      return markup`<p class="minor">${title}: ${values.map(({ name, text, meaning }) => `${name} ${meaning ?? text}`).join('; ')}</p>`
    })
  const more = length > SHOWN_BYTES ? ' …' : ''
  return markup`<p>${label}, ${counted(length, 'byte')}: <code>${formatBytes(data.subarray(0, SHOWN_BYTES))}${more}</code></p>${lines}`
}

function commandCells(entry: CommandEntry, dialect: Dialect | undefined): Markup {
  const { request, result, verdict, bridge } = entry
  const { command, outcome, sense } = summarize(entry, dialect)
  const { reason } = result
  const word = verdictWord(entry)
  return markup`<p><b>${command}</b></p>${request.cdb && markup`<p><code>${toHex(request.cdb, ' ')}</code></p>`}
<p class="minor">Initiator ${request.initiator ?? DEFAULT_INITIATOR} to ID ${request.target}. ${summarizeMessages(result.messagesIn)}</p>
${dataLines('DATA OUT', entry, 'out', dialect)}${dataLines('DATA IN', entry, 'in', dialect)}${bridge && markup`<p>Gateway: ${bridge}</p>`}${noteOf(entry)}</td>
<td><p><b>${outcome}</b>, ${milliseconds(result.endNs - result.startNs)} ms</p>
${result.sense && markup`<p>${sense}</p><p><code>${toHex(result.sense, ' ')}</code></p>`}
${reason && markup`<p>${reason.text}${reason.section && ` (Manual: ${reason.section})`}</p>`}
${verdict && markup`<p class="${word}">${word === 'pass' ? 'Pass' : 'Fail'}: ${verdict.script}</p>`}
${verdict?.failures.map((failure) => markup`<p class="fail">${failure}</p>`)}`
}

function noteOf({ note }: HistoryEntry): Content {
  return note && markup`<p class="note">${note}</p>`
}

function entryRow(entry: HistoryEntry, dialect: Dialect | undefined): Markup {
  const cells =
    entry.kind === 'command' ? commandCells(entry, dialect) : markup`<p>${entry.title}</p>${noteOf(entry)}</td><td>`
  return markup`<tr><td>${entry.number}</td><td>${milliseconds(entry.atNs)}</td><td>${entry.drive?.name}</td><td>${cells}</td></tr>\n`
}

/** It has no script and fetches nothing. The first pass over the entries gathers what the top of the page shows. */
export function* reportText(source: SessionSource): Generator<string> {
  const { name, startedAt, checkpoint, rows } = source.session
  const plots = new TimingPlots(source.count)
  const checkpoints = checkpoint === null ? [] : [checkpoint]
  const drives = new Map<string, string>()
  const tally = { entries: 0, commands: 0, pass: 0, fail: 0, unjudged: 0 }
  for (const entry of source.entries(0)) {
    if (entry.drive) drives.set(entry.drive.profile, entry.drive.name)
    if (entry.kind === 'edit' && entry.checkpoint !== undefined) checkpoints.push(entry.checkpoint)
    if (entry.kind === 'command') {
      plots.add(tally.entries, entry)
      tally.commands++
      tally[verdictWord(entry) ?? 'unjudged']++
    }
    tally.entries++
    yield ''
  }
  const verdicts =
    tally.pass + tally.fail > 0 &&
    markup` <span class="pass">${tally.pass} passed</span>, <span class="${tally.fail > 0 ? 'fail' : ''}">${tally.fail} failed</span>.`
  yield markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}</title><style>${STYLE}</style></head><body>
<h1>${name}</h1>
<p>A Disk Lab test session on emulated drives, begun ${new Date(startedAt).toISOString()}.
${source.whole ? '' : `${tally.entries} of its ${rows} entries were selected. `}${counted(tally.commands, 'command')}.${verdicts}</p>
<h2>Bench</h2>\n`.text
  for (const section of benchSections(source, checkpoints)) yield section.text
  if (checkpoint === null) {
    for (const [profile, drive] of drives)
      yield markup`<h3>${drive}</h3>${profileFacts(source.store.profiles.get(profile))}`.text
  }
  yield markup`<h2>Timing</h2>${plots.markup}<h2>History</h2>
<table><thead><tr><th>No.</th><th>At (ms)</th><th>Drive</th><th>What was done</th><th>Outcome</th></tr></thead><tbody>\n`
    .text
  for (const entry of source.entries(DECODED_BYTES)) yield entryRow(entry, source.dialectOf(entry)).text
  yield '</tbody></table></body></html>\n'
}
