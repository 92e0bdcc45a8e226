/** How many of the ascending `values` are below `value`. */
export function countBelow(values: readonly number[], value: number): number {
  let low = 0
  for (let high = values.length; low < high;) {
    const middle = (low + high) >>> 1
    if (values[middle] < value) low = middle + 1
    else high = middle
  }
  return low
}

/** A map that also finds the next key in logarithmic time. */
export class SortedMap<T> {
  private readonly values: Map<number, T>
  private readonly keys: number[]

  constructor(entries: Iterable<readonly [number, T]> = []) {
    this.values = new Map(entries)
    this.keys = [...this.values.keys()].sort((a, b) => a - b)
  }

  get size(): number {
    return this.keys.length
  }

  get(key: number): T | undefined {
    return this.values.get(key)
  }

  set(key: number, value: T): void {
    if (!this.values.has(key)) this.keys.splice(countBelow(this.keys, key), 0, key)
    this.values.set(key, value)
  }

  delete(key: number): void {
    if (this.values.delete(key)) this.keys.splice(countBelow(this.keys, key), 1)
  }

  /** The first key at or after `key`, or infinity. */
  next(key: number): number {
    const position = countBelow(this.keys, key)
    return position < this.keys.length ? this.keys[position] : Infinity
  }

  /** The keys in [from, to). */
  keysIn(from: number, to: number): number[] {
    return this.keys.slice(countBelow(this.keys, from), countBelow(this.keys, to))
  }

  /** In the order in which they were first set. */
  entries(): [number, T][] {
    return [...this.values]
  }
}
