import { hierarchyOf } from '@shared/task/hierarchy'
import type { Search } from '../search/search'
import type { Checker } from './checked/checker'
import { compileTask, type Compilation } from './compile/compile'
import type { CompiledTask } from './compile/compiled-task'
import { LegCosts } from './compile/leg-costs'
import { Incumbent } from './incumbent'
import type { SequencingProblem } from './problem'
import { firstSequence } from './first-sequence/first-sequence'

/** About what the reference check takes. It matters only on very large tasks. */
const VERIFY_MS = { perMotion: 0.002, perProcess: 0.006 }

/** What every search on a sequencing task works with, in one lane. */
export interface Engine {
  compiled: CompiledTask
  costs: LegCosts
  search: Search
  incumbent: Incumbent
  /** Null unless the run is in checked mode. */
  checker: Checker | null
}

/**
 * Lane 0 finds a first valid sequence and compiles the task; all lanes share the arrays. Null means that the
 * run is over: no sequence exists, or it was stopped, with the first sequence if there was time for one.
 */
export async function startEngine(problem: SequencingProblem, search: Search): Promise<Engine | null> {
  const { motions } = problem.task
  const processes = new Set(motions.map(({ process }) => process)).size
  const verifyTime = motions.length * VERIFY_MS.perMotion + processes * VERIFY_MS.perProcess
  search.expectVerifyTime(verifyTime)
  const own = search.team.lane === 0 ? await compileWithStart(problem, search) : null
  const [compilation] = search.team.gather(own)
  if (!compilation) return null
  const { compiled, plan } = compilation
  const costs = new LegCosts(problem.task, compiled.places)
  const checker = search.checked
    ? new (await import('./checked/checker')).Checker(problem.task, compiled, costs, search.checked.known)
    : null
  return {
    compiled,
    costs,
    search,
    checker,
    incumbent: new Incumbent(compiled, costs, search, plan, checker),
  }
}

/** Turns a search on the engine into an algorithm of the shared contract. */
export function onEngine(method: (engine: Engine) => void | Promise<void>) {
  return async (problem: SequencingProblem, search: Search): Promise<void> => {
    const engine = await startEngine(problem, search)
    if (!engine) return
    if (!search.stopped) await method(engine)
    engine.incumbent.close()
  }
}

async function compileWithStart(problem: SequencingProblem, search: Search): Promise<Compilation | null> {
  const hierarchy = hierarchyOf(problem.task)
  const sequence = search.start ?? (await firstSequence(problem.task, hierarchy, search))
  if (!sequence) return null
  let compilation: Compilation | null = null
  try {
    return (compilation = compileTask(problem.task, hierarchy, sequence, () => search.poll()))
  } finally {
    // Whether time ran out or compiling broke down, this sequence is an answer.
    if (!compilation) search.verifyAndImprove(sequence)
  }
}
