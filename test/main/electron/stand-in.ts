import { EventEmitter } from 'node:events'
import { vi } from 'vitest'

/** Enough of the `electron` module to run the main entry and the preload against each other. */
export function createElectron({ primary = true, documents = true } = {}) {
  const handlers = new Map<string, (event: object, args: unknown) => unknown>()
  const windows: any[] = []
  const exposed: Record<string, any> = {}
  let ready = false
  const when = (wanted: boolean, action = (..._: any[]) => {}) =>
    vi.fn((...args: any[]) => {
      if (ready !== wanted) throw new Error(`Called ${ready ? 'after' : 'before'} Electron was ready.`)
      return action(...args)
    })

  const app = Object.assign(new EventEmitter(), {
    requestSingleInstanceLock: vi.fn((_data: object) => primary),
    whenReady: () => new Promise((resolve) => setImmediate(() => resolve((ready = true)))),
    getPath: () => {
      if (!documents) throw new Error("Failed to get 'documents' path")
      return '/documents'
    },
    disableDomainBlockingFor3DAPIs: when(false),
    quit: vi.fn(() => app.emit('will-quit', { preventDefault() {} })),
    exit: vi.fn(),
  })

  const ipcRenderer = Object.assign(new EventEmitter(), {
    async invoke(channel: string, args: unknown) {
      const event = {
        sender: windows[0].webContents,
        senderFrame: { parent: null, origin: 'seqwright://app' },
      }
      return structuredClone(await handlers.get(channel)!(event, structuredClone(args)))
    },
  })

  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      send: (channel: string, payload: unknown) =>
        ipcRenderer.emit(channel, { sender: ipcRenderer }, structuredClone(payload)),
      setWindowOpenHandler: vi.fn(),
      isCrashed: () => false,
    })
    loadURL = vi.fn(async () => {})
    focus = vi.fn()
    show = vi.fn()
    isVisible = () => this.show.mock.calls.length > 0
    isDestroyed = () => false
    isMinimized = () => false

    constructor(readonly options: object) {
      super()
      when(true)()
      windows.push(this)
      app.emit('browser-window-created', {}, this)
      app.emit('web-contents-created', {}, this.webContents)
    }
  }

  const powerMonitor = new EventEmitter()
  const module = {
    app,
    BrowserWindow,
    ipcRenderer,
    powerMonitor: Object.assign(powerMonitor, { on: when(true, powerMonitor.on.bind(powerMonitor)) }),
    ipcMain: { handle: handlers.set.bind(handlers) },
    contextBridge: { exposeInMainWorld: (key: string, api: object) => (exposed[key] = api) },
    webUtils: { getPathForFile: (file: { onDisk?: string }) => file.onDisk ?? '' },
    protocol: { registerSchemesAsPrivileged: when(false), handle: when(true) },
    session: {
      defaultSession: {
        setPermissionRequestHandler: when(true),
        setPermissionCheckHandler: when(true),
        setSpellCheckerEnabled: when(true),
        setSpellCheckerLanguages: when(true),
      },
    },
    Menu: { buildFromTemplate: (template: object) => template, setApplicationMenu: when(true) },
    dialog: {
      showOpenDialog: vi.fn(),
      showSaveDialog: vi.fn(),
      showErrorBox: vi.fn(),
      showMessageBox: vi.fn(async (_window, _options) => ({ response: 0 })),
      showMessageBoxSync: vi.fn(),
    },
  }
  return { module, handlers, windows, exposed }
}
