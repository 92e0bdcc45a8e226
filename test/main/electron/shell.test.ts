import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { MenuItemConstructorOptions } from 'electron'
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { Workbench } from '../../../src/main/workbench/workbench.ts'
import { Client } from '../../../src/shared/client.ts'
import { contentPolicy } from '../../../src/shared/content-policy.ts'
import { CHANNELS } from '../../../src/shared/desktop-channels.ts'
import { WORKSPACE_FILTER } from '../../../src/shared/files.ts'
import { encode } from '../../../src/shared/wire.ts'
import { eventually } from '../../eventually.ts'
import { createStandIn, isPrevented } from './electron-stand-in.ts'

const root = mkdtempSync(join(tmpdir(), 'disklab-shell-'))
const pages = join(root, 'pages')
mkdirSync(pages)
writeFileSync(join(pages, 'index.html'), '<title>Disk Lab</title>')
writeFileSync(join(root, 'outside.html'), 'private')

// Each test gets a new stand-in, which the modules under test reach through this one object.
let standIn = createStandIn()
const electron = { ...standIn.electron }
vi.doMock('electron', () => electron)
vi.doMock('../../../src/main/web/assets.ts', async (original) => ({ ...(await original()), PAGES_FOLDER: pages }))
const { launch } = await import('../../../src/main/electron/launch.ts')
await import('../../../src/preload/bridge.ts')
const transport = standIn.state.exposed.disklab

let folder: string

function newProcess() {
  standIn = createStandIn()
  Object.assign(electron, standIn.electron)
}

async function start(...args: string[]) {
  const launched = launch(['disklab', ...args])
  standIn.becomeReady()
  await launched
  return { client: new Client(transport), window: standIn.state.windows[0] }
}

function quit() {
  electron.app.quit()
  return standIn.state.exitStatus
}

function menuItem(...labels: string[]) {
  let item: MenuItemConstructorOptions = { submenu: standIn.state.menu }
  for (const label of labels) {
    const found = (item.submenu as MenuItemConstructorOptions[]).find((each) => each.label === label)
    if (!found) throw new Error(`No menu item ${label}`)
    item = found
  }
  return item as { click(): void }
}

async function saveCopy(client: Client, name: string) {
  const filePath = join(folder, name)
  electron.dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath })
  await client.save(name, WORKSPACE_FILTER, (file) => client.call('workspace.saveCopy', { file }))
  return filePath
}

const openPath = async (client: Client) => (await client.call('workspace.view')).path

beforeEach(() => {
  folder = mkdtempSync(join(root, 'home-'))
  vi.stubEnv('DISKLAB_HOME', folder)
  vi.spyOn(console, 'error').mockImplementation(() => {})
  newProcess()
})
afterEach(async () => {
  await quit()
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})
afterAll(() => rmSync(root, { recursive: true }))

describe('the window', () => {
  it('is isolated and sandboxed, and shows the page from our own scheme', async () => {
    const { window } = await start()
    expect(window.options.webPreferences).toMatchObject({
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
    })
    expect(existsSync(window.options.icon as string)).toBe(true)
    expect(standIn.state.schemes).toMatchObject([{ scheme: 'disklab', privileges: { standard: true, secure: true } }])
    expect(window.url).toBe('disklab://workbench/')
  })

  it('gets the page with the content security policy, and no file from elsewhere', async () => {
    const { window } = await start()
    const get = (url: string) => standIn.state.protocols.get('disklab')?.(new Request(url))
    const page = await get(window.url)
    expect(await page?.text()).toBe('<title>Disk Lab</title>')
    expect(page?.headers.get('content-type')).toContain('text/html')
    expect(page?.headers.get('content-security-policy')).toBe(contentPolicy())
    for (const url of [`${window.url}..%2foutside.html`, `${window.url}missing.js`, 'disklab://other/']) {
      expect((await get(url))?.status, url).toBe(404)
    }
  })

  it.each([
    [false, 'http://127.0.0.1:5173/'],
    [true, 'disklab://workbench/'],
  ])('follows a development server only when unpackaged (packaged: %s)', async (isPackaged, url) => {
    vi.stubEnv('ELECTRON_RENDERER_URL', 'http://127.0.0.1:5173')
    electron.app.isPackaged = isPackaged
    expect((await start()).window.url).toBe(url)
  })

  it('may reload, but not navigate, open a window or download', async () => {
    const { contents, url } = (await start()).window
    expect(isPrevented(contents, 'will-navigate', { url })).toBe(false)
    expect(isPrevented(contents, 'will-navigate', { url: 'file:///dropped.yaml' })).toBe(true)
    expect(isPrevented(contents, 'will-attach-webview')).toBe(true)
    expect(contents.setWindowOpenHandler.mock.calls[0][0]({ url })).toEqual({ action: 'deny' })
    expect(isPrevented(electron.session.defaultSession, 'will-download')).toBe(true)
  })

  it.each([
    ['clipboard-sanitized-write', true],
    ['clipboard-read', false],
    ['media', false],
    ['openExternal', false],
  ])('has the permission %s: %s', async (permission, allowed) => {
    await start()
    const { setPermissionCheckHandler, setPermissionRequestHandler } = electron.session.defaultSession
    const answer = vi.fn()
    setPermissionRequestHandler.mock.calls[0][0](null, permission, answer)
    expect(answer).toHaveBeenCalledExactlyOnceWith(allowed)
    expect(setPermissionCheckHandler.mock.calls[0][0](null, permission)).toBe(allowed)
  })

  it('closes over unsaved edits only if the user agrees', async () => {
    const { contents } = (await start()).window
    electron.dialog.showMessageBoxSync.mockReturnValueOnce(1).mockReturnValueOnce(0)
    expect(isPrevented(contents, 'will-prevent-unload')).toBe(false)
    expect(isPrevented(contents, 'will-prevent-unload')).toBe(true)
  })

  it('offers to reload a page that crashed', async () => {
    const { contents } = (await start()).window
    electron.dialog.showMessageBoxSync.mockReturnValueOnce(0)
    contents.emit('render-process-gone', {}, { reason: 'oom' })
    expect(contents.reload).toHaveBeenCalledOnce()
  })
})

describe('the bridge', () => {
  it('carries calls, their refusals and events', async () => {
    const { client } = await start()
    const paces: string[] = []
    client.on('bench', (view) => paces.push(view.pace))
    await client.call('bench.pace', { pace: 'paused' })
    await expect.poll(() => paces).toContain('paused')
    await expect(client.call('bench.add', { model: 'no-such-model' })).rejects.toThrow('no-such-model')
  })

  it("answers only the top frame of the window's own page", async () => {
    const { contents } = (await start()).window
    const frame = { parent: null, origin: 'disklab://workbench' }
    const call = (sender: object, senderFrame: object | null) =>
      standIn.invokeFrom({ sender, senderFrame }, CHANNELS.request, encode({ name: 'bench.view', args: {} }))
    expect(await call(contents, frame)).toHaveProperty('value')
    expect(await call({}, frame)).toHaveProperty('refused')
    expect(await call(contents, null)).toHaveProperty('refused')
    expect(await call(contents, { ...frame, parent: frame })).toHaveProperty('refused')
    expect(await call(contents, { ...frame, origin: 'disklab://other' })).toHaveProperty('refused')
  })

  it('refuses a malformed argument on every channel', async () => {
    await start()
    for (const channel of [CHANNELS.request, CHANNELS.chooseFile, CHANNELS.acceptFile, CHANNELS.chooseDestination]) {
      expect(await electron.ipcRenderer.invoke(channel, { name: 7 }), channel).toHaveProperty('refused')
    }
    expect(electron.dialog.showOpenDialog).not.toHaveBeenCalled()
    expect(electron.dialog.showSaveDialog).not.toHaveBeenCalled()
  })

  it('passes on menu commands until the page stops listening', async () => {
    await start()
    const listener = vi.fn()
    const stop = transport.onMenu(listener)
    menuItem('&File', 'Save a Copy…').click()
    stop()
    menuItem('&File', 'Load Profile…').click()
    expect(listener.mock.calls).toEqual([['save-copy']])
    expect(standIn.state.menu).toContainEqual({ role: 'editMenu' })
  })
})

describe('files', () => {
  it('are saved and opened through native dialogs, and come back under Open Recent', async () => {
    const { client } = await start()
    const first = await openPath(client)
    const copy = await saveCopy(client, 'R&D.disklab')
    electron.dialog.showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [copy] })
    const chosen = await transport.chooseFile(WORKSPACE_FILTER)
    expect(electron.dialog.showOpenDialog.mock.calls[0][1]).toMatchObject({ defaultPath: folder })
    expect(await client.call('workspace.open', { file: chosen?.ticket ?? '' })).toMatchObject({ path: copy })

    await eventually(() => menuItem('&File', 'Open Recent', first).click())
    await expect.poll(() => openPath(client)).toBe(first)
    await eventually(() => menuItem('&File', 'Open Recent', join(folder, 'R&&D.disklab')))
  })

  it('are not granted when the dialog is cancelled', async () => {
    await start()
    electron.dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] })
    electron.dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' })
    expect(await transport.chooseFile(WORKSPACE_FILTER)).toBeUndefined()
    expect(await transport.chooseDestination('copy.disklab', WORKSPACE_FILTER)).toBeUndefined()
  })

  it('can be dropped, unless a script made them up', async () => {
    const { client } = await start()
    const dropped = new File([], 'copy.disklab')
    standIn.state.droppedPaths.set(dropped, await saveCopy(client, dropped.name))
    expect(await transport.acceptFile(dropped)).toMatchObject({ name: 'copy.disklab' })
    await expect(transport.acceptFile(new File([], dropped.name))).rejects.toThrow(/^Only a file on a disk/)
  })
})

describe('starting', () => {
  it('opens the workspace on the command line, whatever switches come with it', async () => {
    const path = join(folder, 'named.disklab')
    expect(await openPath((await start('--enable-logging', path)).client)).toBe(path)
  })

  it('opens the workspace that macOS hands over before the app is ready', async () => {
    const path = join(folder, 'handed.disklab')
    const launched = launch(['disklab'])
    expect(isPrevented(electron.app, 'open-file', {}, path)).toBe(true)
    standIn.becomeReady()
    await launched
    expect(await openPath(new Client(transport))).toBe(path)
  })

  it('explains a file that is no workspace, leaves it as it was and exits 2', async () => {
    const path = join(folder, 'notes.txt')
    writeFileSync(path, 'not a workspace')
    const { window } = await start(path)
    expect(await standIn.state.exitStatus).toBe(2)
    expect(electron.dialog.showErrorBox.mock.calls[0][1]).toContain('notes.txt')
    expect(window).toBeUndefined()
    expect(readFileSync(path, 'utf8')).toBe('not a workspace')
  })

  it('as a second instance hands its workspace to the first and opens nothing', async () => {
    const workspace = join(folder, 'second.disklab')
    electron.app.requestSingleInstanceLock.mockReturnValue(false)
    const { window } = await start(workspace)
    expect(electron.app.requestSingleInstanceLock).toHaveBeenCalledWith({ workspace })
    expect(await standIn.state.exitStatus).toBe(0)
    expect(window).toBeUndefined()
    expect(existsSync(workspace)).toBe(false)
  })

  it('as the first instance comes forward with the workspace of a second', async () => {
    const { client, window } = await start()
    const workspace = await saveCopy(client, 'second.disklab')
    window.isMinimized.mockReturnValue(true)
    electron.app.emit('second-instance', {}, [], folder, { workspace })
    await expect.poll(() => openPath(client)).toBe(workspace)
    expect(window.restore).toHaveBeenCalled()
    expect(window.focus).toHaveBeenCalled()
  })
})

describe('quitting', () => {
  it('closes the workspace first, so that the next start finds everything', async () => {
    const { client } = await start()
    const [{ key }] = (await client.call('bench.view')).drives
    await client.call('bench.rename', { drive: key, name: 'Kept' })
    electron.app.emit('window-all-closed')
    expect(await standIn.state.exitStatus).toBe(0)

    newProcess()
    const again = (await start()).client
    expect((await again.call('bench.view')).drives[0].name).toBe('Kept')
    expect(await again.call('workspace.view')).not.toHaveProperty('notice', expect.anything())
  })

  it('closes it once when Windows ends the session', async () => {
    const close = vi.spyOn(Workbench.prototype, 'close')
    const { window } = await start()
    window.emit('session-end')
    expect(close).toHaveBeenCalledOnce()
    await quit()
    expect(close).toHaveBeenCalledOnce()
  })

  it('says so when the last changes cannot be saved', async () => {
    await start()
    vi.spyOn(Workbench.prototype, 'close').mockRejectedValueOnce(new Error('the disk is full'))
    expect(await quit()).toBe(2)
    expect(electron.dialog.showErrorBox).toHaveBeenCalledWith(expect.any(String), 'the disk is full')
  })
})
