import { LogFiles } from '@worker/compare/readers/log-files'
import { readRuns } from '@worker/compare/readers/read-logs'
import { improvements, type RunHistory } from '@worker/compare/run-history'
import { suiteProblem } from '@worker/compare/suite-problem'

/** Rows of evaluation count and value. */
export type Rows = [number, number][]

export const encode = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, new TextEncoder().encode(text)]))

export const inMemory = (files: Record<string, string>) =>
  LogFiles.inMemory('logs', Object.entries(encode(files)))

export const read = (files: Record<string, string>) => readRuns(inMemory(files))

/** A COCO 2.8 index with its data files. Instances count up from `first`. */
export function cocoFiles(runs: Rows[], { name = 'ES', stem = 'f1', first = 1, comment = '' } = {}) {
  const entries = runs.map((rows, i) => `${first + i}:${rows.at(-1)![0]}|${rows.at(-1)![1].toExponential(1)}`)
  const row = ([count, value]) =>
    `${count} 0 ${Array(3)
      .fill(`+${value.toExponential(9)}`)
      .join(' ')}\n`
  const data = runs
    .map((rows) => `% f evaluations | g evaluations | best noise-free fitness\n${rows.map(row).join('')}`)
    .join('')
  return {
    [`${stem}.info`]: `suite = 'bbob', funcId = 1, DIM = 2, Precision = 1.000e-08, algId = '${name}', data_format = 'bbob-new2'\n% ${comment}\ndata/${stem}.dat, ${entries.join(', ')}`,
    [`data/${stem}.dat`]: data,
    [`data/${stem}.tdat`]: data,
  }
}

/** An IOHprofiler folder of maximising runs. Like the library, it does not escape the name. */
export function iohFiles(runs: Rows[], name = 'EA') {
  const entries = runs.map((rows) => {
    const [evals, y] = rows.reduce((best, row) => (row[1] > best[1] ? row : best))
    return `{"instance": 1, "evals": ${rows.at(-1)![0]}, "best": {"evals": ${evals}, "y": ${y}, "x": []}}`
  })
  return {
    'IOHprofiler_f1_OneMax.json': `{\n"suite": "PBO",\n"function_id": 1,\n"function_name": "OneMax",\n"maximization": true,\n"algorithm": {"name": "${name}", "info": ""},\n"scenarios": [{"dimension": 16,\n"path": "data/f1.dat",\n"runs": [\n${entries.join(',\n')}\n]}]\n}`,
    'data/f1.dat': runs
      .map(
        (rows) =>
          `evaluations raw_y\n${rows.map(([count, value]) => `${count} ${value.toFixed(10)}\n`).join('')}`,
      )
      .join(''),
  }
}

export const SPHERE = suiteProblem({ suite: 'bbob', id: 1, dimension: 2, maximize: false, precision: true })

export const taskProblem = (title = 'cell', dimension = 10) => ({
  ...SPHERE,
  ...{ key: title, title, function: title, family: 'Tasks', suite: '', dimension },
  ...{ scale: 'gap' as const, quantity: 'cost', unit: 's' },
})

/** A run that ends at its last row, and takes a millisecond for each evaluation. */
export function run(algorithm: string, rows: Rows, more: Partial<RunHistory> = {}): RunHistory {
  const problem = more.problem ?? taskProblem()
  const trace = improvements(
    rows.map(([count]) => count),
    rows.map(([, value]) => value),
    problem.maximize,
  )
  const evaluations = rows.at(-1)?.[0] ?? 100
  return {
    ...{
      ref: null,
      format: 'seqwright',
      algorithm,
      problem,
      instance: 1,
      seed: null,
      parameters: {},
      tracked: {},
    },
    trace: { ...trace, seconds: Array.from(trace.evaluations, (count) => count / 1000) },
    length: { evaluations, seconds: evaluations / 1000 },
    ...more,
  }
}

/** Runs that start at 200 and end, after 100 evaluations, at the given costs. */
export const ending = (algorithm: string, costs: number[], more: Partial<RunHistory> = {}) =>
  costs.map((cost) =>
    run(
      algorithm,
      [
        [1, 200],
        [100, cost],
      ],
      more,
    ),
  )
