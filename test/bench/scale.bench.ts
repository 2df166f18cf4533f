import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeSeq } from '@shared/formats/seq'
import { count, scatter, taskOf } from '../support/random-tasks'
import { folder, solve } from './engine/command'
import { printHeader, printRow, THREADS } from './engine/measure'

const LIMIT = 10_000

printHeader(
  'Random strokes',
  'Set-up',
  'Set-up ÷ n log₂ n',
  'Solver, 10 s limit',
  'Whole command',
  'Peak memory',
  'Gain over first tour',
)
for (const strokes of [10_000, 30_000, 100_000]) {
  const [starts, offsets] = [scatter(strokes, 1), scatter(strokes, 2)]
  const lines = count(strokes).map((i) => [
    [starts[i], starts[i].map((value, axis) => value + offsets[i][axis] / 100 - 5)],
  ])
  const file = join(folder, 'strokes.seq')
  writeFileSync(file, writeSeq(taskOf(lines, { bidirectionalByDefault: true })))
  // Set-up evaluates nothing, so a budget of one evaluation a thread ends the run right after the first tour.
  const first = solve(file, '--max-evaluations', THREADS)
  const full = solve(file, '--time-limit', LIMIT)
  printRow(
    strokes,
    `${first.solver.toFixed(2)} s`,
    `${((1e6 * first.solver) / (strokes * Math.log2(strokes))).toFixed(1)} µs`,
    `${full.solver.toFixed(2)} s`,
    `${full.seconds.toFixed(1)} s`,
    `${full.megabytes.toFixed(0)} MB`,
    `${(100 * (1 - full.cost / first.cost)).toFixed(1)}%`,
  )
}
console.log('\nTarget at 100,000: the whole command under 16 s and 1 GB, and the solver under 10.55 s.')
rmSync(folder, { recursive: true })
