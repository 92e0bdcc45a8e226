/** YAML's flow style. Text is always quoted, so that no YAML reader takes it for anything else. */
export function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null)
  const pairs = pairsOf(value)
  return pairs.length === 0 ? '{}' : `{ ${pairs.join(', ')} }`
}

function pairsOf(map: object): string[] {
  return Object.entries(map)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${/^[A-Za-z]\w*$/.test(key) ? key : JSON.stringify(key)}: ${flow(value)}`)
}

export function block(map: object, indent: string, first = indent): string {
  return pairsOf(map)
    .map((pair, index) => `${index === 0 ? first : indent}${pair}\n`)
    .join('')
}

export function listItem(map: object): string {
  return block(map, '    ', '  - ')
}

export function* listText(key: string, items: Iterable<string>): Generator<string> {
  let heading = `${key}:\n`
  for (const item of items) {
    yield heading + item
    heading = ''
  }
  if (heading) yield `${key}: []\n`
}
