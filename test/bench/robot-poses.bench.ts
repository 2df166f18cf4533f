// Robot time saved by choosing order and configuration together, against the nearest configuration in listed order.
import { importFile } from '@shared/import/import-file'
import { Costs } from '@shared/task/costs'
import { hierarchyOf } from '@shared/task/hierarchy'
import type { Task } from '@shared/task/model'
import { resolveJob, runLane } from '@worker/lane'
import { Random } from '@worker/search/random'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { DATA } from '../support/reference-data'

const TARGET_MS = 2000
/** Of the target, for checking the answer after the search ends. */
const RESERVE_MS = 250

/** Holes on a panel in front of the arm, listed row by row, each at its own tilt. */
function panel() {
  const random = new Random(245)
  const within = (range) => random.uniform(-range, range)
  const rows = Array.from({ length: 245 }, (_, i) => [
    350 + 20 * Math.floor(i / 17) + within(8),
    -240 + 30 * (i % 17) + within(12),
    200 + within(40),
    180 + within(25),
    within(25),
    within(180),
  ])
  return Buffer.from(rows.join('\n'))
}

/** The better the baseline, the fairer: this tries every configuration of the first pose. */
function nearestInListedOrder(task: Task) {
  const costs = new Costs(task)
  const [first, ...rest] = hierarchyOf(task).map(({ alternatives }) =>
    alternatives[0].tasks[0].motions.map(({ configs }) => configs[0]),
  )
  let reached = new Map(first.map((id) => [id, 0]))
  for (const choices of rest) {
    const next = new Map<number, number>()
    for (const [from, time] of reached) {
      const times = choices.map((to) => costs.base(from, to))
      const least = Math.min(...times)
      const to = choices[times.indexOf(least)]
      next.set(to, Math.min(next.get(to) ?? Infinity, time + least))
    }
    reached = next
  }
  return Math.min(...reached.values())
}

const inputs = new Map([
  ['245 poses on a panel', panel()],
  ['robot-targets-xyzwpr.csv', readFileSync(join(DATA, 'drawings/robot-targets-xyzwpr.csv'))],
])

console.log(
  '| Poses | Arm | Reached | Configurations | Nearest in listed order | Solved | Saved | Import and solve | Target |',
)
console.log('| --- | --- | --- | --- | --- | --- | --- | --- | --- |')
for (const [name, bytes] of inputs) {
  for (const robot of ['ur5e', 'kr6', 'm10ia']) {
    const start = performance.now()
    const { task, report } = await importFile(bytes, 'poses.csv', { robot })
    const timeLimit = Math.max(1, Math.round(TARGET_MS - RESERVE_MS - (performance.now() - start)))
    const problem = { kind: 'sequencing', task: task! } as const
    const { value } = await runLane(
      resolveJob({
        problem,
        algorithm: 'automatic',
        parameters: {},
        seed: 1,
        threads: 1,
        budget: { timeLimit },
      }),
    )
    const elapsed = performance.now() - start
    const baseline = nearestInListedOrder(task!)
    const seconds = [baseline, value!].map((time) => `${time.toFixed(2)} s`)
    const saved = `${(100 * (1 - value! / baseline)).toFixed(1)}%`
    const cells = [
      name,
      report.robot!.name,
      report.made!.operations.pose,
      task!.configs.length,
      ...seconds,
      saved,
    ]
    console.log(`| ${cells.join(' | ')} | ${(elapsed / 1000).toFixed(2)} s | under 2 s |`)
  }
}
