import { app as electron, powerMonitor } from 'electron'
import type { FileNotice } from '@shared/api/project'
import { InputError } from '@shared/input/diagnostic'
import type { App } from '../services/app'
import { showFailure } from './inbox'

/** Closes the project however the app comes to end. Must be called before the window is made. */
export function closeOnExit(app: App): void {
  let closing: Promise<void> | undefined
  // Runs are first stored as interrupted, with their best so far.
  const close = (): void => void (closing ??= app.close().finally(() => electron.exit()))

  electron.on('will-quit', (event) => {
    event.preventDefault()
    close()
  })
  app.onEvent(({ name, payload }) => {
    // The page is closing or gone by then.
    const notice = name === 'project/file' ? (payload as FileNotice) : undefined
    if (notice?.kind === 'unrecovered') showFailure(new InputError(`The project is lost. ${notice.reason}`))
  })
  // Linux and macOS. Electron's types leave out the event, which its documentation describes.
  powerMonitor.on('shutdown', (event?: Electron.Event) => {
    event?.preventDefault()
    app.project.secure()
    electron.quit()
  })
  electron.on('browser-window-created', (_, window) =>
    // Windows sends no will-quit, and may end the process as soon as this returns.
    window.on('session-end', () => {
      app.project.secure()
      close()
    }),
  )
}
