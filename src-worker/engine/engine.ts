import type { Sequence } from '@shared/task/sequence'
import type { Search } from '../search/search'
import { compileTask, type Compilation } from './compile/compile'
import type { CompiledTask } from './compile/compiled-task'
import { LegCosts } from './compile/leg-costs'
import { Incumbent, type Pricing } from './incumbent'
import type { SequencingProblem } from './problem'
import type { Survey } from './survey'
import { firstSequence } from './first-sequence/first-sequence'

/** About what the reference check takes. It matters only on very large tasks. */
const VERIFY_MS = { perMotion: 0.001, perProcess: 0.003 }

/** What every search on a sequencing task works with, in one lane. */
export interface Engine extends Pricing {
  search: Search
  incumbent: Incumbent
  /** Null unless legs may turn out dearer than the task states. The costs are then the survey's. */
  survey: Survey | null
}

/** The engine on the costs that the task states. Whatever proves a bound works on this. */
export const asStated = (engine: Engine): Engine => ({ ...engine, ...engine.incumbent.stated, survey: null })

/**
 * Lane 0 finds a first valid sequence and compiles the task; all lanes share the arrays. Null means that the
 * run is over: no sequence exists, or it was stopped, with the first sequence if there was time for one.
 */
export async function startEngine(problem: SequencingProblem, search: Search): Promise<Engine | null> {
  const { task, hierarchy, surveyor } = problem
  const verifyTime = task.motions.length * VERIFY_MS.perMotion + hierarchy.length * VERIFY_MS.perProcess
  search.expectVerifyTime(verifyTime)
  const own = search.team.lane === 0 ? await compileWithStart(problem, search) : null
  const [compilation] = search.team.gather(own)
  if (!compilation) return null
  const { compiled, plan } = compilation
  const pricingOf = async (compiled: CompiledTask, costs: LegCosts, known?: Sequence): Promise<Pricing> => ({
    compiled,
    costs,
    checker: search.checked
      ? new (await import('./checked/checker')).Checker(task, compiled, costs, known)
      : null,
  })
  const stated = await pricingOf(compiled, new LegCosts(task, compiled.places), search.checked?.known)
  const survey = surveyor
    ? new (await import('./survey')).Survey(task, compiled, surveyor, search, problem.verify(surveyor.first))
    : null
  const pricing = survey ? await pricingOf(survey.compiled, survey.costs) : stated
  return { ...pricing, search, survey, incumbent: new Incumbent(stated, survey, search, plan) }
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
  const { hierarchy } = problem
  const sequence =
    search.start ?? problem.surveyor?.first ?? (await firstSequence(problem.task, hierarchy, search))
  if (!sequence) return null
  let compilation: Compilation | null = null
  try {
    return (compilation = compileTask(problem.task, hierarchy, sequence, () => search.poll()))
  } finally {
    // Whether time ran out or compiling broke down, this sequence is an answer.
    if (!compilation) search.verifyAndImprove(sequence)
  }
}
