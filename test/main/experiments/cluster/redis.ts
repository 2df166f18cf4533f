import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { Redis } from 'ioredis'
import { onTestFinished } from 'vitest'
import { until } from '../../../support/app'
import { startCli } from '../../../support/cli'
import { temporaryFolder } from '../../../support/folder'

export const PASSWORD = 's3cret-of-the-cell'

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

export function cliOn(url, args, options = {}) {
  const process = startCli([...args, '--queue', url], options)
  onTestFinished(() => void process.child.kill('SIGKILL'))
  return { ...process, says: (text) => until(() => process.output.stderr.includes(text)) }
}

/** A real Redis on loopback, with a password. It keeps nothing, so each start finds it empty. */
export async function startRedis(...settings) {
  const [port, cwd] = [await freePort(), temporaryFolder()]
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`
  let server: ChildProcess

  async function start() {
    const args = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', '--requirepass', PASSWORD]
    server = spawn(process.env.REDIS_SERVER ?? 'redis-server', [...args, ...settings], { cwd })
    let output = ''
    server.stdout!.on('data', (text) => (output += text))
    await once(server, 'spawn')
    await until(() => output.includes('Ready to accept'))
  }

  async function kill() {
    if (server.kill('SIGKILL')) await once(server, 'exit')
  }

  const cli = (...args) => cliOn(url, args)

  function admin() {
    const client = new Redis(url).on('error', () => {})
    onTestFinished(() => client.disconnect())
    return client
  }

  await start()
  onTestFinished(kill)
  return { url, port, start, kill, cli, admin, worker: () => cli('worker', '--threads', 1) }
}
