import { app as electron, dialog, type BrowserWindow, type RenderProcessGoneDetails } from 'electron'
import { PAGE_URL } from './security'

/** A page that crashes again this soon would do so for ever, so it is not loaded again unasked. */
const RELAPSE_MS = 30_000

const KEPT =
  'Runs are going on, and all that was saved is kept. What you typed in the last moment may be lost.'

function causeOf({ reason }: RenderProcessGoneDetails): string {
  if (reason === 'oom' || reason === 'memory-eviction') return 'The window ran out of memory.'
  return reason === 'killed' ? 'The window was ended by the system.' : 'The window has crashed.'
}

/** Loads the page again when its process dies. Runs belong to the main process, and never notice. */
export function reviveOnCrash(window: BrowserWindow): void {
  let crashedAt = -Infinity
  // The first page, since the one that was open may be the cause.
  const load = (): Promise<void> => window.loadURL(PAGE_URL).catch(() => {})

  window.webContents.on('render-process-gone', async (_, details) => {
    if (details.reason === 'clean-exit') return
    const relapsed = Date.now() - crashedAt < RELAPSE_MS
    crashedAt = Date.now()
    // Navigating within this event can bring down the main process too.
    await new Promise(setImmediate)
    if (window.isDestroyed()) return
    window.show()
    if (!relapsed) void load()
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: `${causeOf(details)} ${relapsed ? 'That is twice in a row.' : 'It has been reloaded.'}`,
      detail: KEPT,
      buttons: relapsed ? ['Reload', 'Quit'] : ['OK'],
      cancelId: 0,
    })
    if (!relapsed || window.isDestroyed()) return
    if (response === 0) await load()
    else electron.quit()
  })
}
