import { toHex } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import type { ImageTarget } from './target-names.ts'

/** What another emulator needs to know to pass for this drive. */
export interface ImageFacts {
  /** For file names. */
  readonly name: string
  readonly id: number
  readonly vendor: string
  readonly product: string
  readonly revision: string
  readonly serial: string
  readonly scsi2: boolean
  readonly inquiry: Uint8Array
  readonly modePages: readonly { readonly code: number; readonly current: Uint8Array }[]
  readonly blocks: number
  readonly blockSize: number
  readonly heads: number
  readonly sectorsPerTrack: number
}

export interface SettingsFile {
  readonly name: string
  /** `existing` is the file already in the folder, whose settings for other drives are kept. */
  text(existing?: string): string
}

export interface ExportPlan {
  readonly imageName: string
  readonly settings?: SettingsFile
  /** What is left for the user to do or to know. */
  readonly notes: readonly string[]
}

const HIGHEST_NARROW_ID = 7
const PI_BLOCK_SIZES = [512, 1024, 2048, 4096]
/** ZuluSCSI reads lines of up to 512 characters. */
const ZULU_INQUIRY_BYTES = 160

const PLANS: Record<ImageTarget, (facts: ImageFacts, imageName?: string) => ExportPlan> = {
  raw: ({ name }, imageName = `${name}.img`) => ({ imageName, notes: [] }),
  bluescsi: (facts) => cardPlan(facts, 'bluescsi.ini', []),
  zuluscsi: (facts) =>
    cardPlan(
      facts,
      'zuluscsi.ini',
      facts.inquiry.length > ZULU_INQUIRY_BYTES ? [] : [`spd=${toHex(facts.inquiry, ' ')}`],
    ),
  piscsi: piscsiPlan,
  scsi2pi: scsi2piPlan,
  chd: chdPlan,
}

/** Names the image and words its settings. `imageName` is for `raw` and `chd`; the others prescribe one. */
export function planExport(target: ImageTarget, facts: ImageFacts, imageName?: string): ExportPlan {
  return PLANS[target](facts, imageName)
}

function cardPlan(facts: ImageFacts, settingsName: string, more: readonly string[]): ExportPlan {
  const { id, blockSize } = facts
  if (id > HIGHEST_NARROW_ID) throw new InputError(`that board answers to IDs 0 to 7, so choose another than ${id}`)
  const quoted = (text: string): string => `"${text.replaceAll('"', '\\"')}"`
  const section = [
    `[SCSI${id}]`,
    `Vendor=${quoted(facts.vendor)}`,
    `Product=${quoted(facts.product)}`,
    `Version=${quoted(facts.revision)}`,
    ...(facts.serial === '' ? [] : [`Serial=${quoted(facts.serial.slice(0, 16))}`]),
    'Type=0',
    `BlockSize=${blockSize}`,
    `SectorsPerTrack=${facts.sectorsPerTrack}`,
    `HeadsPerCylinder=${facts.heads}`,
    ...more,
  ]
  const text = (existing?: string): string => {
    let inOurs = false
    const kept = (existing ?? (facts.scsi2 ? '' : '[SCSI]\nEnableSCSI2=0')).split('\n').filter((line) => {
      const heading = /^\s*\[([^\]]*)\]/.exec(line)?.[1]
      if (heading !== undefined) inOurs = heading.trim().toUpperCase() === `SCSI${id}`
      return !inOurs
    })
    return `${kept.join('\n').trimEnd()}\n\n${section.join('\n')}\n`.trimStart()
  }
  const notes = [`Put the image and ${settingsName} at the top of the SD card.`]
  if (!facts.scsi2)
    notes.push('This is a SCSI-1 drive, which needs EnableSCSI2=0 under [SCSI]; that holds for every ID.')
  if (facts.blocks * blockSize >= 2 ** 32) notes.push('The image is too large for FAT32: format the card as exFAT.')
  return { imageName: `HD${id}0_${blockSize}.hda`, settings: { name: settingsName, text }, notes }
}

function piImageName({ name, scsi2 }: ImageFacts): string {
  return `${name}.${scsi2 ? 'hds' : 'hd1'}`
}

function piscsiPlan(facts: ImageFacts): ExportPlan {
  const { vendor, product, revision, blockSize } = facts
  const imageName = piImageName(facts)
  const name = `${imageName}.properties`
  const properties = { vendor, product, revision, block_size: blockSize }
  const notes = [`Put the image in ~/images and ${name} in ~/.config/piscsi.`]
  if (!PI_BLOCK_SIZES.includes(blockSize)) notes.push(`PiSCSI may refuse blocks of ${blockSize} bytes.`)
  return { imageName, settings: { name, text: () => `${JSON.stringify(properties, null, 2)}\n` }, notes }
}

function scsi2piPlan(facts: ImageFacts): ExportPlan {
  const imageName = piImageName(facts)
  const name = `${imageName}.s2p.conf`
  // Colons part the three names, an equals sign ends a key, and none of the names may be empty.
  const names = [facts.vendor, facts.product, facts.revision].map((text) => text.replace(/[:=]/g, '-') || '-')
  const device = {
    type: 'SCHD',
    name: names.join(':'),
    block_size: facts.blockSize,
    scsi_level: facts.scsi2 ? 2 : 1,
    params: imageName,
  }
  const lines = [
    ...Object.entries(device).map(([key, value]) => `device.${facts.id}.${key}=${value}`),
    ...facts.modePages.map(({ code, current }) => `mode_page.${code}.${names[0]}:${names[1]}=${toHex(current, ':')}`),
  ]
  const notes = [`Put the image in ~/images and add the lines of ${name} to s2p.conf.`]
  return { imageName, settings: { name, text: () => `${lines.join('\n')}\n` }, notes }
}

function chdPlan({ name, blocks, blockSize }: ImageFacts, imageName = `${name}.img`): ExportPlan {
  const word = (text: string): string => (/^\w[\w.-]*$/.test(text) ? text : `'./${text.replaceAll("'", `'\\''`)}'`)
  const chdName = `${imageName.replace(/\.(?!chd$)[^.]*$/i, '')}.chd`
  const geometry = exactGeometry(blocks).join(',')
  const command = `chdman createhd -i ${word(imageName)} -o ${word(chdName)} -chs ${geometry} -ss ${blockSize} -c none`
  return { imageName, notes: [`To make the CHD, run this in the image's folder: ${command}`] }
}

/** A CHD's capacity is cylinders × heads × sectors, which a zoned drive's own geometry does not give. */
export function exactGeometry(blocks: number): [cylinders: number, heads: number, sectors: number] {
  let best: [number, number, number] = [blocks, 1, 1]
  for (let heads = 1; heads <= 16; heads++) {
    for (let sectors = 1; sectors <= 63; sectors++) {
      const cylinders = blocks / (heads * sectors)
      if (Number.isInteger(cylinders) && cylinders < best[0]) best = [cylinders, heads, sectors]
    }
  }
  return best
}
