import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { createServer, type Plugin, type ProxyOptions } from 'vite'
import { untilSignalled } from '../src/main/cli/signals.ts'
import { packageRoot } from '../src/main/package-root.ts'
import { WEB_PATHS } from '../src/shared/web-protocol.ts'

/** Vite would redirect any visitor to its base path, which here stands in for the token. */
function keepSecret(base: string): Plugin {
  return {
    name: 'keep-base-secret',
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        if (request.url?.startsWith(base)) next()
        else response.writeHead(403).end('Use the whole address that was printed.')
      })
    },
  }
}

/** `disklab serve` has a new port and token after each restart. The page keeps one address, and this follows `service`. */
function proxyTo(service: URL, base: string): ProxyOptions {
  return {
    target: service,
    prependPath: false,
    ws: true,
    changeOrigin: true,
    rewrite: (path) => service.pathname + path.slice(base.length),
    bypass({ headers }) {
      // Any other origin goes on as it is, for the service to refuse.
      if (headers.origin === `http://${headers.host}`) headers.origin = service.origin
    },
  }
}

/** Vite serves the page, and passes its calls to `disklab serve`, which Node restarts whenever its source changes. */
export async function developInBrowser({ workspace, port }: { workspace?: string; port?: number }): Promise<void> {
  const cli = join(packageRoot(), 'src/main/cli/main.ts')
  const watcher = spawn(
    process.execPath,
    [
      '--watch',
      '--watch-preserve-output',
      cli,
      'serve',
      ...(workspace === undefined ? [] : ['--workspace', workspace]),
    ],
    { stdio: ['ignore', 'pipe', 'inherit'] },
  )
  process.once('exit', () => watcher.kill())
  void untilSignalled().then(() => process.exit())
  const service = new URL('http://127.0.0.1')
  const listening = new Promise<void>((resolve) => {
    createInterface(watcher.stdout).on('line', (line) => {
      if (line.startsWith('http://')) {
        service.href = line
        resolve()
      } else if (!line.startsWith('Open this address')) console.log(line)
    })
  })
  await listening

  const base = `/${randomBytes(24).toString('hex')}/`
  const vite = await createServer({
    configFile: join(packageRoot(), 'vite.renderer.config.ts'),
    base,
    clearScreen: false,
    plugins: [keepSecret(base)],
    server: { port, proxy: { [`^${base}(${Object.values(WEB_PATHS).join('|')})(\\?|$)`]: proxyTo(service, base) } },
  })
  await vite.listen()
  vite.printUrls()
}
