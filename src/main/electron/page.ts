import { app, protocol } from 'electron'
import { contentPolicy } from '../../shared/content-policy.ts'
import { PAGES_FOLDER, readAsset } from '../web/assets.ts'

const SCHEME = 'disklab'
const HOST = 'workbench'

/** Where the page comes from: our own scheme, since a `file:` page may read any file, or Vite under `npm run dev`. */
export function pageOrigin(): string {
  const devServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL
  return devServer ? new URL(devServer).origin : `${SCHEME}://${HOST}`
}

/** Must be called before the app is ready. A standard scheme has relative URLs, an origin and workers. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ])
}

export function servePage(): void {
  protocol.handle(SCHEME, async (request) => {
    const { host, pathname } = new URL(request.url)
    const asset = host === HOST ? await readAsset(PAGES_FOLDER, pathname) : undefined
    if (!asset) return new Response('Not found', { status: 404 })
    return new Response(asset.body, {
      headers: {
        'Content-Type': asset.type,
        'Content-Security-Policy': contentPolicy(),
        'X-Content-Type-Options': 'nosniff',
      },
    })
  })
}
