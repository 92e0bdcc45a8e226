/** Control characters in a stranger's file could otherwise drive the terminal. */
function printable(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, '\uFFFD')
}

export function print(line = ''): void {
  process.stdout.write(`${printable(line)}\n`)
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`)
}

export function warn(line: string): void {
  process.stderr.write(`${printable(line)}\n`)
}

/** Prints rows in columns that are as wide as their widest cell. */
export function printTable(rows: readonly (readonly string[])[], indent = ''): void {
  const widths: number[] = []
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)))
  for (const row of rows)
    print(
      indent +
        row
          .map((cell, column) => cell.padEnd(widths[column]))
          .join('  ')
          .trimEnd(),
    )
}
