export const IMAGE_TARGETS = ['raw', 'bluescsi', 'zuluscsi', 'piscsi', 'scsi2pi', 'chd'] as const
export type ImageTarget = (typeof IMAGE_TARGETS)[number]

/** These take a file of any name. The others prescribe names, so they take a folder. */
export function takesAnyName(target: ImageTarget): boolean {
  return target === 'raw' || target === 'chd'
}
