import { expect, it } from 'vitest'
import { toHex } from '../../../src/engine/bytes.ts'
import { parsePastedHex } from '../../../src/engine/text/pasted-hex.ts'

const read = (text: string) => toHex(parsePastedHex(text), ' ')
const ROW = '70 00 05 00'

it.each([
  `$ sg_requests -H /dev/sg0\n${ROW}\n$ `,
  `root@pi:~# sg_requests -HHH /dev/sg0\n${ROW}\nroot@pi:~#`,
  `[me@lab disks]$ cat sense\n${ROW}`,
  `HP C3010 after the reset\n\n${ROW}`,
  `\u001b[32m${ROW}\u001b[0m`,
])('finds the bytes in %j', (text) => expect(read(text)).toBe(ROW))

it.each([`${ROW}\nsomething else\n${ROW}`, `o0 00 05 00 typed\n${ROW}`, `ff oops\n${ROW}`, 'only words'])(
  'takes nothing in %j for a title',
  (text) => expect(() => read(text)).toThrow('is not hex'),
)

it.each([
  [6, 16, '0f 00 90 08'],
  [10, 20, '00 12 00 90 00 00 00 08'],
])('rebuilds the header of MODE SENSE(%i) that sg_modes prints in words', (command, length, header) => {
  const text = `    ACME      D1                0405   peripheral_type: disk [0x0]
Mode parameter header from MODE SENSE(${command}):
  Mode data length=${length}, medium type=0x00, WP=1, DpoFua=1, longlba=0
  Block descriptor length=8
> Direct access device block descriptors:
   Density code=0x0
 00     00 80 00 00 00 00 02 00

>> Read-Write error recovery, page_control: current
 00     01 02 c0 0b
`
  expect(read(text)).toBe(`${header} 00 80 00 00 00 00 02 00 01 02 c0 0b`)
})
