import { once } from 'node:events'
import type { FileNotice } from '@shared/api/project'
import { BrowserHost } from '../../browser/host'
import { openBrowser } from '../../browser/open-browser'
import { App } from '../../services/app'
import { printFileNotice } from '../file-notice'
import { interruption } from '../interrupt'
import { note, print } from '../output'

export async function serveUi(
  project: string | undefined,
  flags: { port?: number; open: boolean },
): Promise<void> {
  const interrupted = once(interruption(), 'abort')
  const app = await App.start({ project, onWarning: (message) => note(`warning: ${message}`) })
  app.onEvent(({ name, payload }) => name === 'project/file' && printFileNotice(payload as FileNotice))
  try {
    const host = new BrowserHost(app)
    await host.listen(flags.port)
    note(`Seqwright is serving ${app.project.path}. Ctrl-C stops it.`)
    print(host.url)
    if (flags.open) openBrowser(host.createTicket())
    await interrupted
    host.close()
  } finally {
    await app.close()
  }
}
