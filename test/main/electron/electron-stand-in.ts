import { EventEmitter } from 'node:events'
import { tmpdir } from 'node:os'
import type { BrowserWindowConstructorOptions, CustomScheme, MenuItemConstructorOptions } from 'electron'
import { vi } from 'vitest'
import type { Transport } from '../../../src/shared/transport.ts'

type Handler = (event: unknown, argument: unknown) => unknown

/** Emits an event as Electron does, and tells whether a listener prevented it. */
export function isPrevented(emitter: EventEmitter, name: string, details = {}, ...rest: unknown[]): boolean {
  let prevented = false
  emitter.emit(name, { ...details, preventDefault: () => (prevented = true) }, ...rest)
  return prevented
}

/**
 * The part of the `electron` module that the shell uses, for main and preload at once. It keeps the rules of
 * Electron's documentation that a shell can get wrong: what must come before or after `ready`, that IPC clones its
 * arguments, and that a destroyed window throws.
 */
export function createStandIn() {
  const ready = Promise.withResolvers<undefined>()
  const exit = Promise.withResolvers<number>()
  const handlers = new Map<string, Handler>()
  const state = {
    isReady: false,
    windows: [] as BrowserWindow[],
    schemes: [] as CustomScheme[],
    protocols: new Map<string, (request: Request) => Promise<Response>>(),
    menu: [] as MenuItemConstructorOptions[],
    exposed: {} as Record<string, Transport>,
    droppedPaths: new Map<File, string>(),
    exitStatus: exit.promise,
  }
  function mustBe(when: 'before' | 'after', what: string) {
    if (state.isReady !== (when === 'after')) throw new Error(`${what} can only be used ${when} the app is ready`)
  }

  const app = Object.assign(new EventEmitter(), {
    name: 'Disk Lab',
    isPackaged: true,
    whenReady: () => ready.promise,
    getVersion: () => '1.0.0',
    getPath: () => tmpdir(),
    setPath: vi.fn(() => mustBe('before', 'setPath')),
    enableSandbox: vi.fn(() => mustBe('before', 'enableSandbox')),
    requestSingleInstanceLock: vi.fn(() => true),
    setAboutPanelOptions: vi.fn(),
    addRecentDocument: vi.fn(),
    exit: (status: number) => exit.resolve(status),
    quit() {
      for (const window of state.windows) window.destroyed = true
      if (!isPrevented(app, 'will-quit')) app.exit(0)
    },
  })

  class BrowserWindow extends EventEmitter {
    readonly options: BrowserWindowConstructorOptions
    destroyed = false
    url = ''
    readonly focus = vi.fn()
    readonly restore = vi.fn()
    readonly isMinimized = vi.fn(() => false)
    readonly contents = Object.assign(new EventEmitter(), {
      getURL: () => this.url,
      reload: vi.fn(),
      setWindowOpenHandler: vi.fn(),
      send: (channel: string, payload: unknown) => ipcRenderer.emit(channel, {}, structuredClone(payload)),
    })

    constructor(options: BrowserWindowConstructorOptions) {
      super()
      mustBe('after', 'BrowserWindow')
      this.options = options
      state.windows.push(this)
      app.emit('web-contents-created', {}, this.contents)
    }

    get webContents() {
      if (this.destroyed) throw new Error('Object has been destroyed')
      return this.contents
    }

    isDestroyed() {
      return this.destroyed
    }

    loadURL(url: string) {
      this.url = url
      return Promise.resolve()
    }
  }

  async function invokeFrom(event: object, channel: string, argument: unknown) {
    const handler = handlers.get(channel)
    if (!handler) throw new Error(`No handler registered for '${channel}'`)
    return structuredClone(await handler(event, structuredClone(argument)))
  }

  const ipcRenderer = Object.assign(new EventEmitter(), {
    invoke(channel: string, argument: unknown) {
      const [{ contents, url }] = state.windows
      const { protocol, host } = new URL(url)
      const senderFrame = { parent: null, origin: `${protocol}//${host}` }
      return invokeFrom({ sender: contents, senderFrame }, channel, argument)
    },
  })

  const defaultSession = Object.assign(new EventEmitter(), {
    setPermissionCheckHandler: vi.fn(),
    setPermissionRequestHandler: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
  })

  const electron = {
    app,
    BrowserWindow,
    ipcRenderer,
    ipcMain: { handle: (channel: string, handler: Handler) => handlers.set(channel, handler) },
    contextBridge: { exposeInMainWorld: (name: string, api: Transport) => (state.exposed[name] = api) },
    webUtils: { getPathForFile: (file: File) => state.droppedPaths.get(file) ?? '' },
    nativeTheme: { shouldUseDarkColors: false },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showErrorBox: vi.fn(), showMessageBoxSync: vi.fn() },
    Menu: {
      buildFromTemplate: (template: MenuItemConstructorOptions[]) => ({ template }),
      setApplicationMenu: (menu: { template: MenuItemConstructorOptions[] }) => (state.menu = menu.template),
    },
    protocol: {
      registerSchemesAsPrivileged(schemes: CustomScheme[]) {
        mustBe('before', 'registerSchemesAsPrivileged')
        state.schemes = schemes
      },
      handle(scheme: string, handler: (request: Request) => Promise<Response>) {
        mustBe('after', 'protocol.handle')
        state.protocols.set(scheme, handler)
      },
    },
    session: {
      get defaultSession() {
        mustBe('after', 'session')
        return defaultSession
      },
    },
  }

  function becomeReady() {
    state.isReady = true
    ready.resolve(undefined)
  }
  return { electron, state, becomeReady, invokeFrom }
}
