// What loggers add to a search of the 10-D sphere, the cheapest function and so the worst case.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Analyzer, BbobObserver, observe, Store } from '@worker/logging'
import { resolveJob, runLane } from '@worker/lane'

const EVALUATIONS = { 'random-search': 100_000, 'cma-es': 30_000 }
const PAIRS = 21

const LOGGERS = {
  Analyzer: (root) => new Analyzer({ root }),
  Store: () => new Store(),
  'bbob observer': (root) => new BbobObserver(`outer_folder: "${root}"`),
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Runs with and without the logger take turns, so that a slow spell of the machine hits both. */
async function measure(algorithm, name, root) {
  const problem = { kind: 'bbob', function: 1, instance: 1, dimension: 10 } as const
  const budget = { evaluations: EVALUATIONS[algorithm], target: -1e9 }
  const job = resolveJob({ problem, algorithm, parameters: {}, seed: 1, threads: 1, budget })
  const logger = LOGGERS[name](root)
  const time = async (observer?) => {
    const start = process.cpuUsage()
    await runLane(job, { observer })
    const { user, system } = process.cpuUsage(start)
    return (user + system) / 1000
  }
  const pairs: number[][] = []
  while (pairs.length < PAIRS) pairs.push([await time(), await time(observe(logger))])
  const added = 100 * (median(pairs.map(([plain, logged]) => logged / plain)) - 1)
  const each = (1e6 * median(pairs.map(([plain]) => plain))) / budget.evaluations
  console.log(
    `| ${name} on ${algorithm} | ${added.toFixed(1)}% of ${each.toFixed(0)} ns of CPU an evaluation | under 10% |`,
  )
}

/** Each logger has a process, and so compiled code, of its own. */
function report() {
  const root = mkdtempSync(join(tmpdir(), 'seqwright-logging-'))
  console.log('| Default logging on the 10-D sphere | Measured | Target |\n|---|---|---|')
  for (const algorithm of Object.keys(EVALUATIONS)) {
    for (const name of Object.keys(LOGGERS)) {
      execFileSync(process.execPath, [...process.execArgv, import.meta.filename, algorithm, name, root], {
        stdio: 'inherit',
      })
    }
  }
  rmSync(root, { recursive: true })
}

const [algorithm, name, root] = process.argv.slice(2)
if (algorithm) await measure(algorithm, name, root)
else report()
