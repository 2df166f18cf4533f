import { priceIfValid, priceListedOrder } from '@shared/charts/sequence'
import type { SectionOf } from '@shared/reports/outline'
import type { SolvedRun } from '@shared/runs/figures'
import { describeAlgorithms } from '@worker/registry'
import type { Project } from '../../store/project'
import { formatMoment, type Block, type Draft } from '../document'
import { problemFacts, solutionTables, taskFacts } from './problem'
import { boundBlocks, resultBlocks } from './result'
import { costBlocks, pathBlocks, timelineBlocks, type SequenceRun } from './sequence'
import { settingsBlocks } from './settings'
import { stepTable } from './steps'

function loadRun(project: Project, id: number): SolvedRun {
  const run = project.runs.get(id)
  const { problem } = project.revisions.get(run.revisionId)
  if (problem.kind !== 'sequencing') return { run, problem, task: null, priced: null, listed: null }
  const { task } = problem
  const priced = run.solution && priceIfValid(task, run.solution)
  return { run, problem, task, priced, listed: priceListedOrder(task) }
}

/** The report of one run, for the shop floor. */
export function draftRun(project: Project, id: number): Draft<SectionOf<'run'>> {
  const solved = loadRun(project, id)
  const { run, problem, task, priced } = solved
  const algorithm = describeAlgorithms().find((known) => known.id === run.algorithm)
  const ofSequence = (blocks: (run: SequenceRun) => Block[]) => (): Block[] =>
    task && priced ? blocks({ ...solved, task, priced }) : []
  return {
    title: run.problem,
    subtitle: `Run ${id}, started ${formatMoment(run.createdAt)}`,
    headings: task ? {} : { task: 'Problem', steps: 'Solution' },
    sections: {
      result: () => resultBlocks(solved, algorithm?.title ?? run.algorithm),
      path: ofSequence(pathBlocks),
      task: () =>
        problem.kind === 'cell'
          ? []
          : [problem.kind === 'sequencing' ? taskFacts(problem.task) : problemFacts(problem)],
      costs: ofSequence(costBlocks),
      timeline: ofSequence(timelineBlocks),
      bound: () => boundBlocks(solved),
      settings: () => settingsBlocks(run, algorithm),
      steps:
        problem.kind === 'sequencing'
          ? ofSequence((sequence) => [stepTable(sequence)])
          : () => (run.solution && problem.kind !== 'cell' ? solutionTables(problem, run.solution) : []),
    },
  }
}
