import { escaped } from '../junit.ts'

/** Text that is already HTML. Any other value that goes into `markup` is escaped, so a user's text stays text. */
export class Markup {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

export type Content = Markup | string | number | undefined | null | false | readonly Content[]

function render(content: Content): string {
  if (content instanceof Markup) return content.text
  if (typeof content === 'object' && content !== null) return content.map(render).join('')
  return content === undefined || content === null || content === false ? '' : escaped(String(content))
}

/** Not named `html`, which Prettier would lay out and so fill with white space. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(''))
}

export function table(columns: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`)
  return markup`<table><thead><tr>${columns.map((name) => markup`<th>${name}</th>`)}</tr></thead><tbody>${body}</tbody></table>\n`
}
