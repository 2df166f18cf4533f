// Run before the tests: installs the programs that they need and that this machine lacks.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { BROWSERS, install, manager, onPath, run } from './packages.ts'

const hasBrowser = () => BROWSERS.some(onPath) || existsSync(chromium.executablePath())
const hasRedis = () => Boolean(process.env.REDIS_SERVER) || onPath('redis-server')

// Ubuntu's package is a snap, which cannot read the tests' temporary files, and Homebrew's is not on the PATH.
const isUbuntu = existsSync('/etc/os-release') && /ubuntu/i.test(readFileSync('/etc/os-release', 'utf8'))
if (!onPath(BROWSERS[0]) && !isUbuntu && manager?.name === 'apt-get') install(BROWSERS[0])
if (!hasBrowser() && !isUbuntu && manager?.name !== 'brew') install('chromium')
if (!hasBrowser()) {
  const cli = join(import.meta.dirname, '../../node_modules/playwright-core/cli.js')
  run(process.execPath, cli, 'install', ...(isUbuntu ? ['--with-deps'] : []), 'chromium')
}
if (!hasRedis() && manager) install(manager.redis)
// It makes the certificate for the test of TLS.
if (!onPath('openssl')) install('openssl')

if (!hasBrowser()) console.error('Chromium could not be installed, so the end-to-end tests will fail.')
if (!hasRedis()) console.error('redis-server could not be installed, so the queue tests will fail.')
