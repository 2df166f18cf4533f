import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Pool } from '@main/threads/pool'
import { loadTask } from '@shared/formats/task-file'
import type { Budget } from '@shared/search/job'
import { STRATEGY_ALGORITHMS } from '@shared/task/model'
import { resolveJob } from '@worker/lane'
import { DATA } from '../../support/reference-data'

export const OPTIONS: { seeds?: string; lkh?: string; glkh?: string } = JSON.parse(
  process.env.BENCH_OPTIONS ?? '{}',
)
export const THREADS = 2
export const SEEDS = Array.from({ length: Number(OPTIONS.seeds ?? 3) }, (_, i) => i + 1)

export const dataPath = (...parts: string[]) => join(DATA, ...parts)

export function readTable(...parts: string[]): Record<string, string>[] {
  const [header, ...rows] = readFileSync(dataPath(...parts), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'))
  return rows.map((row) => Object.fromEntries(header.map((key, i) => [key, row[i]])))
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]
export const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length
export const gapOf = (cost: number, best: number) => 100 * (cost / best - 1)
export const percent = (value: number, digits = 3) =>
  `${(Math.abs(value) < 10 ** -digits / 2 ? 0 : value).toFixed(digits)}%`

export function printHeader(...titles: string[]) {
  printRow(...titles)
  printRow('---', ...titles.slice(1).map(() => '---:'))
}

export const printRow = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`)

/** One run on new threads, so that its times include reading the file, starting threads and compiling code. */
async function runOnce(
  file: string,
  algorithm: string | null,
  seed: number,
  budget: Budget,
  threads: number,
) {
  const cpuBefore = process.cpuUsage()
  const pool = new Pool(threads)
  pool.warm(threads)
  const { task } = await loadTask(readFileSync(file), file)
  const problem = { kind: 'sequencing' as const, task }
  const begun = performance.now()
  const outcome = await pool.run(
    resolveJob({
      problem,
      algorithm: algorithm ?? STRATEGY_ALGORITHMS[task.strategy],
      parameters: {},
      seed,
      threads,
      budget,
    }),
  )
  const milliseconds = performance.now() - begun
  const { user, system } = process.cpuUsage(cpuBefore)
  await pool.close()
  return {
    cost: outcome.value ?? Infinity,
    bound: outcome.bound ?? 0,
    optimal: outcome.stopReason === 'optimal',
    milliseconds,
    cpu: (user + system) / 1e6,
    startsAtBest: outcome.trace[0]?.value <= (budget.target ?? -Infinity),
  }
}

/** Medians over the seeds, and the longest overrun of the limit. A null algorithm is the task's own strategy. */
export async function measure(file: string, algorithm: string | null, budget: Budget, threads = THREADS) {
  const runs = []
  for (const seed of SEEDS) runs.push(await runOnce(file, algorithm, seed, budget, threads))
  return {
    cost: median(runs.map(({ cost }) => cost)),
    shownGap: median(runs.map(({ cost, bound }) => gapOf(cost, bound))),
    cpu: median(runs.map(({ cpu }) => cpu)),
    milliseconds: median(runs.map(({ milliseconds }) => milliseconds)),
    startsAtBest: runs[0].startsAtBest,
    optimal: runs.every(({ optimal }) => optimal),
    overrun: Math.max(0, ...runs.map(({ milliseconds }) => milliseconds - budget.timeLimit!)),
  }
}

export interface Instance {
  name: string
  file: string
  best: number
}

/** Runs `automatic` on each instance until the limit or its best known cost, and prints a row each and a summary. */
export async function measureSet(instances: Instance[], timeLimit: number, target: string) {
  const results = new Map<string, Awaited<ReturnType<typeof measure>> & { gap: number }>()
  printHeader('Instance', 'Best known', 'Gap', 'Seconds', 'CPU seconds')
  for (const { name, file, best } of instances) {
    // Best known costs are given to six decimals.
    const result = await measure(file, 'automatic', { timeLimit, target: best + 1e-6 })
    results.set(name, { ...result, gap: gapOf(result.cost, best) })
    printRow(
      name,
      best,
      percent(gapOf(result.cost, best)),
      (result.milliseconds / 1000).toFixed(2),
      result.cpu.toFixed(2),
    )
  }
  const gaps = [...results.values()].map(({ gap }) => gap)
  const overrun = Math.max(...[...results.values()].map((result) => result.overrun))
  console.log(
    `\n${gaps.length} instances, ${timeLimit / 1000} s: mean gap ${percent(mean(gaps.map((gap) => Math.max(0, gap))))}, counting a better cost as 0;`,
    `worst ${percent(Math.max(...gaps))}; ${gaps.filter((gap) => gap < 1e-4).length} at the best known cost or below. Target: ${target}.`,
    `Longest overrun ${overrun.toFixed(0)} ms, of ${(0.05 * timeLimit + 50).toFixed(0)} ms allowed.\n`,
  )
}

/** The tasks that the engine was developed on, or those of another folder in the same layout. */
export const proseqqoTasks = (folder = 'proseqqo') =>
  readTable(folder, 'best-known.tsv').map((row) => ({
    name: row.file.replace(/\.seq$/, ''),
    file: dataPath(folder, 'tasks', row.file),
    best: Number(row.best_known),
    processes: Number(row.processes),
    recorded: Number(row.proseqqo_cost),
    recordedSeconds: Number(row.proseqqo_seconds),
  }))

export const tsplibInstances = (...extensions: string[]) =>
  readTable('tsplib', 'best-known.tsv')
    .filter(({ file }) => extensions.some((extension) => file.endsWith(extension)))
    .map((row) => ({
      name: row.file.replace(/\.\w+$/, ''),
      file: dataPath('tsplib', row.file),
      best: Number(row.best_known),
      nodes: Number(/DIMENSION\s*:?\s*(\d+)/.exec(readFileSync(dataPath('tsplib', row.file), 'latin1'))![1]),
    }))
