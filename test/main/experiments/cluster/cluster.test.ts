import { join, resolve } from 'node:path'
import { parseClusterAddress } from '@main/experiments/cluster/address'
import { QUEUE_NAME } from '@main/experiments/cluster/protocol'
import { Queue } from 'bullmq'
import { expect, onTestFinished, test } from 'vitest'
import { until } from '../../../support/app'
import { seqwright } from '../../../support/cli'
import { filesIn } from '../../../support/files-in'
import { temporaryFolder } from '../../../support/folder'
import { LONG, progressIn, resultsIn, startLab, undisturbedResults, writeSpec } from '../support'
import { PASSWORD, startRedis } from './redis'

function inspect(url) {
  const queue = new Queue(QUEUE_NAME, { connection: parseClusterAddress(url).connection })
  onTestFinished(() => queue.close())
  return queue
}

test('killing Redis, the main process and a worker leaves the results as they would have been', async () => {
  const [redis, folder] = [await startRedis(), temporaryFolder()]
  const project = join(folder, 'p.seqw')
  const experiment = () => redis.cli('experiment', writeSpec(folder, LONG), '--project', project)
  const [first, doomed] = [experiment(), redis.worker()]

  await progressIn(project)
  await redis.kill()
  await Promise.all([first.says('has gone away'), doomed.says('has gone away')])
  const { finished } = await progressIn(project)
  await redis.start()
  await Promise.all([first.says('Carrying on'), doomed.says('is back'), progressIn(project, finished)])

  // The worker dies holding a run.
  const queue = inspect(redis.url)
  await until(async () => {
    doomed.child.kill('SIGSTOP')
    return (await queue.getActiveCount()) > 0 || void doomed.child.kill('SIGCONT')
  })
  doomed.child.kill('SIGKILL')
  first.child.kill('SIGKILL')
  await first.ended
  expect((await resultsIn(project)).length).toBeLessThan(80)

  const [second, survivor] = [experiment(), redis.worker()]
  expect((await second.ended).code).toBe(0)
  expect(await resultsIn(project)).toEqual(await undisturbedResults())
  expect(await queue.getJobCountByTypes('waiting', 'active', 'failed')).toBe(0)
  survivor.child.kill('SIGTERM')
  expect((await survivor.ended).code).toBe(0)
  const everything = [filesIn(folder), ...[first, second, doomed, survivor].map(({ output }) => output)]
  expect(JSON.stringify(everything)).not.toContain(PASSWORD)
})

test('in the window: a stopped worker hands its run back, a pause empties the queue, and a cancel frees the workers', async () => {
  const redis = await startRedis()
  const { call, start, rests } = await startLab()
  const queue = inspect(redis.url)
  const holds = (waiting, active) =>
    until(
      async () => (await queue.getWaitingCount()) === waiting && (await queue.getActiveCount()) === active,
    )
  const endless = {
    ...LONG,
    algorithms: [{ id: 'random-search' }],
    track: [],
    repetitions: 2,
    budget: { evaluations: 1e12 },
  }
  const id = await start(endless, redis.url)
  const leaving = redis.worker()
  await holds(3, 1)
  leaving.child.kill('SIGINT')
  await holds(4, 0)
  expect(await queue.getFailedCount()).toBe(0)

  redis.worker()
  await holds(3, 1)
  await call('experiments/stop', { id, how: 'pause' })
  await holds(0, 1)
  await call('experiments/stop', { id, how: 'cancel' })
  await holds(0, 0)
  expect(await rests(id)).toMatchObject({
    status: 'cancelled',
    failed: 0,
    queue: `redis://127.0.0.1:${redis.port}`,
  })
})

test('a worker refuses a job that is more than data for an algorithm that it has', async () => {
  const redis = await startRedis()
  const queue = inspect(redis.url)
  redis.worker()
  const problem = { kind: 'bbob', function: 1, instance: 1, dimension: 2 }
  const job = {
    problem,
    algorithm: 'random-search',
    parameters: {},
    seed: 1,
    threads: 1,
    budget: { evaluations: 5 },
  }
  const answers = [{ ...job, history: 'a.csv' }, { ...job, algorithm: './mine.js' }, job].map(
    async (data) => {
      const { id } = await queue.add('run', data)
      return until(async () => (await queue.getJob(id!))?.returnvalue)
    },
  )
  expect(await Promise.all(answers)).toMatchObject([
    { error: expect.stringContaining('not a run') },
    { error: expect.stringContaining('no algorithm') },
    { outcome: { evaluations: 5 } },
  ])
})

test("a worker runs a user's algorithm that it has loaded itself", async () => {
  const [redis, folder] = [await startRedis(), temporaryFolder()]
  const plugin = ['--plugin', resolve('docs/examples/late-acceptance.js')]
  const spec = writeSpec(folder, {
    name: 'own',
    problems: [{ task: resolve('resources/examples/drilling.seq') }],
    algorithms: [{ id: 'late-acceptance', parameters: { memory: 5 } }],
    repetitions: 2,
    budget: { evaluations: 50 },
  })
  const [queued, local] = [join(folder, 'queued.seqw'), join(folder, 'local.seqw')]
  redis.cli('worker', '--threads', 1, ...plugin)
  expect((await redis.cli('experiment', spec, '--project', queued, ...plugin).ended).code).toBe(0)
  await seqwright(['experiment', spec, '--project', local, ...plugin])
  expect(await resultsIn(queued)).toHaveLength(2)
  expect(await resultsIn(queued)).toEqual(await resultsIn(local))
})

test('a wrong password or a missing server is bad input, and the password is not repeated', async () => {
  const redis = await startRedis()
  const { call, start } = await startLab()
  const wrong = redis.url.replace(PASSWORD, `${PASSWORD}2`)
  const { code, stderr } = await seqwright(['worker', '--queue', wrong])
  expect([code, stderr.includes(PASSWORD), stderr.includes('did not accept')]).toEqual([2, false, true])
  await expect(start(LONG, wrong)).rejects.toThrow(/Redis at redis:\/\/127.0.0.1:\d+ did not accept/)
  await expect(start(LONG, `${redis.url}/99`)).rejects.toThrow(/database number/)
  await redis.kill()
  await expect(start(LONG, redis.url)).rejects.toThrow(/reached at redis:\/\/127.0.0.1:\d+ \(ECONNREFUSED/)
  expect(await call('experiments/list')).toEqual([])
})

test('addresses are parsed without ever showing what might be a password', () => {
  expect(parseClusterAddress('rediss://me:p%40ss@[::1]:7000/2')).toEqual({
    shown: 'rediss://[::1]:7000/2',
    connection: { host: '::1', port: 7000, db: 2, username: 'me', password: 'p@ss', tls: expect.any(Object) },
  })
  expect(parseClusterAddress('redis://hidden@cell').shown).toBe('redis://cell')
  for (const bad of [
    'http://:hidden@cell',
    'redis://me:12/hidden@cell',
    'redis://cell?password=hidden',
    'redis://:%hidden@cell',
    'hidden',
  ]) {
    expect(() => parseClusterAddress(bad)).toThrow(/^(?!.*hidden).*not a Redis URL/)
  }
})
