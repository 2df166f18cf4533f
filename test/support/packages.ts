// Installs programs with the system's package manager.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The Python that sees the system's packages, whichever comes first on the PATH. */
export const SYSTEM_PYTHON = '/usr/bin/python3'

/** The headless shell comes first, as it opens a page in little more than half the time. */
export const BROWSERS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]

const MANAGERS = [
  {
    name: 'apt-get',
    refresh: ['update', '-qq'],
    install: ['install', '-qq', '-y', '--no-install-recommends'],
    redis: 'redis-server',
  },
  { name: 'dnf', install: ['install', '-y'], redis: 'redis' },
  { name: 'apk', install: ['add'], redis: 'redis' },
  { name: 'pacman', install: ['-S', '--noconfirm'], redis: 'redis' },
  { name: 'brew', install: ['install'], redis: 'redis' },
]

export const onPath = (name: string) =>
  process.env.PATH!.split(delimiter).some((folder) => existsSync(join(folder, name)))
export const manager = MANAGERS.find(({ name }) => onPath(name))

export function run(command: string, ...args: string[]) {
  console.error(`> ${command} ${args.join(' ')}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  spawnSync(command, args, { stdio: ['inherit', 2, 2], env })
}

export function install(...names: string[]) {
  if (!manager) return
  const asIs = manager.name === 'brew' || process.getuid?.() === 0
  const [command, ...lead] = [...(asIs ? [] : process.stdin.isTTY ? ['sudo'] : ['sudo', '-n']), manager.name]
  if (manager.refresh) run(command, ...lead, ...manager.refresh)
  run(command, ...lead, ...manager.install, ...names)
}
