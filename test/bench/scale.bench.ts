import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeSeq } from '@shared/formats/seq'
import { count, scatter, taskOf } from '../support/random-tasks'
import { folder, solve } from './engine/command'
import { median, printHeader, printRow, SEEDS } from './engine/measure'

printHeader(
  'Random strokes',
  'Limit',
  'Solver',
  'Whole command',
  'Peak memory',
  'Cost ÷ that of the longest limit',
)
for (const [strokes, ...limits] of [
  [10_000, 10_000, 2000],
  [100_000, 10_000, 2000, 1],
  [1_000_000, 60_000, 1],
]) {
  const [starts, offsets] = [scatter(strokes, 1), scatter(strokes, 2)]
  // With fewer digits, a million strokes fit a file.
  const rounded = (point: number[]) => point.map((value) => Number(value.toFixed(4)))
  const lines = count(strokes).map((i) => [
    [starts[i], starts[i].map((value, axis) => value + offsets[i][axis] / 100 - 5)].map(rounded),
  ])
  const file = join(folder, 'strokes.seq')
  writeFileSync(file, writeSeq(taskOf(lines, { bidirectionalByDefault: true })))
  let least = 0
  for (const limit of limits) {
    const seeds = strokes === 100_000 ? SEEDS : [1]
    const runs = seeds.map((seed) => solve(file, '--time-limit', limit, '--seed', seed))
    const worst = (key: string) => Math.max(...runs.map((run) => run[key]))
    least ||= median(runs.map(({ cost }) => cost))
    const times = ['solver', 'seconds'].map((key) => `${worst(key).toFixed(1)} s`)
    printRow(
      strokes,
      `${limit / 1000} s`,
      ...times,
      `${worst('megabytes').toFixed(0)} MB`,
      (worst('cost') / least).toFixed(2),
    )
  }
}
console.log(
  '\nTargets at 100,000, for the worst seed: 1.3 at 2 s; at 10 s, the whole command under 12.5 s and 1 GB.',
)
rmSync(folder, { recursive: true })
