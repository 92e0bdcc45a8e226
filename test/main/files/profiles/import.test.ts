import { describe, expect, it } from 'vitest'
import { decodeInquiry, decodeMode } from '../../../../src/engine/scsi/decode/index.ts'
import { Probe } from '../../../../src/main/files/profiles/answers.ts'
import { pickDrive, readImportSource } from '../../../../src/main/files/profiles/import.ts'
import { builtInCatalogue } from '../../../../src/main/resources.ts'
import { hex, valuesOf } from '../../../engine/scsi/decoding.ts'

const read = (text: string) => readImportSource(builtInCatalogue(), text, 'input')

describe("PiSCSI's files", () => {
  const disk = {
    device_type: 'SCHD',
    vendor: 'ACME',
    product: ' D1   (C) X',
    revision: '08',
    block_size: 512,
    size: 52_445_184,
  }

  it('give a profile for each disk of the catalogue', () => {
    const tape = {
      device_type: 'SCTP',
      vendor: null,
      product: 'T',
      block_size: '',
      size: null,
      name: 'A tape',
      url: '',
    }
    const source = read(JSON.stringify([{ ...disk, name: 'Demo', file_type: 'hd1' }, tape, { ...disk, name: 'DEMO' }]))
    expect(source.drives.map(({ id }) => id)).toEqual(['demo', 'demo-2'])
    expect(source.skipped).toEqual(['A tape'])

    const probe = new Probe(pickDrive(source, 'Demo').make().profile)
    expect(probe.ask('READ CAPACITY')).toEqual(hex('00 01 90 1f 00 00 02 00'))
    expect(valuesOf(decodeInquiry(probe.ask('INQUIRY') ?? hex('')))).toMatchObject({
      ansiVersion: 1,
      product: ' D1   (C) X     ',
      revision: '08  ',
    })
  })

  it('may give the block size as text, and no capacity', () => {
    const [drive] = read('{ "vendor": "ACME", "product": "D1", "revision": "1e3", "block_size": "1024" }').drives
    expect(drive.make().notes).toEqual([expect.stringContaining('gives no capacity')])
    expect(drive.make({ blocks: 5000 }).profile).toMatchObject({
      identity: { revision: '1e3' },
      geometry: { sectorSize: 1024, blocks: 5000 },
      provenance: { 'geometry.sectorSize': { source: 'observed' }, 'geometry.blocks': { source: 'assumed' } },
    })
  })

  it('are refused with the line of a mistake', () => {
    expect(() => read('[\n{ "vendor": "A",\n "product": "SEVENTEEN LETTERS" }]')).toThrow(/^input:3: \[0\]\.product/)
    expect(() => read('{ "name": "something else" }')).toThrow('needs a vendor or a product')
    expect(() => read('[]')).toThrow('there is no disk here')
  })
})

describe("SCSI2Pi's configuration", () => {
  const configuration = `# two devices
device.2.type=schd  # fixed
device.2.name=ACME:DEMO100:0001
device.2.mode_page.4=04:16:00:04:00:05${':00'.repeat(18)}
device.3.type=SCCD
mode_page.1.ACME=81:06:00:01:00:00:00:00
mode_page.1.ACME:DEMO=81060008 0b000000
mode_page.48.ACME=30:02:aa:bb
mode_page.8.ACME=
mode_page.49.OTHER:X=31:01:07
`

  it('gives a device its own pages and the most specific of those for its name', () => {
    const source = read(configuration)
    expect(source.drives.map(({ id }) => id)).toEqual(['acme-demo100', 'other-x'])
    expect(source.skipped).toEqual(['Device 3'])

    const probe = new Probe(source.drives[0].make({ blocks: 200_000 }).profile)
    const page = (pageCode: number) => probe.ask('MODE SENSE(6)', { pageCode, dbd: 1 })?.subarray(4)
    expect([1, 4, 8, 48, 49].map(page)).toEqual([
      hex('81 06 00 08 0b 00 00 00'),
      hex('04 16 00 04 00 05 00*18'),
      undefined,
      hex('30 02 aa bb'),
      undefined,
    ])
    expect(valuesOf(decodeMode(page(3) ?? hex(''), undefined, 'none'))).toMatchObject({
      bytesPerSector: 512,
      sectorsPerTrack: 40,
    })
  })

  it.each([
    ['mode_page.1.ACME=81:06:00', 'the page gives its length as 6, but 1 bytes follow'],
    ['mode_page.10.ACME=10:01:00', 'the key names page 10, but the bytes are those of page 16'],
    ['mode_page.1.ACME=81:0g', '"0g" is not hex'],
    ['device.1.name=NINELETTE:X:1', 'the vendor "NINELETTE" is longer than 8'],
    ['device.1.type=disk drive', '"disk drive" is not a device type'],
    ['just words', '"just words" is not key=value'],
  ])('refuses %s', (line, cause) => {
    expect(() => read(`# title\n${line}`)).toThrow(`input:2: ${cause}`)
  })
})
