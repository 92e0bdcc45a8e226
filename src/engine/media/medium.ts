/**
 * Everything of a drive that outlives its power: a sparse run of bytes for the sectors' data fields, in physical
 * order, and named records for the rest (format, defect lists, damage, saved pages, logs).
 */
export interface Medium {
  /** What unwritten bytes read as. */
  readonly fill: number
  /** Returns a new buffer. Bytes not written since the last `erase` read as its fill, at first zero. */
  read(offset: number, length: number): Uint8Array
  /** Keeps no reference to `data`. */
  write(offset: number, data: Uint8Array): void
  /** Forgets all written bytes, in time that does not depend on the medium's size. */
  erase(fill: number): void
  /** Ascending ranges that cover every written byte, and perhaps some fill around them. */
  extents(): Iterable<Extent>
  /** The names of the saved records. */
  keys(): string[]
  /** The record last saved under `key`. It may come from a stranger's file, so parse it with a schema. */
  load(key: string): unknown
  /**
   * `record` gives plain JSON. It is called when the value is needed, so saving after each change is cheap.
   * A `lazy` record, such as a counter, need not be stored before the command is acknowledged.
   */
  save(key: string, record: () => unknown, durability?: 'lazy'): void
}

export interface Extent {
  readonly offset: number
  readonly length: number
}
