import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { afterAll, expect } from 'vitest'
import { launchChromium } from '../e2e/support/browser-host'
import { stepBall } from '../worker/cell/load/scenes'

export const ROOT = join(import.meta.dirname, '../..')

/** A user's shell: the system's own Node, and none of what `npm run` adds for this checkout. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV|VITEST)/.test(key),
    ),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
}

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'seqwright-package-')))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env: USER_ENV, encoding: 'utf8' })
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0)
  return stdout
}

/** Solves an example of the package at `root` into a project, reports on it, and finds the run in the window. */
export async function expectWorkingApp(root: string, cwd: string, [command, ...lead]: string[]) {
  const examples = join(root, 'resources/examples')
  const example = readdirSync(examples).find((file) => file.endsWith('.seq'))!
  const flags = ['--max-evaluations', '20000', '--project', 'cell.seqw', '--json']
  const result = JSON.parse(run(cwd, command, ...lead, 'solve', join(examples, example), ...flags))
  expect(result.StatusCode).toBe(1)
  // A run report draws charts, and uses every font.
  run(cwd, command, ...lead, 'report', 'cell.seqw', '-o', 'cell.pdf')
  expect(readFileSync(join(cwd, 'cell.pdf'), 'latin1').match(/\/FontFile2/g)).toHaveLength(3)

  // A cell needs the collision kernel, and its STEP file OpenCascade. Both are WebAssembly.
  const cell = JSON.parse(readFileSync(join(examples, 'gluing.cell.json'), 'utf8'))
  cell.obstacles.push({ name: 'Ball', mesh: 'ball.step', at: [-1500, 0, 0, 0, 0, 0] })
  writeFileSync(join(cwd, 'ball.step'), stepBall(50))
  writeFileSync(join(cwd, 'ball.cell.json'), JSON.stringify(cell))
  run(cwd, command, ...lead, 'solve', 'ball.cell.json', '--max-evaluations', '2000', '-o', 'cycle.json')
  expect(run(cwd, command, ...lead, 'check', 'ball.cell.json', 'cycle.json')).toContain('hits nothing')

  const env = { ...USER_ENV, SEQWRIGHT_HOME: join(cwd, 'home') }
  const host = spawn(command, [...lead, 'ui', 'cell.seqw', '--no-open'], { cwd, env })
  const exited = once(host, 'exit')
  const browser = await launchChromium()
  try {
    const [url] = await Promise.race([once(createInterface(host.stdout), 'line'), exited])
    const page = await browser.newPage()
    await page.goto(`${url}#/runs`)
    await page
      .getByRole('row')
      .filter({ hasText: example.replace('.seq', '') })
      .waitFor()
  } finally {
    await browser.close()
    host.kill()
  }
  expect(await exited).toEqual([0, null])
}
