/** What the kill test and its victim agree on. */
export const KINDS = ['write', 'format', 'reassign', 'import', 'restore', 'cached-write', 'snapshot'] as const

/** The blocks that are worked on. They are more than the store buffers, so an import spills into its transaction. */
export const BLOCKS = 10_000
export const BLOCK = 512

export interface Operation {
  kind: (typeof KINDS)[number]
  lba: number
  blocks: number
  /** Tells this operation's data from every other's. */
  stamp: number
}

/** Each block is its own address and the stamp, over and over. */
export function stamped({ lba, blocks, stamp }: Omit<Operation, 'kind'>) {
  const words = new Uint32Array((blocks * BLOCK) / 4)
  for (let index = 0; index < words.length; index++)
    words[index] = index % 2 ? stamp : lba + Math.floor((index * 4) / BLOCK)
  return new Uint8Array(words.buffer)
}
