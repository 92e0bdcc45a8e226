import type { ImageTarget } from '../../../shared/media-files.ts'

export { IMAGE_TARGETS, type ImageTarget } from '../../../shared/media-files.ts'

/** These take a file of any name. The others prescribe names, so they take a folder. */
export function takesAnyName(target: ImageTarget): boolean {
  return target === 'raw' || target === 'chd'
}
