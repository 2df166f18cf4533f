import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { loadedPlugins } from '@worker/registry'
import { hasDisplay } from '../../browser/open-browser'
import { ROOT } from '../../installation'
import { EXIT, note } from '../output'

const DOWNLOAD_MS = 180_000
/** An Electron that fails this soon never showed its window. */
const START_MS = 10_000

/** Loading Electron's package downloads its binary and prints its faults, so another process does that. */
async function findBinary(): Promise<string> {
  let entry: string
  try {
    entry = createRequire(import.meta.url).resolve('electron')
  } catch {
    throw new Error('Electron is not installed')
  }
  const slow = setTimeout(() => note('Fetching Electron, which is needed only once…'), 1000)
  const script = ['-p', 'require(process.argv[1])', entry]
  const { stdout } = await promisify(execFile)(process.execPath, script, { timeout: DOWNLOAD_MS })
    .catch(() => Promise.reject(new Error('Electron could not be downloaded')))
    .finally(() => clearTimeout(slow))
  return stdout.trim().split('\n').at(-1)!
}

/** Ubuntu 24.04 and later deny user namespaces to a program without an AppArmor profile (electron/electron#42510). */
const SANDBOX_ABORT = /SUID sandbox helper|No usable sandbox/

class SandboxError extends Error {
  readonly remedy: string

  constructor(binary: string) {
    super("This system does not let Electron's sandbox start")
    const helper = `'${join(dirname(binary), 'chrome-sandbox').replaceAll("'", `'\\''`)}'`
    this.remedy = `For a window of its own, install the deb, or run: sudo chown root ${helper} && sudo chmod 4755 ${helper}`
  }
}

/** Resolves when the user quits, and throws the reason if the window cannot be shown. */
async function runElectron(project: string | undefined): Promise<void> {
  if (!hasDisplay()) throw new Error('There is no display')
  const binary = await findBinary()
  // Editors that are built on Electron leave this set in their terminals.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const startedAt = performance.now()
  const plugins = loadedPlugins().map((url) => `--plugin=${fileURLToPath(url)}`)
  const child = spawn(binary, [ROOT, ...plugins, ...(project ? [resolve(project)] : [])], {
    env,
    stdio: ['ignore', 'inherit', 'pipe'],
  })
  let complaint = ''
  child.stderr.on('data', (chunk) => (complaint = (complaint + chunk).slice(-2000)))
  const [code] = await once(child, 'close')
  if (code === 0) return
  if (SANDBOX_ABORT.test(complaint)) throw new SandboxError(binary)
  const lastWords = complaint.trim().split('\n').at(-1) || `exit code ${code}`
  if (performance.now() - startedAt < START_MS) throw new Error(`Electron did not start (${lastWords})`)
  note(`error: The app ended unexpectedly (${lastWords}).`)
  process.exitCode = EXIT.fault
}

export async function openDesktop(project: string | undefined): Promise<void> {
  try {
    await runElectron(project)
  } catch (error) {
    note(`${(error as Error).message}, so Seqwright runs in a browser instead.`)
    if (error instanceof SandboxError) note(error.remedy)
    await (await import('./ui')).serveUi(project, { open: true })
  }
}
