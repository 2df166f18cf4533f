import { join } from 'node:path'
import { BrowserWindow, Menu } from 'electron'
import { PRELOAD_FILE, RESOURCES_FOLDER } from '../installation'
import type { Notice } from './channels'

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1360,
    height: 860,
    minWidth: 960,
    minHeight: 600,
    show: false,
    title: 'Seqwright',
    icon: join(RESOURCES_FOLDER, 'icon.png'),
    webPreferences: {
      preload: PRELOAD_FILE,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  // On Wayland a hidden window may never be ready to show (electron/electron#48859).
  const reveal = (): void => void (window.isVisible() || window.show())
  window.once('ready-to-show', reveal)
  window.webContents.once('did-finish-load', reveal)
  window.webContents.on('context-menu', (_, { isEditable }) => {
    if (isEditable)
      Menu.buildFromTemplate([{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }]).popup({ window })
  })
  return window
}

export function notify(window: BrowserWindow, channel: Notice, payload?: unknown): void {
  if (!window.isDestroyed()) window.webContents.send(channel, payload)
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.show()
  window.focus()
}
