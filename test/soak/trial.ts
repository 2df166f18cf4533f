import type { Solution } from '@shared/search/job'
import type { Task } from '@shared/task/model'
import { runLane } from '@worker/lane'
import { describeAlgorithms } from '@worker/registry'
import { BranchAndCut } from '@worker/engine/exact/branch-and-cut'
import { DualAscent } from '@worker/engine/exact/dual/ascent'
import { raiseNearestBound } from '@worker/engine/exact/nearest-bound'
import { SUBSET_PROCESSES, solveBySubsets } from '@worker/engine/exact/subsets'
import { TourGraph, tourKindOf } from '@worker/engine/tour/graph'
import { HeldKarp } from '@worker/engine/tour/held-karp'
import { engineOn, jobOf } from '../worker/engine/support'

const ALGORITHMS = describeAlgorithms().filter(({ problems }) => problems.includes('sequencing'))

/** Evaluations. One of the engine's is a priced move, one of a tree's a state, and any other's a whole sequence. */
function budgetOf({ id, family }, seed: number): number {
  // Breeding and the beam get their first turns late.
  if (id === 'automatic') return seed % 10 === 9 ? 3_000_000 : 200_000
  if (family === 'Tree search') return 500
  return /engine|strategies/.test(family) || id === 'simulated-annealing' ? 20_000 : 100
}

const PROVERS = {
  'nearest bound': raiseNearestBound,
  'dynamic programming': (engine) =>
    engine.compiled.size <= SUBSET_PROCESSES && solveBySubsets(engine, 100_000),
  'Held–Karp': (engine) => {
    if (tourKindOf(engine.compiled) !== 'undirected') return
    const graph = new TourGraph(engine.compiled, engine.costs, false)
    graph.findCandidates(engine.search)
    for (const trees = new HeldKarp(engine, graph); !trees.finished && !engine.search.stopped;) trees.round()
  },
  'dual ascent': (engine) => engine.compiled.size > 3 && new DualAscent(engine).advance(1_500_000),
  'branch and cut': async (engine) => {
    const cuts = await BranchAndCut.create(engine, 6000)
    cuts?.advance(1_500_000)
    cuts?.dispose()
  },
}

export interface Trial {
  /** A sentence for each algorithm or prover that went wrong. */
  failures: string[]
  /** Those that proved a sequence optimal. */
  proofs: string[]
  feasible: boolean
}

/**
 * Runs every sequencing algorithm on a task in checked mode. A short run never gets to the dearer provers, so each is
 * then called directly, from a poor sequence: it must not cut off the best one that any algorithm found.
 */
export async function tryEverything(task: Task, seed: number): Promise<Trial> {
  const failures: string[] = []
  const outcomes = new Map()
  let best: { value: number; solution: Solution } | undefined
  const attempt = async (name: string, run) => {
    try {
      const outcome = await run()
      outcomes.set(name, outcome)
      if (outcome.solution && outcome.value < (best?.value ?? Infinity)) best = outcome
    } catch (error) {
      failures.push(`${name}: ${(error as Error).stack?.split('\n').slice(0, 6).join('\n')}`)
    }
  }
  for (const algorithm of ALGORITHMS) {
    const job = jobOf(task, {
      algorithm: algorithm.id,
      seed,
      budget: { evaluations: budgetOf(algorithm, seed) },
    })
    await attempt(algorithm.id, () => runLane(job, { checked: { known: best?.solution } }))
  }
  for (const [name, prove] of best ? Object.entries(PROVERS) : []) {
    await attempt(name, async () => {
      const engine = (await engineOn(task, seed, best!.solution))!
      if (!engine.search.stopped) await prove(engine)
      return engine.search.outcome()
    })
  }
  for (const [name, { value, bound }] of outcomes) {
    if ((value === null) !== !best) failures.push(`${name} found no sequence, and others did`)
    else if (best && bound !== null && bound > best.value + 1e-7 * Math.abs(best.value) + 1e-9)
      failures.push(`${name} gave the bound ${bound}, and a sequence costs ${best.value}`)
  }
  const proofs = [...outcomes].filter(([, { stopReason }]) => stopReason === 'optimal').map(([name]) => name)
  return { failures, proofs, feasible: best !== undefined }
}
