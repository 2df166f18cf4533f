import { InputError, refuseErrors } from '@shared/input/diagnostic'
import type { ProblemEntry } from '@shared/experiments/spec'
import { problemSchema, type BenchmarkSpec } from '@shared/problems/schema'
import { validateProblem } from '@shared/problems/validate'
import { problemName } from '@shared/search/problem-spec'
import type { WorkingCopy } from '../store/tasks'
import { checkLimit } from './schedule'

/** A valid problem, and the name that it has or will have in the project. */
export interface Source extends WorkingCopy {
  name: string
}

export type FindTask = (reference: string) => Source | Promise<Source>

function benchmarkSource(problem: BenchmarkSpec): Source {
  const issue = problemSchema.safeParse(problem).error?.issues[0]
  if (issue) {
    const key = issue.path[0] as keyof BenchmarkSpec
    const limit =
      'maximum' in issue ? `highest is ${issue.maximum}` : `lowest is ${'minimum' in issue && issue.minimum}`
    throw new InputError(`${problem.kind.toUpperCase()} has no ${key} ${problem[key]}.`, {
      hint: `The ${limit}.`,
    })
  }
  refuseErrors(validateProblem(problem))
  return { name: problemName(problem), problem }
}

/** Also gives the entries back, with each task under the name that it has in the project. */
export async function readSources(
  entries: ProblemEntry[],
  findTask: FindTask,
): Promise<[Source[], ProblemEntry[]]> {
  const size = (entry: ProblemEntry): number =>
    'task' in entry ? 1 : entry.functions.length * entry.dimensions.length * entry.instances.length
  checkLimit(
    entries.reduce((sum, entry) => sum + size(entry), 0),
    'problems',
  )

  const sources = new Map<string, Source>()
  const add = (source: Source): void => {
    if (sources.has(source.name)) {
      throw new InputError(`The experiment has two problems named "${source.name}".`, {
        hint: 'Remove or rename one of them.',
      })
    }
    sources.set(source.name, source)
  }
  const named = [...entries]
  for (const [i, entry] of entries.entries()) {
    if ('task' in entry) {
      const source = await findTask(entry.task)
      add(source)
      named[i] = { task: source.name }
      continue
    }
    for (const id of entry.functions) {
      for (const dimension of entry.dimensions) {
        for (const instance of entry.instances) {
          add(benchmarkSource({ kind: entry.suite, function: id, instance, dimension }))
        }
      }
    }
  }
  return [[...sources.values()], named]
}
