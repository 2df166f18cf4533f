import { app as electron, Menu, type BrowserWindow } from 'electron'
import { Page } from '../page'
import { App } from '../services/app'
import { filesIn, Inbox, showFailure } from './inbox'
import { connect } from './ipc'
import { Leaving } from './leaving'
import { menuTemplate } from './menu'
import { reviveOnCrash } from './revival'
import { PAGE_URL, secureApp, servePage } from './security'
import { closeOnExit } from './shutdown'
import { bringForward, createWindow, notify } from './window'

const inbox = new Inbox()
let running: { app: App; window: BrowserWindow; leaving: Leaving } | undefined

/** Hands over what is in the inbox. Opening a project reloads the page, which then takes the files itself. */
async function deliver(): Promise<void> {
  if (!running || running.window.isDestroyed()) return
  const { app, window, leaving } = running
  const before = app.project
  const project = inbox.takeProject()
  if (project) await leaving.open(project).catch(showFailure)
  if (app.project === before) notify(window, 'files-waiting')
}

function receive(paths: string[]): void {
  inbox.add(paths)
  if (running && !running.window.isDestroyed()) bringForward(running.window)
  void deliver()
}

/** A project that is refused is reported, and the last one opens in its place. */
async function startApp(): Promise<App> {
  const project = inbox.takeProject()
  const named = project && (await App.start({ project }).catch(showFailure))
  return named || App.start({ onWarning: showFailure })
}

async function loadPlugins(app: App, argv: string[]): Promise<void> {
  for (const argument of argv) {
    const file = /^--plugin=(.+)/s.exec(argument)?.[1]
    if (file) await app.loadPlugin(file).catch(showFailure)
  }
}

async function start(): Promise<void> {
  await electron.whenReady()
  servePage(new Page())
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate([], () => {})))
  const app = await startApp()
  closeOnExit(app)
  await loadPlugins(app, argv)
  const window = createWindow()
  reviveOnCrash(window)
  const leaving = new Leaving(app, window)
  connect(app, window, inbox, leaving)
  // Loading is also rejected when the user closes the window early, which is no fault.
  await window.loadURL(PAGE_URL).catch((error) => window.isDestroyed() || Promise.reject(error))
  running = { app, window, leaving }
  await deliver()
}

const { argv } = process
const files = filesIn(argv, process.defaultApp === true)
if (electron.requestSingleInstanceLock({ files })) {
  secureApp()
  // After a few resets of the graphics card, Chromium would refuse WebGL until the next start.
  electron.disableDomainBlockingFor3DAPIs()
  inbox.add(files)
  electron.on('second-instance', (_event, secondArgv, _folder, data) => {
    if (running) void loadPlugins(running.app, secondArgv)
    receive((data as { files?: string[] })?.files ?? [])
  })
  electron.on('open-file', (event, path) => {
    event.preventDefault()
    receive([path])
  })
  electron.on('window-all-closed', () => electron.quit())
  // Not awaited: Electron becomes ready only after this module has finished loading.
  start().catch((error) => {
    showFailure(error)
    electron.exit(1)
  })
} else {
  electron.quit()
}
