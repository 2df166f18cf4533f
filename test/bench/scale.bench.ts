import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { writeSeq } from '@shared/formats/seq'
import { LAUNCHER } from '../support/cli'
import { count, scatter, taskOf } from '../support/random-tasks'
import { printHeader, printRow, THREADS } from './engine/measure'

const LIMIT = 10_000
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))'
const folder = mkdtempSync(join(tmpdir(), 'seqwright-scale-'))

function solve(file: string, ...flags: (string | number)[]) {
  const result = join(folder, 'result.json')
  const args = [
    '--import',
    REPORT_MEMORY,
    LAUNCHER,
    'solve',
    file,
    '-o',
    result,
    '--threads',
    THREADS,
    ...flags,
  ]
  const begun = performance.now()
  const { stderr, status } = spawnSync(process.execPath, args.map(String), {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const seconds = (performance.now() - begun) / 1000
  if (status !== 0) throw new Error(stderr)
  const { CostSum, SolverTime } = JSON.parse(readFileSync(result, 'utf8'))
  const megabytes = Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map((match) => Number(match[1]))) / 1024
  return { seconds, megabytes, cost: CostSum, solver: Number(SolverTime.split(':')[2]) }
}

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
