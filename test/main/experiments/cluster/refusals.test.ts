import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { parseClusterAddress } from '@main/experiments/cluster/address'
import { QUEUE_KEYS } from '@main/experiments/cluster/protocol'
import { expect, test } from 'vitest'
import { until } from '../../../support/app'
import { temporaryFolder } from '../../../support/folder'
import { LONG, startLab, undisturbedResults } from '../support'
import { cliOn, freePort, PASSWORD, startRedis } from './redis'

const SHORT = { ...LONG, repetitions: 1 }
const workerOn = (url, options?) => cliOn(url, ['worker', '--threads', 1], options)

async function userWith(redis, rules) {
  await redis.admin().call('ACL', 'SETUSER', 'shop', 'on', `>${PASSWORD}`, ...rules.split(' '))
  return redis.url.replace('//:', '//shop:')
}

test('the rights that the manual lists are enough', async () => {
  const url = await userWith(await startRedis(), '~bull:seqwright-* &seqwright-* +@all -@dangerous')
  const [worker, lab] = [workerOn(url), await startLab()]
  expect(await lab.rests(await lab.start(SHORT, url))).toMatchObject({ finished: 4 })
  worker.child.kill('SIGTERM')
  expect(await worker.ended).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Taking.*\nStopped.*\n$/),
  })
})

test.for([
  [
    'a user without the keys',
    async () => userWith(await startRedis(), '~other:* &* +@all'),
    /NOPERM.*\n?.*~bull/,
  ],
  [
    'cluster mode',
    async () => (await startRedis('--cluster-enabled', 'yes', '--cluster-port', `${await freePort()}`)).url,
    /in cluster mode/,
  ],
] as const)('%s is refused at once, with the reason', async ([, start, reason]) => {
  const url = await start()
  const { code, stderr } = await workerOn(url).ended
  expect([code, stderr]).toEqual([2, expect.stringMatching(reason)])
  expect(stderr).not.toContain('Taking runs')
  await expect((await startLab()).start(SHORT, url)).rejects.toThrow(reason)
})

test('a changed password is named by the worker and by the experiment', async () => {
  const redis = await startRedis()
  const url = await userWith(redis, '~* &* +@all')
  const [worker, lab] = [workerOn(url), await startLab()]
  const id = await lab.start({ ...SHORT, track: [], budget: { evaluations: 1e12 } }, url)
  await worker.says('Taking runs')
  await redis.admin().call('ACL', 'SETUSER', 'shop', 'resetpass', '>another')
  await redis.admin().call('CLIENT', 'KILL', 'USER', 'shop')
  expect(await worker.ended).toMatchObject({ code: 2, stderr: expect.stringContaining('did not accept') })
  await lab.reaches(id, ({ notice }) => notice?.includes('did not accept the user name and password'))
})

test('a worker waits out a refusal that passes, and then works on', async () => {
  const redis = await startRedis()
  const [worker, admin, lab] = [redis.worker(), redis.admin(), await startLab()]
  await worker.says('Taking runs')
  await admin.config('SET', 'min-replicas-to-write', 1)
  await worker.says('NOREPLICAS')
  await admin.config('SET', 'min-replicas-to-write', 0)
  expect(await lab.rests(await lab.start(SHORT, redis.url))).toMatchObject({ finished: 4 })
  const [, refused] = /errorstat_NOREPLICAS:count=(\d+)/.exec(await admin.info('errorstats'))!
  expect(Number(refused)).toBeLessThan(20)
})

test('TLS names the server, and a certificate that is not trusted is said to be so', async () => {
  const [folder, port] = [temporaryFolder(), await freePort()]
  const [key, certificate] = [join(folder, 'key.pem'), join(folder, 'certificate.pem')]
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -days 2'.split(' ')
  execFileSync('openssl', [...request, '-keyout', key, '-out', certificate], { stdio: 'ignore' })
  await startRedis(
    '--tls-port',
    `${port}`,
    '--tls-cert-file',
    certificate,
    '--tls-key-file',
    key,
    '--tls-auth-clients',
    'no',
  )
  const urlOf = (host) => `rediss://:${PASSWORD}@${host}:${port}`
  const names = ['localhost', '127.0.0.1'].map(
    (host) => parseClusterAddress(urlOf(host)).connection.tls.servername,
  )
  expect(names).toEqual(['localhost', undefined])

  const trusting = { env: { NODE_EXTRA_CA_CERTS: certificate } }
  const [unknown, misnamed] = [workerOn(urlOf('localhost')), workerOn(urlOf('127.0.0.1'), trusting)]
  expect(await unknown.ended).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/self.signed certificate/),
  })
  expect(await misnamed.ended).toMatchObject({ code: 2, stderr: expect.stringContaining('does not match') })
  await workerOn(urlOf('localhost'), trusting).says('Taking runs')
})

test('a policy that drops keys is warned of, and whatever is dropped is sent again', async () => {
  const redis = await startRedis('--maxmemory', '100mb', '--maxmemory-policy', 'allkeys-lru')
  const [admin, lab] = [redis.admin(), await startLab()]
  const id = await lab.start(LONG, redis.url)
  const waiting = () => admin.lrange(`${QUEUE_KEYS}:wait`, 0, -1)
  // First the list goes and leaves its jobs behind, and then the jobs go and leave the list.
  await until(async () => (await waiting()).length > 0)
  await admin.del(`${QUEUE_KEYS}:wait`)
  const keys = await until(async () => (await waiting()).length > 0 && waiting())
  await admin.del(keys.map((key) => `${QUEUE_KEYS}:${key}`))
  await redis.worker().says('allkeys-lru')
  await lab.reaches(id, ({ notice }) => notice?.includes('allkeys-lru'))
  expect(await lab.rests(id)).toMatchObject({ finished: 80, failed: 0 })
  expect(await lab.results()).toEqual(await undisturbedResults())
})
