import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { scratchFolder } from '../files/scratch-folder.ts'
import { runCli } from './run-cli.ts'

function listFile(text) {
  const path = join(scratchFolder(), 'list.txt')
  writeFileSync(path, text)
  return path
}

const defects = (file, ...args) => runCli(['defects', file, '--model', 'maxtor-xt-3280', ...args])

describe('disklab defects', () => {
  it('prints the entries as JSON in file order', async () => {
    const { status, stdout } = await defects(listFile('XT-3280\nCYL HD BFI\n907 0 17\n12 14 9000\n'), '--json')
    expect(status).toBe(0)
    expect(JSON.parse(stdout)).toEqual({
      defects: [
        { cylinder: 907, head: 0, bytesFromIndex: 17 },
        { cylinder: 12, head: 14, bytesFromIndex: 9000 },
      ],
    })
  })

  it('asks for --as where the file does not say', async () => {
    const file = listFile('12:3:20\n')
    expect(await defects(file, '--json')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('add --as sector or --as bfi'),
    })
    expect((await defects(file, '--as', 'sector')).stdout).toMatch(/cylinder +head +sector\n12 +3 +20\n1 defect/)
  })

  it("refuses an entry outside the model's geometry with its line", async () => {
    const file = listFile('cyl,head,sector\n1,14,1\n1,15,1\n')
    expect(await defects(file)).toMatchObject({ status: 2, stderr: expect.stringContaining(`${file}:3: `) })
  })

  it('converts to raw data and to CSV, but never over its input', async () => {
    const file = listFile('27\n')
    await defects(file, '--to', 'sector', '--out', `${file}.bin`)
    expect(readFileSync(`${file}.bin`, 'hex')).toBe('001d00080000000100000001')
    await defects(`${file}.bin`, '--to', 'block', '--out', `${file}.csv`)
    expect(readFileSync(`${file}.csv`, 'utf8')).toBe('block\r\n27\r\n')
    expect((await defects(file, '--out', file)).status).toBe(2)
    expect(readFileSync(file, 'utf8')).toBe('27\n')
  })
})
