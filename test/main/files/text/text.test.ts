import { linkSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { describe, expect, it } from 'vitest'
import { csvLines, csvRow } from '../../../../src/main/files/text/csv.ts'
import { decodeText, readTextFile } from '../../../../src/main/files/text/decode-text.ts'
import { writeOutputFile, writeOutputFiles } from '../../../../src/main/files/text/output-file.ts'
import { scratchFolder } from '../scratch-folder.ts'

describe('decoding text', () => {
  const text = 'Größe – 5 €\n\ncyl,head\n'
  const utf16 = (value) => Buffer.from(value, 'utf16le')

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16LE without one', utf16(text)],
    ['UTF-16BE without one', utf16(text).swap16()],
    ['Windows-1252', Buffer.from('Gr\xf6\xdfe \x96 5 \x80\n\ncyl,head\n', 'latin1')],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CRLF converted twice', Buffer.from(text.replaceAll('\n', '\r\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['a DOS end-of-file mark', Buffer.from(`${text}\x1a`)],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(text))

  it.each([
    [Buffer.from([0, 13, 0, 8, 0, 0, 12, 3]), 'holds binary data'],
    [Buffer.from('PK\x03\x04rest'), 'save it as CSV'],
    [Buffer.from([0xff, 0xfe, 0x41, 0, 0x42]), 'damaged or cut short'],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]), 'UTF-32'],
  ])('names what else a file is (%#)', (bytes, cause) => expect(() => decodeText(bytes, { file: 'f' })).toThrow(cause))

  it('reads a UTF-8 file that was added to in Windows-1252', () => {
    expect(decodeText(Buffer.concat([Buffer.from('Größe\n'), Buffer.from('caf\xe9 \x80', 'latin1')]))).toBe(
      'Größe\ncafé €',
    )
  })

  it('names a missing file, a folder and a file over the limit', () => {
    const folder = scratchFolder()
    const path = join(folder, 'a.txt')
    expect(() => readTextFile(path)).toThrow(`${path}: no such file`)
    expect(() => readTextFile(folder)).toThrow('is a folder')
    writeFileSync(path, '12345')
    expect(readTextFile(path, { maxBytes: 5 })).toBe('12345')
    expect(() => readTextFile(path, { maxBytes: 4 })).toThrow('limit of 4 bytes')
  })
})

describe('writing CSV', () => {
  it('gives a parser back what was written', () => {
    const row = ['a,b', 'say "x"', 'two\nlines', ' padded ', 'a;b', '']
    expect(parse([...csvLines(row, [row])].join(''))).toEqual([row, row])
  })

  it('keeps formulas as text and numbers as numbers', () => {
    expect(csvRow(['=SUM(A1)', '+1', '-x', '@a', ' =1', -1, undefined])).toBe("'=SUM(A1),'+1,'-x,'@a,' =1,-1,\r\n")
  })
})

describe('writing an output file', () => {
  it('writes text, bytes and holes in order', async () => {
    const path = join(scratchFolder(), 'out')
    const large = Buffer.alloc(300_000, 7)
    await writeOutputFile(path, ['é', { zeros: 3 }, 'b', large, 'c', { zeros: 2 }])
    expect(readFileSync(path).equals(Buffer.concat([Buffer.from('é\0\0\0b'), large, Buffer.from('c\0\0')]))).toBe(true)
  })

  it('leaves the old file and nothing else when one of a set fails', async () => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'a'), 'old')
    function* failing() {
      yield 'half'
      throw new Error('broken')
    }
    const files = [
      { path: join(folder, 'a'), content: 'new' },
      { path: join(folder, 'b'), content: failing() },
    ]
    await expect(writeOutputFiles(files)).rejects.toThrow('broken')
    expect(readdirSync(folder)).toEqual(['a'])
    expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('old')
  })

  it('refuses an input under any of its names', async () => {
    const folder = scratchFolder()
    const input = join(folder, 'in')
    writeFileSync(input, 'kept')
    symlinkSync(input, join(folder, 'soft'))
    linkSync(input, join(folder, 'hard'))
    for (const name of ['in', 'soft', 'hard', 'in-wal']) {
      await expect(writeOutputFile(join(folder, name), 'x', { inputs: [input] })).rejects.toThrow('is an input')
    }
    expect(readFileSync(input, 'utf8')).toBe('kept')
  })

  it('writes through a symbolic link', async () => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'real'), 'old')
    symlinkSync(join(folder, 'real'), join(folder, 'link'))
    await writeOutputFile(join(folder, 'link'), 'new')
    expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true)
    expect(readFileSync(join(folder, 'real'), 'utf8')).toBe('new')
  })

  it('names a folder and a missing one', async () => {
    const folder = scratchFolder()
    await expect(writeOutputFile(folder, 'x')).rejects.toThrow('is a folder')
    await expect(writeOutputFile(join(folder, 'no', 'out'), 'x')).rejects.toThrow('its folder does not exist')
  })
})
