import { z } from 'zod'
import { INFORMATION_PHASES } from '../../../engine/bus/phases.ts'
import { faultSchema } from '../../../engine/drive/faults.ts'
import { InputError, messageOf } from '../../../engine/errors.ts'
import { parseProfile } from '../../../engine/profile/catalogue.ts'
import { hostSchemaWith } from '../../../engine/script/host-schema.ts'
import { SOURCES } from '../../../shared/api/history.ts'
import { label, port, scsiId } from '../../../shared/call.ts'
import { entryKey } from '../../store/history/history.ts'
import type { Store } from '../../store/store.ts'
import { decodeText, MAX_TEXT_BYTES } from '../text/decode-text.ts'
import { readInputFile } from '../text/input-file.ts'
import { JSON_VERSION } from './json.ts'

const whole = z.int().min(0)
const text = z.string().max(10_000)
const bytes = z
  .string()
  .refine((hex) => hex.length % 2 === 0 && !/[^0-9a-f]/i.test(hex), 'must be pairs of hex digits')
  .transform((hex) => new Uint8Array(Buffer.from(hex, 'hex')))

const phases = z.array(
  z
    .object({
      phase: z.enum(['arbitration', 'selection', 'reselection', ...INFORMATION_PHASES]),
      ...{ startNs: whole, endNs: whole, owner: scsiId, length: whole, offset: whole, syncOffset: whole.max(255) },
      bytes: bytes.optional(),
      periodNs: z.number().min(0),
      width: z.literal([1, 2]),
      ...{ atn: z.boolean(), badParity: z.boolean(), released: z.boolean() },
    })
    .transform((event) => ({ ...event, bytes: event.bytes })),
)

const requestSchema = z.object({
  ...{ target: scsiId, initiator: scsiId.optional(), lun: whole.max(7).optional(), port: port.optional() },
  ...{ cdb: bytes.optional(), out: bytes.optional(), messages: bytes.optional(), autosense: z.boolean().optional() },
  parityError: z.enum(['message-out', 'command', 'data-out']).optional(),
  host: hostSchemaWith(bytes).optional(),
})

const time = z.int()

const resultSchema = z.object({
  status: whole.max(255).nullable(),
  ending: z.enum(['status', 'no-answer', 'bus-free', 'cleared', 'stalled']),
  ...{ data: bytes, sense: bytes.nullable(), messagesIn: bytes, messagesOut: bytes },
  ...{ dataOutLength: whole, dataOutPadded: whole, startNs: whole, endNs: whole, phases, sensePhases: phases },
  reason: z
    .object({
      ...{ condition: text, text, section: text.optional() },
      pointer: z.object({ in: z.enum(['cdb', 'parameters']), byte: whole, bit: whole.max(7), bits: whole }).optional(),
    })
    .nullable(),
  timing: z.object({
    queue: time,
    overhead: time,
    seek: time,
    rotation: time,
    transfer: time,
    recovery: time,
    bus: time,
  }),
})

const heading = { order: whole, atNs: whole, title: text, note: text.optional(), drive: whole.optional() }

const entrySchema = z.discriminatedUnion('kind', [
  z.object({
    ...heading,
    kind: z.literal('command'),
    source: z.enum(SOURCES),
    request: requestSchema,
    result: resultSchema,
    truncated: z.object({ out: whole, data: whole }).optional(),
    bridge: text.optional(),
    verdict: z.object({ script: text, failures: z.array(z.string()) }).optional(),
  }),
  z.object({ ...heading, kind: z.literal('power'), on: z.boolean() }),
  z.object({ ...heading, kind: z.literal('reset'), port }),
  z.object({ ...heading, kind: z.enum(['jumpers', 'quirks']), changes: z.record(z.string(), z.boolean()) }),
  z.object({ ...heading, kind: z.literal('fault'), fault: faultSchema }),
  z.object({ ...heading, kind: z.literal('edit') }),
])

/** As other programs write ISO 8601 too: with a space for the T, and any form of offset. With none, it is unclear. */
const moment = z
  .string()
  .transform((text) =>
    text
      .toUpperCase()
      .replace(' ', 'T')
      .replace(/(T.*[+-]\d\d):?(\d\d)?$/, (_, head: string, minutes?: string) => `${head}:${minutes ?? '00'}`),
  )
  .pipe(z.iso.datetime({ offset: true, error: 'must be a time with its zone, such as 2026-01-31T14:05:00+01:00' }))

const sessionSchema = z.object({
  name: z.string().min(1),
  startedAt: moment,
  entries: z.array(entrySchema).min(1, 'has no entries'),
  drives: z.array(z.object({ key: whole, name: label, model: label, profile: z.unknown() })).max(256),
})

function parseSession(json: string, file: string): z.infer<typeof sessionSchema> {
  let value: unknown
  try {
    value = JSON.parse(json)
  } catch (error) {
    throw new InputError(`is not JSON: ${messageOf(error)}`, { file })
  }
  const version = z.object({ disklabSession: z.number() }).safeParse(value).data?.disklabSession
  if (version === undefined) throw new InputError('is not a test session exported by Disk Lab', { file })
  if (version > JSON_VERSION) throw new InputError(`has format ${version}, from a newer Disk Lab`, { file })
  const { data, error } = sessionSchema.safeParse(value)
  if (!data) throw new InputError(`${error.issues[0].path.join('.')}: ${error.issues[0].message}`, { file })
  const stray = data.entries.findIndex(({ drive }) => drive !== undefined && drive >= data.drives.length)
  if (stray >= 0) throw new InputError(`entries.${stray}.drive: there is no such drive in the file`, { file })
  return data
}

/** Adds an exported session to a workspace and returns its key. The whole file is checked before anything is added. */
export function importSession(store: Store, path: string, file = path): number {
  const { name, startedAt, entries, drives } = parseSession(
    decodeText(readInputFile(path, MAX_TEXT_BYTES), { file }),
    file,
  )
  const profiles = drives.map(({ profile }) => parseProfile(profile, file))
  const { history } = store
  const session = store.sessions.add(name.slice(0, 120), undefined, Date.parse(startedAt))
  const ids = drives.map((drive, index) =>
    history.addDrive(session, { ...drive, profile: store.profiles.add(profiles[index]) }),
  )
  entries.forEach(({ drive, note, ...entry }, index) => {
    const key = entryKey(session, index + 1)
    const id = drive === undefined ? null : ids[drive]
    if (entry.kind === 'command') {
      history.addCommand(key, id, entry)
      if (entry.verdict) history.judge(key, entry.verdict)
    } else {
      const { order, atNs, title, ...happening } = entry
      history.addHappening(key, id, { order, atNs, title }, happening)
    }
    if (note) history.annotate(key, note)
  })
  return session
}
