import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ROOT } from '@main/installation'
import { until } from '../../support/app'
import { startCli } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'

/** Shell scripts stand in for Electron's binary and for the system's opener of addresses. */
function openApp({ display, electron }: { display: string; electron: string }) {
  const cwd = temporaryFolder()
  const script = (name: string, body: string) =>
    writeFileSync(join(cwd, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 })
  script('electron', electron)
  script('xdg-open', 'echo "$1" > opening && mv opening opened')
  const env = {
    ...{ DISPLAY: display, WAYLAND_DISPLAY: '', SEQWRIGHT_HOME: cwd, ELECTRON_OVERRIDE_DIST_PATH: cwd },
    PATH: cwd + delimiter + process.env.PATH,
  }
  const cli = startCli(['cell.seqw'], { cwd, env })
  onTestFinished(() => void cli.child.kill('SIGKILL'))
  return { ...cli, cwd }
}

describe.runIf(process.platform === 'linux')('seqwright PROJECT', () => {
  test('starts Electron on the project', async () => {
    const { ended, cwd } = openApp({ display: ':9', electron: 'echo "$@"' })
    expect(await ended).toMatchObject({ code: 0, stdout: `${ROOT} ${join(cwd, 'cell.seqw')}\n` })
  })

  test('says why and starts the browser host when there is no display', async () => {
    const { child, output, ended } = openApp({ display: '', electron: 'exit 0' })
    await until(() => output.stdout.includes('\n'))
    expect(await (await fetch(output.stdout.trim())).text()).toContain('<title>Seqwright')
    child.kill('SIGINT')
    expect(await ended).toMatchObject({ code: 0, stderr: expect.stringMatching(/^There is no display, so/) })
  })

  test('names the cause and the remedy when the sandbox cannot start', async () => {
    const abort =
      'echo "FATAL: The SUID sandbox helper binary was found, but is not configured correctly." >&2'
    const { output, cwd } = openApp({ display: ':9', electron: `${abort}; kill -TRAP $$` })
    await until(() => output.stdout)
    expect(output.stderr).toContain("does not let Electron's sandbox start")
    expect(output.stderr).toContain(`sudo chmod 4755 '${join(cwd, 'chrome-sandbox')}'`)
  })

  test('opens a browser when Electron cannot start', async () => {
    const { output, cwd } = openApp({ display: ':9', electron: 'echo "libnss3.so is missing" >&2; exit 127' })
    await until(() => existsSync(join(cwd, 'opened')) && output.stdout)
    expect(output.stderr).toContain('Electron did not start (libnss3.so is missing)')
    expect((await fetch(readFileSync(join(cwd, 'opened'), 'utf8').trim())).url).toBe(output.stdout.trim())
  })
})
