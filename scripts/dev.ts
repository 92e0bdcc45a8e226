// Runs the workbench from source. An edit to the page shows at once; an edit to main or the engine restarts it.
import { resolve } from 'node:path'
import { program } from 'commander'
import { createServer } from 'electron-vite'
import { wholeNumber } from '../src/main/cli/options.ts'
import { electronBinary, hasDisplay } from '../src/main/desktop/electron-binary.ts'
import { developInBrowser } from './dev-browser.ts'
import { fetchElectron } from './fetch-electron.ts'

const options = program
  .name('npm run dev --')
  .option('--browser', 'use a browser even where Electron can run')
  .option('--workspace <file>', 'the workspace to open', (file) => resolve(process.env.INIT_CWD ?? '.', file))
  .option('--port <number>', 'the port for the browser', wholeNumber(0, 65535))
  .parse()
  .opts<{ browser?: boolean; workspace?: string; port?: number }>()

if (!options.browser) fetchElectron()
const binary = !options.browser && hasDisplay() ? electronBinary() : undefined
if (binary === undefined) {
  if (!options.browser) console.error('There is no display or no Electron binary, so this is the browser version.')
  await developInBrowser(options)
} else {
  process.env.ELECTRON_EXEC_PATH = binary
  process.env.ELECTRON_CLI_ARGS = JSON.stringify(options.workspace === undefined ? [] : [options.workspace])
  delete process.env.ELECTRON_RUN_AS_NODE
  await createServer({ build: { watch: {} } }, {})
}
