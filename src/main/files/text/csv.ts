export type CsvCell = string | number | boolean | null | undefined

/** What a spreadsheet would run as a formula, also after leading white space and in full-width form. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/
/** Semicolons and tabs are quoted too, for spreadsheets that are set to split on them. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/

/** One RFC 4180 record with its line end. Text that looks like a formula gets a leading `'`; numbers never do. */
export function csvRow(cells: readonly CsvCell[]): string {
  return `${cells.map(csvCell).join(',')}\r\n`
}

/** A table, a line at a time, ready for `writeOutputFile`. */
export function* csvLines(header: readonly string[], rows: Iterable<readonly CsvCell[]>): Generator<string> {
  yield csvRow(header)
  for (const row of rows) yield csvRow(row)
}

function csvCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return String(cell ?? '')
  const text = FORMULA.test(cell) ? `'${cell}` : cell
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}
