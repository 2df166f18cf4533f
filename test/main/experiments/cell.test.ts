import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { fileKey, QUEUE_NAME } from '@main/experiments/cluster/protocol'
import { until } from '../../support/app'
import { seqwright } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { WALL, WALL_HASH, walledSpec, writeWalledCell } from '../cell-project'
import { startRedis } from './cluster/redis'
import { resultsIn, startLab, writeSpec } from './support'

const study = (task) => ({
  name: 'cells',
  problems: [{ task }],
  algorithms: [{ id: 'automatic' }, { id: 'random-search' }],
  repetitions: 2,
  budget: { evaluations: 200 },
})

test('a description names a cell file, and the project then does without it', async () => {
  const folder = temporaryFolder()
  const [cell, project] = [writeWalledCell(folder), join(folder, 'p.seqw')]
  const run = (spec) =>
    seqwright(['experiment', writeSpec(folder, spec), '--project', project, '--threads', 1])
  expect(await run(study('walled.cell.json'))).toMatchObject({ code: 0 })
  const [{ problem: name }] = await resultsIn(project)

  for (const path of [cell, join(folder, 'parts')]) rmSync(path, { recursive: true })
  expect(await run({ ...study(name), repetitions: 3 })).toMatchObject({ code: 0 })
  const results = await resultsIn(project)
  expect(results.map(({ status, skipped }) => [status, skipped.length])).toEqual(
    Array(6).fill(['finished', 1]),
  )
})

test('workers get a mesh from one place in Redis, and their runs compare as local ones do', async () => {
  const redis = await startRedis()
  const client = new Redis(redis.url)
  onTestFinished(() => client.disconnect())
  const { call, start, rests, complete, results } = await startLab({ threads: 1 })
  await call('tasks/create', { name: 'Walled', problem: walledSpec() })
  const id = await start(study('Walled'), redis.url)
  const jobs = await until(async () => {
    const waiting = await client.lrange(`bull:${QUEUE_NAME}:wait`, 0, -1)
    return waiting.length === 4 && waiting
  })
  for (const job of jobs)
    expect(await client.hget(`bull:${QUEUE_NAME}:${job}`, 'data')).not.toContain('contents')
  expect(await client.keys(fileKey('*'))).toEqual([fileKey(WALL_HASH)])
  expect(await client.get(fileKey(WALL_HASH))).toBe(WALL)
  expect(await client.ttl(fileKey(WALL_HASH))).toBeGreaterThan(0)

  // The worker finds the file spoilt, and has it sent again.
  await client.set(fileKey(WALL_HASH), 'solid spoilt')
  redis.worker()
  expect(await rests(id)).toMatchObject({ finished: 4, failed: 0 })
  await complete({ ...study('Walled'), name: 'here' })
  const byPlace = Map.groupBy(await results(), ({ place }) => place)
  for (const [there, here] of byPlace.values()) expect(there).toEqual(here)

  const { comparison } = await call('compare/compute', { selection: { experiments: [id] } })
  expect(comparison.problems).toMatchObject([{ title: 'Walled', quantity: 'cycle time', unit: 's' }])
  expect(comparison.diagnostics[0].message).toBe(
    'The cycle times of Walled leave out 1 operation that cannot be done.',
  )
  expect((await call('logs/export', { runs: { experimentId: id }, format: 'ioh' })).runs).toBe(4)
})
