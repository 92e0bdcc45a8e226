import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { MemoryMedium } from '../../../../src/engine/media/memory-medium.ts'
import { readDefectFile } from '../../../../src/main/files/defect-lists/read-defect-list.ts'
import { streamImage } from '../../../../src/main/files/images/export-image.ts'
import { exportImageFiles, importImageFile } from '../../../../src/main/files/images/image-files.ts'
import { importImage } from '../../../../src/main/files/images/import-image.ts'
import { exactGeometry, planExport } from '../../../../src/main/files/images/targets.ts'
import { scratchFolder } from '../scratch-folder.ts'
import { smallSurface } from '../small-surface.ts'

const BLOCKS = 30 * 198
const CAPACITY = BLOCKS * 512

const facts = {
  name: 'demo',
  id: 2,
  vendor: 'ACME',
  product: 'DEMO100',
  revision: '0001',
  serial: '',
  scsi2: true,
  inquiry: Uint8Array.of(0, 0, 2),
  modePages: [{ code: 10, current: Uint8Array.of(0x8a, 2, 0, 1) }],
  blocks: BLOCKS,
  blockSize: 512,
  heads: 4,
  sectorsPerTrack: 50,
}

function smallDrive(fill = 0) {
  const medium = new MemoryMedium()
  return { medium, surface: smallSurface(30, medium, fill), dataPath: { invalidate: vi.fn() } }
}

/** Data at the start, across the end of the first slice, and in the last byte. */
function sampleImage(length = CAPACITY) {
  const image = Buffer.alloc(length)
  image.fill('start', 0, 3000).fill('middle', 2 ** 20 - 700, 2 ** 20 + 700)[length - 1] = 1
  return image
}

const holds = ({ surface }, image) => Buffer.compare(surface.read(0, BLOCKS), image) === 0
const exportTo = (drive, path, target = 'raw', options = {}) =>
  exportImageFiles(drive, { target, path, facts }, options)

describe('importing an image', () => {
  it.each([0, 0x5b])('replaces every block of a drive formatted with %i, and stores no zeros', async (fill) => {
    const drive = smallDrive(fill)
    drive.surface.write(4000, new Uint8Array(512).fill(9))
    const image = sampleImage()
    const chunks = [image.subarray(0, 7), image.subarray(7, 2_000_001), image.subarray(2_000_001)]
    expect(await importImage(drive, { chunks })).toEqual({
      bytes: CAPACITY,
      paddedBytes: 0,
      unreadable: [],
      warnings: [],
    })
    expect(holds(drive, image)).toBe(true)
    expect(drive.medium.extents().reduce((sum, { length }) => sum + length, 0)).toBeLessThan(CAPACITY / 10)
    expect(drive.dataPath.invalidate).toHaveBeenCalled()
  })

  it('pads a short image with zeros and says so', async () => {
    const drive = smallDrive(0x5b)
    const { paddedBytes, warnings } = await importImage(drive, { size: 700, chunks: [Buffer.alloc(700, 1)] })
    expect(paddedBytes).toBe(CAPACITY - 700)
    expect(warnings).toEqual([
      expect.stringContaining('padded with zeros'),
      expect.stringContaining('not end on a block'),
    ])
    expect(holds(drive, Buffer.alloc(CAPACITY).fill(1, 0, 700))).toBe(true)
  })

  it.each([
    ['too large', Buffer.alloc(CAPACITY + 1, 1)],
    ['is empty', Buffer.alloc(0)],
    ['chdman extracthd', Buffer.from('MComprHD and so on')],
  ])('refuses a file before changing anything: %s', async (cause, content) => {
    const drive = smallDrive(0x5b)
    const path = join(scratchFolder(), 'disk.img')
    writeFileSync(path, content)
    await expect(importImageFile(drive, path)).rejects.toThrow(cause)
    expect(holds(drive, Buffer.alloc(CAPACITY, 0x5b))).toBe(true)
  })

  it('names a missing file and a folder', async () => {
    const folder = scratchFolder()
    await expect(importImageFile(smallDrive(), join(folder, 'none'))).rejects.toThrow('no such file')
    await expect(importImageFile(smallDrive(), folder)).rejects.toThrow('is a folder')
  })

  it('refuses a stream that runs over, or that ends early', async () => {
    await expect(importImage(smallDrive(), { chunks: [sampleImage(CAPACITY + 1)] })).rejects.toThrow('too large')
    await expect(importImage(smallDrive(), { size: 1024, chunks: [Buffer.alloc(512)] })).rejects.toThrow(
      'were expected',
    )
  })

  it('tells which blocks landed on damage', async () => {
    const drive = smallDrive()
    drive.surface.inject({ kind: 'unrecoverable', lba: 5 })
    expect((await importImage(drive, { chunks: [sampleImage()] })).unreadable).toEqual([5])
  })

  it('stops when cancelled', async () => {
    const controller = new AbortController()
    const onProgress = vi.fn(() => controller.abort())
    const work = importImage(smallDrive(), { chunks: [sampleImage()] }, { signal: controller.signal, onProgress })
    await expect(work).rejects.toThrow('aborted')
    expect(onProgress).toHaveBeenCalledOnce()
  })
})

describe('exporting an image', () => {
  it('writes the blocks in logical order, also after a reassignment, with progress', async () => {
    const drive = smallDrive()
    const folder = scratchFolder()
    drive.surface.write(0, sampleImage())
    drive.surface.reallocate(2)
    const onProgress = vi.fn()
    await exportTo(drive, join(folder, 'disk.img'), 'raw', { onProgress })
    expect(readFileSync(join(folder, 'disk.img')).equals(sampleImage())).toBe(true)
    expect(readdirSync(folder)).toEqual(['disk.img'])
    expect(onProgress.mock.calls.flat()).toEqual([2048 / BLOCKS, 4096 / BLOCKS, 1])
  })

  it('gives blank stretches as holes', async () => {
    const pieces = await Array.fromAsync(streamImage(smallDrive()).pieces)
    expect(pieces).toEqual([{ zeros: 2 ** 20 }, { zeros: 2 ** 20 }, { zeros: CAPACITY - 2 ** 21 }])
  })

  it('corrects what the drive can, and marks and lists the rest', async () => {
    const drive = smallDrive()
    const { surface } = drive
    const folder = scratchFolder()
    surface.write(0, sampleImage())
    surface.inject({ kind: 'ecc-correctable', lba: 0 })
    surface.inject({ kind: 'retry-recoverable', lba: 1 })
    surface.inject({ kind: 'unrecoverable', lba: 2 })
    surface.inject({ kind: 'id-field', lba: 5000 })
    const planted = surface.read(3, 1)
    const check = surface.code.encode(planted)
    planted[100] ^= 0xff
    surface.writeRaw(surface.placeOfBlock(3).index, planted, check)

    const result = await exportTo(drive, join(folder, 'disk.img'))
    const expected = sampleImage()
    for (const block of [2, 5000]) expected.fill(`UNREADABLE BLOCK ${block}\n`, block * 512, (block + 1) * 512)
    expect(readFileSync(result.files[0]).equals(expected)).toBe(true)
    expect(result).toMatchObject({ unreadable: [2, 5000], warnings: [expect.stringContaining('2 blocks (2, 5000)')] })
    const listed = () => readDefectFile(result.files[1], surface).entries.map(({ defect }) => defect)
    expect(listed()).toEqual([{ block: 2 }, { block: 5000 }])

    await exportTo(smallDrive(), join(folder, 'disk.img'))
    expect(listed()).toEqual([])
  })

  it('leaves no file when cancelled', async () => {
    const folder = scratchFolder()
    const controller = new AbortController()
    const options = { signal: controller.signal, onProgress: () => controller.abort() }
    await expect(exportTo(smallDrive(), folder, 'bluescsi', options)).rejects.toThrow('aborted')
    expect(readdirSync(folder)).toEqual([])
  })

  it("keeps other drives' settings on a card", async () => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'bluescsi.ini'), '[SCSI]\r\nDebug=1\r\n[scsi2]\r\nVendor=OLD\r\n[SCSI3]\r\nType=2\r\n')
    await exportTo(smallDrive(), folder, 'bluescsi')
    expect(readdirSync(folder).sort()).toEqual(['HD20_512.hda', 'bluescsi.ini'])
    expect(readFileSync(join(folder, 'bluescsi.ini'), 'utf8')).toBe(
      '[SCSI]\nDebug=1\n[SCSI3]\nType=2\n\n[SCSI2]\nVendor="ACME"\nProduct="DEMO100"\nVersion="0001"\n' +
        'Type=0\nBlockSize=512\nSectorsPerTrack=50\nHeadsPerCylinder=4\n',
    )
  })
})

describe('names and settings for other emulators', () => {
  it('gives ZuluSCSI the INQUIRY data, and only an ID that it has', () => {
    expect(planExport('zuluscsi', facts).settings.text()).toContain('\nspd=00 00 02\n')
    expect(() => planExport('zuluscsi', { ...facts, id: 8 })).toThrow('IDs 0 to 7')
  })

  it('names a PiSCSI image for its SCSI level', () => {
    const { imageName, settings } = planExport('piscsi', facts)
    expect([imageName, settings.name]).toEqual(['demo.hds', 'demo.hds.properties'])
    expect(JSON.parse(settings.text())).toEqual({
      vendor: 'ACME',
      product: 'DEMO100',
      revision: '0001',
      block_size: 512,
    })
    expect(planExport('piscsi', { ...facts, scsi2: false }).imageName).toBe('demo.hd1')
  })

  it('gives SCSI2Pi its mode pages by decimal number', () => {
    expect(planExport('scsi2pi', facts).settings.text().split('\n')).toEqual(
      expect.arrayContaining(['device.2.name=ACME:DEMO100:0001', 'mode_page.10.ACME:DEMO100=8a:02:00:01']),
    )
  })

  it('gives chdman a geometry that is exactly the capacity', () => {
    for (const blocks of [3_912_172, 8_410_200, 7919])
      expect(exactGeometry(blocks).reduce((a, b) => a * b)).toBe(blocks)
    expect(planExport('chd', facts, 'my disk.img').notes[0]).toContain(
      "chdman createhd -i './my disk.img' -o './my disk.chd' -chs 9,11,60 -ss 512 -c none",
    )
  })
})
