import { toHex } from '../bytes.ts'

const PROMPT = /^\s*(?:\$(?: |$)|\[?[a-z_][\w.-]{0,40}@[\w.-]{1,80}[: ][^$#%]{0,200}[$#%](?: |$))/i
const COLOUR = /\u001b\[[\d;]*[mK]/g // eslint-disable-line no-control-regex

const MODE_TITLE = /^Mode parameter header from MODE SENSE\((6|10)\):/
const MODE_HEADER = /^ *Mode data length=(\d+), medium type=0x([\da-f]{2}), WP=([01]),.* DpoFua=([01]), longlba=([01])/
const DESCRIPTOR_LENGTH = /^ *Block descriptor length=(\d+)/

/** A shell's prompt, with or without a command: `$ sg_inq`, `root@lab:~#`. */
export function isPrompt(line: string): boolean {
  return PROMPT.test(line)
}

export function withoutColours(text: string): string {
  return text.replace(COLOUR, '')
}

/** Without -H, sg_modes prints the pages in hex but their header in words. This puts a row of its bytes in their place. */
export function withModeHeaders(lines: readonly string[]): string[] {
  return lines.map((line, index) => {
    const header = MODE_HEADER.exec(line)
    const command = header && MODE_TITLE.exec(lines[index - 1] ?? '')?.[1]
    const descriptors = command ? DESCRIPTOR_LENGTH.exec(lines[index + 1] ?? '') : null
    if (!header || !descriptors) return line
    const [whole, wp, dpoFua, longLba] = [1, 3, 4, 5].map((group) => Number(header[group]))
    const middle = [parseInt(header[2], 16), (wp << 7) | (dpoFua << 4)]
    const pair = (value: number): number[] => [value >> 8, value]
    const bytes =
      command === '6'
        ? [whole - 1, ...middle, Number(descriptors[1])]
        : [...pair(whole - 2), ...middle, longLba, 0, ...pair(Number(descriptors[1]))]
    return ` 00     ${toHex(Uint8Array.from(bytes), ' ')}`
  })
}
