import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { chromium, type Browser } from 'playwright-core'
import { BROWSERS } from '../../support/packages'
import { VIEWPORT, type Host, type HostOptions } from './host'

const CLI = join(import.meta.dirname, '../../../out/main/cli.js')

/** One on the PATH, or else Playwright's own. */
export function launchChromium(): Promise<Browser> {
  const folders = process.env.PATH!.split(delimiter)
  const executablePath = BROWSERS.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  )
  return chromium.launch({
    executablePath,
    args: ['--enable-unsafe-swiftshader', '--font-render-hinting=none'],
  })
}

export async function startBrowserHost(
  browser: Browser,
  { project, home }: HostOptions,
  scale = 1,
): Promise<Host> {
  const server = spawn(process.execPath, [CLI, 'ui', project, '--no-open', '--port', '0'], {
    env: { ...process.env, SEQWRIGHT_HOME: home },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let complaints = ''
  server.stderr.on('data', (chunk) => (complaints += chunk))
  const exited = once(server, 'exit')
  const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), exited])
  const url = /http:\S+/.exec(line)?.[0]
  if (!url) throw new Error(`The browser host did not start. Is it built?\n${complaints}`)

  const context = await browser.newContext({
    viewport: VIEWPORT,
    deviceScaleFactor: scale,
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  const page = await context.newPage()
  return {
    page,
    open: () => page.goto(url),
    async call(name, args) {
      const headers = { 'content-type': 'application/json', origin: new URL(url).origin }
      const response = await fetch(new URL(`api/call/${name}`, url), {
        method: 'POST',
        headers,
        body: JSON.stringify(args),
      })
      return response.json()
    },
    async chooseFiles(paths, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()])
      await chooser.setFiles(paths)
    },
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()])
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) }
    },
    async stop(crash) {
      await context.close()
      server.kill(crash ? 'SIGKILL' : 'SIGTERM')
      await exited
    },
  }
}
