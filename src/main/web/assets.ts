import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { packageRoot } from '../package-root.ts'

/** Browser tests point DISKLAB_PAGES at a build of their own. */
export const PAGES_FOLDER = process.env.DISKLAB_PAGES ?? join(packageRoot(), 'out', 'renderer')

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.ico', 'image/x-icon'],
  ['.ttf', 'font/ttf'],
  ['.woff2', 'font/woff2'],
])

/** The names that the build gives. None can lead out of a folder, so a path needs no decoding or resolving. */
const SEGMENT = /^[\w-][\w.-]*$/

/** A file of the built page, by its path in a URL. Undefined for anything else. */
export async function readAsset(
  folder: string,
  urlPath: string,
): Promise<{ body: Uint8Array<ArrayBuffer>; type: string } | undefined> {
  const path = urlPath.replace(/^\//, '') || 'index.html'
  const segments = path.split('/')
  const type = TYPES.get(extname(path))
  if (!type || !segments.every((segment) => SEGMENT.test(segment))) return undefined
  const body = await readFile(join(folder, ...segments)).catch(() => undefined)
  return body && { body, type }
}
