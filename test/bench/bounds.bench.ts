// The gap that a result shows after 5 s: by how much its cost exceeds its own bound.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeSeq } from '@shared/formats/seq'
import { count, scatter, taskOf } from '../support/random-tasks'
import { folder } from './engine/command'
import {
  mean,
  measure,
  percent,
  printHeader,
  printRow,
  proseqqoTasks,
  tsplibInstances,
} from './engine/measure'

async function measureGaps(title: string, instances: { name: string; file: string }[], target: number) {
  printHeader(title, 'Shown gap')
  const gaps: number[] = []
  for (const { name, file } of instances) {
    gaps.push((await measure(file, 'automatic', { timeLimit: 5000 })).shownGap)
    printRow(name, percent(gaps.at(-1)!, 1))
  }
  const within = gaps.filter((gap) => gap <= target).length
  console.log(
    `\nMean ${percent(mean(gaps), 1)}, worst ${percent(Math.max(...gaps), 1)}; ${within} of ${gaps.length} within the target of ${target}%.\n`,
  )
}

/** Each process has five places near each other, and must come before two others on average. */
function withChoicesAndRules(processes: number) {
  const offsets = scatter(5 * processes, 2)
  const places = scatter(processes).map(([x, y], p) =>
    count(5).map((i) => [[x + offsets[5 * p + i][0] / 6, y + offsets[5 * p + i][1] / 6]]),
  )
  const processPrecedences = scatter(2 * processes, 3)
    .map((pair) => pair.map((value) => 1 + Math.floor((value * processes) / 1000)).sort((a, b) => a - b))
    .flatMap(([before, after]) => (before < after ? { before, after } : []))
  const file = join(folder, `${processes}.seq`)
  writeFileSync(file, writeSeq(taskOf(places, { cyclic: true, startDepot: 1, processPrecedences })))
  return { name: `${processes} generated`, file }
}

const tasks = proseqqoTasks().filter(({ processes }) => processes > 20)
const hasRules = ({ file }) => /^\w+Precedence:(\s*#.*)*\s*\d/m.test(readFileSync(file, 'utf8'))
await measureGaps(
  'GTSP',
  tsplibInstances('.gtsp').filter(({ nodes }) => nodes <= 600),
  12,
)
await measureGaps(
  'SOP',
  tsplibInstances('.sop').filter(({ nodes }) => nodes <= 101),
  10,
)
await measureGaps(
  'Choices and precedences',
  [
    ...tasks.filter((task) => hasRules(task) && task.processes <= 60),
    ...[30, 45, 60].map(withChoicesAndRules),
  ],
  20,
)
await measureGaps(
  'Strokes',
  tasks.filter((task) => !hasRules(task) && task.processes > 200),
  2,
)
rmSync(folder, { recursive: true })
