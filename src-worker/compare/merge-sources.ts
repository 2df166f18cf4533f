import type { ComparedProblem } from '@shared/compare/comparison'
import type { Diagnostic } from '@shared/input/diagnostic'
import type { Logs } from './readers/read-logs'

/** The algorithms that more than one source has run on the same instance of a problem. */
function namesakes(sources: Logs[]): Set<string> {
  const owners = new Map<string, Logs>()
  const found = new Set<string>()
  for (const source of sources) {
    for (const { algorithm, problem, instance } of source.runs) {
      const key = `${algorithm}\n${problem.key}\n${instance}`
      if ((owners.get(key) ?? source) !== source) found.add(algorithm)
      owners.set(key, source)
    }
  }
  return found
}

/** One description for each problem. Unlike problems of one title get their source's name too. */
function describeProblems(sources: Logs[], diagnostics: Diagnostic[]): Map<string, ComparedProblem> {
  const firsts = new Map<string, { problem: ComparedProblem; source: string }>()
  for (const { name, runs } of sources) {
    for (const { problem } of runs)
      if (!firsts.has(problem.key)) firsts.set(problem.key, { problem, source: name })
  }
  const problems = new Map<string, ComparedProblem>()
  for (const [title, group] of Map.groupBy(firsts.values(), ({ problem }) => problem.title)) {
    const clash = group.some(({ source }) => source !== group[0].source)
    if (clash) {
      const message = `${title} differs between the sources, so each version counts as a problem of its own.`
      diagnostics.push({ severity: 'warning', message })
    }
    for (const { problem, source } of group) {
      const named = `${title} (${source})`
      const renamed = {
        ...problem,
        title: named,
        function: problem.function === title ? named : problem.function,
      }
      problems.set(problem.key, clash ? renamed : problem)
    }
  }
  return problems
}

/**
 * The runs of several sources. Parts of one experiment are pooled, but a name that two sources use on the
 * same instance may well be a default that stands for two algorithms, so each gets its source's name too.
 */
export function mergeSources(given: Logs[]): Omit<Logs, 'name'> {
  if (given.length === 1) return { runs: given[0].runs, diagnostics: given[0].diagnostics }
  const sources = given.map((source, index) => {
    const hasTwin = given.some((other) => other !== source && other.name === source.name)
    return hasTwin ? { ...source, name: `${source.name} ${index + 1}` } : source
  })
  const diagnostics = sources.flatMap((source) => source.diagnostics)
  const problems = describeProblems(sources, diagnostics)
  const shared = namesakes(sources)
  for (const algorithm of shared) {
    diagnostics.push({
      severity: 'warning',
      message: `Several sources have runs of ${algorithm} on the same instance, so they are kept apart.`,
      hint: 'To pool logs, put them in one folder.',
    })
  }
  const runs = sources.flatMap(({ name, runs }) =>
    runs.map((run) => ({
      ...run,
      algorithm: shared.has(run.algorithm) ? `${run.algorithm} (${name})` : run.algorithm,
      problem: problems.get(run.problem.key)!,
    })),
  )
  return { runs, diagnostics }
}
