import { InputError, messageOf } from '../../../engine/errors.ts'
import type { RawModePage } from '../../../engine/scsi/decode/mode-split.ts'
import { readField, unpack } from '../../../engine/scsi/fields.ts'
import { MODE_SUBPAGE_HEADER, SPF } from '../../../engine/scsi/later/mode-pages.ts'
import { ALL_PAGES, MODE_PAGE_HEADER } from '../../../engine/scsi/mode-data.ts'
import { parseNumber } from '../../../engine/text/numbers.ts'
import { parsePastedHex } from '../../../engine/text/pasted-hex.ts'
import { quote } from '../../../engine/text/wording.ts'
import type { ForeignDrive, ForeignFile } from './foreign-drive.ts'
import { DISK_TYPES, FIXED_DISK } from './piscsi.ts'

const MAX_SETTINGS = 4096
/** What the three bits of the ANSI version can hold. */
const NEWEST_VERSION = 7
const DEVICE_KEY = /^device\.(\d+)(?::(\d+))?\.(.+)$/i
const PAGE_KEY = /^mode_page\.(\d+)(?:\.(.+))?$/i
const NAME_PARTS = { vendor: 8, product: 16, revision: 4 }

/** A page by its code; undefined where an empty value removes it. */
type Pages = Map<number, RawModePage | undefined>

interface Device {
  type?: string
  identity?: ForeignDrive['identity']
  blockSize?: number
  version?: number
  readonly pages: Pages
}

interface Configuration {
  readonly devices: Map<string, Device>
  /** By `VENDOR` or `VENDOR:PRODUCT`. */
  readonly shared: Map<string, Pages>
}

function readIdentity(name: string): ForeignDrive['identity'] {
  const parts = name.split(':')
  const limits = Object.entries(NAME_PARTS)
  if (parts.length > limits.length) throw new InputError(`${quote(name)} is not VENDOR:PRODUCT:REVISION`)
  for (const [index, part] of parts.entries()) {
    const [key, limit] = limits[index]
    if (part.length > limit) throw new InputError(`the ${key} ${quote(part)} is longer than ${limit} characters`)
  }
  return Object.fromEntries(parts.map((part, index) => [limits[index][0], part]))
}

function readType(type: string): string {
  if (/^[a-z]{4}$/i.test(type)) return type.toUpperCase()
  throw new InputError(`${quote(type)} is not a device type such as ${FIXED_DISK}`)
}

function setPage(pages: Pages, number: string, hex: string): void {
  const pageCode = Number(number)
  if (pageCode >= ALL_PAGES)
    throw new InputError(`a page number is decimal and below ${ALL_PAGES}, not ${quote(number)}`)
  if (hex === '') return void pages.set(pageCode, undefined)
  const bytes = parsePastedHex(hex.replaceAll(':', ' '))
  const isSubpage = readField(bytes, SPF) === 1
  const header = isSubpage ? MODE_SUBPAGE_HEADER : MODE_PAGE_HEADER
  const { pageCode: own, pageLength, subpageCode } = unpack(header, bytes)
  if (own !== pageCode) throw new InputError(`the key names page ${pageCode}, but the bytes are those of page ${own}`)
  if (header.length + pageLength !== bytes.length) {
    throw new InputError(
      `the page gives its length as ${pageLength}, but ${Math.max(0, bytes.length - header.length)} bytes follow`,
    )
  }
  pages.set(pageCode, { code: pageCode, subpage: subpageCode, length: bytes.length, bytes })
}

function setDeviceKey(device: Device, key: string, written: string): void {
  // A name may hold a "#" of its own.
  const value = key === 'name' ? written : written.replace(/(^|\s)#.*/, '').trim()
  const page = PAGE_KEY.exec(key)
  if (page) setPage(device.pages, page[1], value)
  else if (key === 'type') device.type = readType(value)
  else if (key === 'name') device.identity = value === '' ? undefined : readIdentity(value)
  else if (key === 'block_size') device.blockSize = parseNumber(value)
  else if (key === 'scsi_level') device.version = Math.min(parseNumber(value), NEWEST_VERSION)
}

function readLine({ devices, shared }: Configuration, line: string): void {
  const equals = line.indexOf('=')
  if (equals < 0) throw new InputError(`${quote(line)} is not key=value`)
  const [key, value] = [line.slice(0, equals).trim(), line.slice(equals + 1).trim()]
  const ofDevice = DEVICE_KEY.exec(key)
  const page = PAGE_KEY.exec(key)
  if (ofDevice) {
    const [, id, lun = '0', deviceKey] = ofDevice
    const address = Number(lun) === 0 ? id : `${id}:${lun}`
    const device = devices.get(address) ?? { pages: new Map() }
    devices.set(address, device)
    setDeviceKey(device, deviceKey.toLowerCase(), value)
  } else if (page) {
    const [, number, prefix = ''] = page
    if (prefix === '') throw new InputError(`${quote(key)} must end in .VENDOR or .VENDOR:PRODUCT`)
    readIdentity(prefix)
    const pages: Pages = shared.get(prefix) ?? new Map<number, undefined>()
    shared.set(prefix, pages)
    setPage(pages, number, value)
  }
}

function readConfiguration(text: string, file: string | undefined): Configuration {
  const configuration: Configuration = { devices: new Map(), shared: new Map() }
  let settings = 0
  for (const [index, line] of text.split('\n').entries()) {
    if (/^\s*(#|$)/.test(line)) continue
    try {
      if (++settings > MAX_SETTINGS) throw new InputError(`the file is over the limit of ${MAX_SETTINGS} settings`)
      readLine(configuration, line)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      throw new InputError(messageOf(error).replace(/^line 1: (column \d+: )?/, ''), { file, line: index + 1 })
    }
  }
  return configuration
}

function isFor(prefix: string, { identity }: Device): boolean {
  return identity !== undefined && Object.values(identity).join(':').startsWith(prefix)
}

function driveOf(device: Device, fallbackName: string, shared: Configuration['shared']): ForeignDrive {
  const { identity = {}, blockSize, version, type = FIXED_DISK } = device
  const matching = [...shared].filter(([prefix]) => isFor(prefix, device)).sort(([a], [b]) => a.length - b.length)
  const pages = [...new Map([...matching.flatMap(([, some]) => [...some]), ...device.pages])]
  return {
    name: [identity.vendor, identity.product].join(' ').replace(/ +/g, ' ').trim() || fallbackName,
    identity,
    blockSize,
    version,
    removable: type !== FIXED_DISK,
    pages: pages.flatMap(([, page]) => page ?? []),
    removedPages: pages.flatMap(([pageCode, page]) => (page ? [] : pageCode)),
  }
}

/** Reads `s2p.conf`, or what s2pdump prints. Pages for a name that no device has make a drive of their own. */
export function readScsi2pi(text: string, file?: string): ForeignFile {
  const { devices, shared } = readConfiguration(text, file)
  const named = [...devices].map(([address, device]) => ({ device, name: `Device ${address}` }))
  const isDisk = ({ device }: { device: Device }): boolean => DISK_TYPES.includes(device.type ?? FIXED_DISK)
  const prefixes = [...shared.keys()]
  const unclaimed = prefixes
    .filter((prefix) => !named.some(({ device }) => isFor(prefix, device)))
    .filter((prefix) => !prefixes.some((other) => other.startsWith(`${prefix}:`)))
    .map((prefix) => ({
      device: { identity: readIdentity(prefix), pages: new Map<number, undefined>() },
      name: prefix,
    }))
  return {
    origin: 'a SCSI2Pi configuration',
    drives: [...named.filter(isDisk), ...unclaimed].map(({ device, name }) => driveOf(device, name, shared)),
    skipped: named.filter((entry) => !isDisk(entry)).map(({ device, name }) => driveOf(device, name, shared).name),
  }
}
