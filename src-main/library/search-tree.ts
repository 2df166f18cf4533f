import { z } from 'zod'
import { InputError } from '@shared/input/diagnostic'
import type { Outcome } from '@shared/search/job'
import { resolveParameters } from '@shared/search/parameters'
import { suggest } from '@shared/input/suggest'
import { mergeOutcomes } from '@worker/search/merge'
import { now } from '@worker/search/search'
import { createSeats } from '@worker/search/team'
import { TREE_ALGORITHMS } from '@worker/tree/algorithms'
import type { TreeAlgorithm } from '@worker/tree/descriptions'
import { stateAt } from '@worker/tree/models/state-tree'
import { onStateTree } from '@worker/tree/own-tree'
import type { TreeState } from '@worker/tree/state'
import type { TreeLane } from '../background/tree-lane'
import { rootFrom, type TreeModule } from '../plugins/tree-module'
import { Thread } from '../threads/thread'
import type { AlgorithmOptions, Result } from './options'
import { ALGORITHM_OPTIONS, requireOneThread, resultOf, runHere, settle, whileListening } from './run'

export interface TreeOptions<S> extends AlgorithmOptions<S, TreeAlgorithm> {
  maximize?: boolean
}

const TREE_OPTIONS = { ...ALGORITHM_OPTIONS, maximize: z.boolean().optional() }

const isModule = (source: unknown): source is TreeModule =>
  'module' in Object(source) && !('terminal' in Object(source))

async function runOnThreads(
  lane: Omit<TreeLane, 'seat' | 'startedAt'>,
  count: number,
  signal?: AbortSignal,
): Promise<Outcome> {
  const seats = createSeats(count)
  const threads = seats.map(() => new Thread())
  const startedAt = now()
  const start = (thread: Thread, i: number): Promise<Outcome> =>
    thread.runBackground('tree-lane', { ...lane, seat: seats[i], startedAt }, seats[i].ports)
  try {
    return mergeOutcomes(
      await whileListening(signal, seats[0], () => Promise.all(threads.map(start))),
      lane.maximize,
    )
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()))
  }
}

/**
 * Searches a tree of the caller's own, depth first by default, and gives its best state. To use several threads,
 * name a module from which each can make the root.
 */
export async function searchTree<S extends TreeState>(
  source: S | TreeModule,
  options: TreeOptions<S> = {},
): Promise<Result<S>> {
  const { algorithm: id = 'depth-first-search', maximize = false, threads = 1 } = options
  const algorithm = TREE_ALGORITHMS.find((known) => known.id === id)
  if (!algorithm) {
    const ids = TREE_ALGORITHMS.map((known) => known.id)
    throw new InputError(`There is no tree search "${id}".`, { hint: suggest(String(id), ids) })
  }
  const settings = {
    ...settle(options, TREE_OPTIONS),
    parameters: resolveParameters(algorithm, options.parameters ?? {}),
  }
  const tree = isModule(source) ? { module: String(source.module), input: source.input } : null
  const root = tree ? await rootFrom(tree) : (source as S)
  const decode = (path: readonly number[]): S => stateAt(root, path) as S
  if (threads === 1 || !algorithm.parallel)
    return runHere(async () => onStateTree(root, id, maximize), settings, options, decode)

  if (!tree)
    requireOneThread(threads, 'A state stays on its own thread', 'Give { module, input } in its place.')
  if (options.observer || options.onProgress)
    requireOneThread(threads, 'This run calls functions of the calling thread')
  return resultOf(
    await runOnThreads({ tree: tree!, algorithm: id, maximize, settings }, threads, options.signal),
    decode,
  )
}
