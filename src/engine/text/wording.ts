const LONGEST_QUOTE = 40
const LONGEST_LIST = 24
const GROUPING = new Intl.NumberFormat('en-US')

/** A user's text inside a message: on one line, and cut short if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)
}

/** `4,096`. */
export function grouped(value: number): string {
  return GROUPING.format(value)
}

/** `1 byte`, `4,096 bytes`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** `a, b or c`. */
export function either(items: readonly string[]): string {
  return items.length <= 1 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items[items.length - 1]}`
}

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let row = 1; row <= a.length; row++) {
    const current = [row]
    for (let column = 1; column <= b.length; column++) {
      const change = previous[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1)
      current[column] = Math.min(change, previous[column] + 1, current[column - 1] + 1)
    }
    previous = current
  }
  return previous[b.length]
}

/** Ends a message about an unknown name: with the one that was probably meant, or else with the choice. */
export function suggestion(name: string, known: readonly string[]): string {
  const typed = name.slice(0, LONGEST_QUOTE).toLowerCase()
  const distances = known.map((candidate) => editDistance(typed, candidate.slice(0, LONGEST_QUOTE).toLowerCase()))
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity)
  const closest = known.filter((_, index) => distances[index] === least)
  if (least <= Math.min(2, typed.length / 2)) return `; did you mean ${either(closest.slice(0, LONGEST_LIST))}?`
  return known.length === 0 || known.length > LONGEST_LIST ? '' : `; choose from ${known.join(', ')}`
}
