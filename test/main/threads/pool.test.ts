import { join } from 'node:path'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { Pool } from '@main/threads/pool'
import { Tally } from '@main/threads/tally'
import { TeamRun } from '@main/threads/team-run'
import { Thread } from '@main/threads/thread'
import { InputError } from '@shared/input/diagnostic'
import { FaultError } from '@shared/search/fault'
import type { Job, Progress } from '@shared/search/job'
import { checkSequence } from '@shared/task/check'
import { until } from '../../support/app'
import { FOR_EVER, hardTask, jobOf, sequencing, tinyTask } from '../tasks'

const pool = new Pool(2)
afterAll(() => pool.close())

function startEndless(fields: Partial<Job> = {}) {
  const controller = new AbortController()
  const reports: Progress[] = []
  const ended = pool.run(jobOf(hardTask(), { budget: FOR_EVER, ...fields }), {
    signal: controller.signal,
    onProgress: (progress) => reports.push(progress),
  })
  const hasBest = () => until(() => reports.some(({ best }) => best))
  return { ended, reports, hasBest, cancel: () => controller.abort() }
}

test('the same job gives the same answer, on more threads than the pool has too', async () => {
  const job = jobOf(hardTask(), { threads: 3, budget: { evaluations: 3000 } })
  const [first, second] = await Promise.all([pool.run(job), pool.run(job)])
  expect(first.solution).toHaveLength(400)
  expect(second.solution).toEqual(first.solution)
})

test('a warm thread does not mistake the next problem for its last', async () => {
  const values = []
  for (const cyclic of [false, true, false]) {
    values.push((await pool.run(jobOf(tinyTask({ cyclic }), { budget: { evaluations: 1000 } }))).value)
  }
  expect(values).toEqual([10, 20, 10])
})

test('cancelling keeps the best so far, and a run that is still waiting never starts', async () => {
  const running = startEndless({ threads: 2 })
  const waiting = startEndless()
  await running.hasBest()
  waiting.cancel()
  expect(await waiting.ended).toMatchObject({ stopReason: 'cancelled', solution: null, evaluations: 0 })
  running.cancel()
  const { stopReason, solution, value } = await running.ended
  expect(stopReason).toBe('cancelled')
  expect(checkSequence(hardTask(), solution!)).toMatchObject({ valid: true, cost: value })
})

test('a thread that dies ends its own run only, with what it had found, and is replaced', async () => {
  const [victim, bystander] = [startEndless(), startEndless()]
  await Promise.all([victim.hasBest(), bystander.hasBest()])
  void pool.workers[0].terminate()
  const lost = await victim.ended
  expect(lost).toMatchObject({ stopReason: 'fault', bound: null, faults: [{ part: 'thread' }] })
  expect(checkSequence(hardTask(), lost.solution!)).toMatchObject({ valid: true, cost: lost.value })
  expect((await pool.run(jobOf(tinyTask(), { budget: { evaluations: 1000 } }))).value).toBe(10)
  bystander.cancel()
  expect((await bystander.ended).solution).toHaveLength(400)
})

test.each([0, 1])('after the death of lane %d, the other goes on without waiting for it', async (lane) => {
  const run = startEndless({ threads: 2, budget: { evaluations: 1e15 } })
  const evaluations = () => run.reports.at(-1)?.evaluations ?? 0
  await until(() => evaluations() > 2_000_000)
  await pool.workers[lane].terminate()
  // Lanes meet every 400,000 evaluations.
  const later = evaluations() + 5_000_000
  await until(() => evaluations() > later)
  run.cancel()
  expect(await run.ended).toMatchObject({
    stopReason: 'cancelled',
    bound: null,
    faults: [{ part: 'thread' }],
  })
  expect(pool.workers).toEqual([])
})

test('a run that loses its thread before it has a solution fails', async () => {
  const run = pool.run(jobOf(hardTask(), { budget: FOR_EVER }), {
    onStart: () => void pool.workers[0].terminate(),
  })
  await expect(run).rejects.toThrow(FaultError)
})

test('background work goes on while every lane is taken, and its InputError arrives whole', async () => {
  const run = startEndless({ threads: 2 })
  const invalid = JSON.stringify(sequencing(tinyTask({ startDepot: 99 })))
  const error = await pool.background<any>('check-problem', invalid).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(InputError)
  expect(error.diagnostics[0].at.key).toBe('startDepot')
  run.cancel()
  await run.ended
})

describe('a lane that will not stop', () => {
  function threadOf(file: string) {
    const thread = new Thread({ file })
    onTestFinished(() => thread.terminate())
    return thread
  }
  const STUCK = join(import.meta.dirname, 'stuck-worker.js')

  test('is terminated after Cancel, and what it reported is kept', async () => {
    const thread = threadOf(STUCK)
    const controller = new AbortController()
    const options = { signal: controller.signal, onProgress: () => controller.abort() }
    const outcome = await new TeamRun(jobOf(tinyTask()), [thread], options).run()
    expect(outcome).toMatchObject({ stopReason: 'cancelled', value: 1e9, solution: [1, 2, 3] })
    expect(thread.alive).toBe(false)
  })

  test('is terminated after the time limit', async () => {
    const job = jobOf(tinyTask(), { budget: { timeLimit: 1 } })
    expect((await new TeamRun(job, [threadOf(STUCK)], {}).run()).stopReason).toBe('time')
  })
})

test("progress only improves and never runs back in time, in whatever order lanes' reports come", () => {
  const tally = new Tally(2, true)
  const report = (lane: number, elapsed: number, value: number) => {
    const counts = { elapsed, evaluations: 10, iterations: 1, bound: null }
    tally.add(lane, {
      ...counts,
      trace: [{ elapsed, evaluations: 10, value }],
      best: { value, solution: [lane] },
    })
    return tally.takeProgress()
  }
  expect(report(0, 50, 3).best).toEqual({ value: 3, solution: [0] })
  expect(report(1, 20, 2)).toMatchObject({ best: undefined, trace: [], evaluations: 20 })
  expect(report(1, 40, 7)).toMatchObject({ best: { value: 7 }, trace: [{ elapsed: 50, value: 7 }] })
})
