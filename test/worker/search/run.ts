import { EXAMPLE_PROBLEMS } from '@shared/problems/examples'
import { createTask } from '@shared/task/model'
import { resolveJob, runLane } from '@worker/lane'
import { Random } from '@worker/search/random'
import { config, motion, rules } from '../../shared/task/fixtures'

/** In checked mode, which throws at any fault. */
export function run(
  problem,
  algorithm,
  { budget = {}, parameters = {}, seed = 1, start = undefined, ...options }: any = {},
) {
  const job = resolveJob({ problem, algorithm, parameters, seed, threads: 1, budget, start })
  return runLane(job, { checked: {}, ...options })
}

/** Runs, and keeps a copy of every evaluation. */
export async function watch(problem, algorithm, options = {}) {
  const seen: any[] = []
  const evaluation = (it) =>
    seen.push({ ...it, position: Array.from(it.position), tracked: { ...it.tracked } })
  return { seen, outcome: await run(problem, algorithm, { ...options, observer: { evaluation } }) }
}

export const formula = (minimize, names = ['x'], [min, max] = [-10, 10]): any => ({
  kind: 'formula',
  variables: names.map((name) => ({ name, type: 'float', min, max })),
  minimize,
})

export function randomAssignment(size, seed = 1): any {
  const random = new Random(seed)
  const matrix = () => Array.from({ length: size }, () => Array.from({ length: size }, () => random.int(10)))
  return { kind: 'assignment', flows: matrix(), distances: matrix() }
}

/** Strokes that run either way, with alternatives and both kinds of precedence. */
export function randomTask(processes, seed = 1): any {
  const random = new Random(seed)
  const ids = Array.from({ length: processes + 3 }, (_, i) => i + 1)
  const task = createTask({
    cyclic: true,
    startDepot: 0,
    bidirectionalByDefault: true,
    configs: Array.from({ length: 2 * ids.length + 1 }, (_, id) =>
      config(id, [100 * random.next(), 100 * random.next()]),
    ),
    motions: ids.map((id) =>
      motion(id, [2 * id - 1, 2 * id], id > processes ? { process: id - processes, alternative: 2 } : {}),
    ),
    processPrecedences: rules([5, 1], [1, 4]),
    motionPrecedences: rules([6, 2]),
  })
  return { kind: 'sequencing', task }
}

export const MIXED: any = {
  kind: 'formula',
  variables: [
    { name: 'feed', type: 'float', min: 0.001, max: 10, log: true },
    { name: 'passes', type: 'int', min: -20, max: 50 },
    { name: 'tool', type: 'categorical', choices: ['mill', 'drill', 'saw'] },
    { name: 'coolant', type: 'boolean' },
  ],
  maximize: '(tool == "drill") + coolant - log10(feed / 0.1)^2 + passes',
  constraints: ['passes < 8'],
  penalty: { quadratic: 10, count: 10 },
}

/** One of each kind, none so small that a short search could finish it. */
export const PROBLEMS = {
  sequencing: randomTask(40),
  formula: MIXED,
  assignment: randomAssignment(12),
  ordering: EXAMPLE_PROBLEMS['job-list'],
  bbob: { kind: 'bbob', function: 15, instance: 2, dimension: 5 },
  pbo: { kind: 'pbo', function: 18, instance: 55, dimension: 30 },
}
