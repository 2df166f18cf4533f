import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { launchChromium, startBrowserHost } from './browser-host'
import type { Host, HostOptions, SavedFile } from './host'

/** The built app on a temporary project. */
export class App {
  readonly folder = mkdtempSync(join(tmpdir(), 'seqwright-e2e-'))
  readonly project: string
  /** Uncaught errors, console errors and CSP violations of the page. */
  readonly errors: string[] = []
  private host?: Host

  constructor(
    private readonly startHost: (options: HostOptions) => Promise<Host>,
    projectName = 'test',
  ) {
    this.project = join(this.folder, `${projectName}.seqw`)
  }

  /** A new object after each restart. */
  get page(): Page {
    return this.host!.page
  }

  async start() {
    this.host = await this.startHost({ project: this.project, home: this.folder })
    this.page.setDefaultTimeout(30_000)
    this.page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message))
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()))
    await this.host.open()
    await this.mounted()
  }

  async reload() {
    await this.page.reload()
    await this.mounted()
  }

  /** Until then, the router would undo a `goto`. */
  private mounted() {
    return this.page.getByRole('navigation', { name: 'Sections' }).waitFor()
  }

  async stop({ crash = false } = {}) {
    this.host?.page.removeAllListeners('console')
    await this.host?.stop(crash)
    this.host = undefined
  }

  async restart({ crash = false } = {}) {
    await this.stop({ crash })
    await this.start()
  }

  async dispose() {
    await this.stop()
    rmSync(this.folder, { recursive: true, force: true })
  }

  /** Calls the main process directly, to set a scene or to check what is stored. */
  async call(name: string, args = {}): Promise<any> {
    const reply = await this.host!.call(name, args)
    if (!reply.ok) throw new Error(`${name}: ${reply.error.message}`)
    return reply.value
  }

  async goto(route: string) {
    await this.page.evaluate(`location.hash = ${JSON.stringify(route)}`)
  }

  /** Runs a command by its title, through the palette, which both hosts have. */
  async command(title: string) {
    await this.page.getByRole('button', { name: 'Find a command' }).click()
    await this.page.getByRole('combobox', { name: 'Find a command' }).fill(title)
    await this.page.getByRole('option').getByText(title, { exact: true }).click()
  }

  /** Writes a file into the temporary folder, and gives its path. */
  write(name: string, content: string | Uint8Array): string {
    writeFileSync(join(this.folder, name), content)
    return join(this.folder, name)
  }

  /** Drops a file on the window. */
  async drop(name: string, content: string | Uint8Array) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer()
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name))
        return transfer
      },
      [name, Buffer.from(content).toString('base64')],
    )
    await this.page.dispatchEvent('main', 'drop', { dataTransfer })
  }

  chooseFiles(paths: string[], action: () => Promise<unknown>): Promise<void> {
    return this.host!.chooseFiles(paths, action)
  }

  saved(action: () => Promise<unknown>): Promise<SavedFile> {
    return this.host!.saved(action)
  }

  async screenshot(path: string, colorScheme: 'light' | 'dark' = 'light') {
    await this.page.emulateMedia({ colorScheme })
    // Canvases redraw after the theme changes.
    await this.page.waitForTimeout(600)
    await this.page.screenshot({ path, animations: 'disabled' })
  }
}

/** For scripts, such as screenshots and benchmarks: runs `visit` on the browser host, and cleans up. */
export async function withApp(visit: (app: App) => Promise<void>, { projectName = 'test', scale = 1 } = {}) {
  const browser = await launchChromium()
  const app = new App((options) => startBrowserHost(browser, options, scale), projectName)
  try {
    await app.start()
    await visit(app)
  } finally {
    for (const error of app.errors) console.error(`Page error: ${error}`)
    await app.dispose()
    await browser.close()
  }
}
