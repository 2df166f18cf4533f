// Certified cycles: their quality on the Airbus cell, and time and memory beside a fixture of a million triangles.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readCellFile } from '@main/cell/read-cell'
import { Pool } from '@main/threads/pool'
import { detourTimeOf } from '@shared/cell/cycle'
import { cycleOf } from '@worker/cell/cycle'
import { Workplace } from '@worker/cell/workplace'
import { waveCell } from '../support/cells'
import { DATA } from '../support/reference-data'
import { folder, solve } from './engine/command'
import { gapOf, percent, printHeader, printRow, SEEDS, THREADS } from './engine/measure'

const seconds = (value: number): string => `${value.toFixed(2)} s`
const file = join(DATA, 'cells/airbus/airbus.cell.json')

printHeader(
  'Airbus, 10 s, seed',
  'First certified cycle after',
  'Cycle',
  'Of it for detours',
  'Closest',
  'Shown gap',
)
for (const seed of SEEDS) {
  // A new pool each time, so that reading the cell and starting the threads count.
  const begun = performance.now()
  const { spec, loaded } = await readCellFile(file, readFileSync(file))
  const pool = new Pool(THREADS)
  let first = NaN
  const { solution, bound } = await pool.run(
    {
      problem: spec,
      algorithm: 'automatic',
      parameters: {},
      seed,
      threads: THREADS,
      budget: { timeLimit: 10_000 },
    },
    { onProgress: ({ best }) => best && (first ||= performance.now() - begun) },
  )
  await pool.close()
  const cycle = cycleOf(new Workplace(loaded), solution!)
  printRow(
    seed,
    seconds(first / 1000),
    seconds(cycle.time),
    seconds(detourTimeOf(cycle)),
    `${cycle.closest!.distance.toFixed(1)} mm`,
    bound ? percent(gapOf(cycle.time, bound), 1) : 'none',
  )
}

printHeader(
  'Operations over a million triangles',
  'To a first cycle',
  'Whole command, 10 s limit',
  'Peak memory',
)
for (const operations of [10, 625, 1250, 2500]) {
  const cell = join(folder, 'wave.cell.json')
  writeFileSync(cell, JSON.stringify(waveCell(folder, 1e6, operations)))
  // With an evaluation budget, reach finds all configurations however long that takes.
  const first = solve(cell, '--max-evaluations', THREADS)
  const full = solve(cell, '--time-limit', 10_000)
  printRow(
    operations,
    seconds(first.seconds),
    seconds(full.seconds),
    `${Math.max(first.megabytes, full.megabytes).toFixed(0)} MB`,
  )
}
rmSync(folder, { recursive: true })
