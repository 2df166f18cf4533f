import type { RunRecord } from '@shared/api/runs'
import type { CellSpec } from '@shared/cell/model'
import { priceIfValid, priceListedOrder } from '@shared/charts/sequence'
import type { ProblemData } from '@shared/problems/schema'
import type { SectionOf } from '@shared/reports/outline'
import type { SolvedRun } from '@shared/runs/figures'
import type { Task } from '@shared/task/model'
import { describeAlgorithms } from '@worker/registry'
import { loadCycle, loadListedTime } from '../../cell/stored-cell'
import type { Project } from '../../store/project'
import { formatMoment, type Block, type Draft } from '../document'
import * as cells from './cell'
import { problemFacts, solutionTables, taskFacts } from './problem'
import { boundBlocks, resultBlocks, skippedBlocks } from './result'
import { costBlocks, pathBlocks, timelineBlocks } from './sequence'
import { settingsBlocks } from './settings'
import { stepTable } from './steps'
import { summaryBlocks } from './summary'

type RunDraft = Draft<SectionOf<'run'>>

/** What depends on the kind of problem. Its `result` follows that of every run. */
interface Particulars {
  found?: Partial<SolvedRun>
  headings?: RunDraft['headings']
  sections: Partial<RunDraft['sections']>
}

function ofTask(run: SolvedRun['run'], task: Task): Particulars {
  const found = {
    task,
    priced: run.solution && priceIfValid(task, run.solution),
    listed: priceListedOrder(task),
  }
  const sequence = found.priced && { ...found, run, priced: found.priced }
  return {
    found,
    sections: {
      task: () => [taskFacts(task)],
      ...(sequence && {
        path: () => pathBlocks(sequence),
        costs: () => costBlocks(sequence),
        timeline: () => timelineBlocks(sequence),
        steps: () => [stepTable(sequence)],
      }),
    },
  }
}

async function ofCell(project: Project, run: SolvedRun['run'], problem: CellSpec): Promise<Particulars> {
  const { loaded, cycle } = await loadCycle(project, problem, run.solution)
  const listedTime = run.solution && (await loadListedTime(project, problem, run.solution))
  const solved = { run, problem, task: null, priced: null, listed: null, cycle, listedTime }
  return {
    found: solved,
    headings: { task: 'Cell', costs: 'Where the time goes', steps: 'Operations' },
    sections: {
      task: () => [cells.cellFacts(loaded)],
      ...(cycle && {
        summary: () => summaryBlocks(solved, loaded, cycle),
        result: () => cells.certificateBlocks(loaded, cycle),
        path: () => cells.cyclePathBlocks(loaded, cycle),
        costs: () => cells.timeSplitBlocks(run, cycle),
        timeline: () => cells.cycleTimelineBlocks(problem.cell, cycle),
        steps: () => [cells.operationTable(run, problem.cell, cycle)],
      }),
    },
  }
}

const ofProblem = ({ solution }: RunRecord, problem: ProblemData): Particulars => ({
  headings: { task: 'Problem', steps: 'Solution' },
  sections: {
    task: () => [problemFacts(problem)],
    steps: () => (solution ? solutionTables(problem, solution) : []),
  },
})

/** The report of one run, for the shop floor. */
export async function draftRun(project: Project, id: number): Promise<RunDraft> {
  const [run] = project.bases.addTo([project.runs.get(id)])
  const { problem } = project.revisions.get(run.revisionId)
  const { found, headings, sections } =
    problem.kind === 'cell'
      ? await ofCell(project, run, problem)
      : problem.kind === 'sequencing'
        ? ofTask(run, problem.task)
        : ofProblem(run, problem)
  const solved: SolvedRun = { run, problem, task: null, priced: null, listed: null, cycle: null, ...found }
  const algorithm = describeAlgorithms().find((known) => known.id === run.algorithm)
  const none = (): Block[] => []
  return {
    title: run.problem,
    subtitle: `Run ${id}, started ${formatMoment(run.createdAt)}`,
    headings,
    sections: {
      ...{ summary: none, path: none, task: none, costs: none, timeline: none, steps: none },
      ...sections,
      result: () => [
        ...resultBlocks(solved, algorithm?.title ?? run.algorithm),
        ...(sections.result?.() ?? []),
        ...skippedBlocks(solved),
      ],
      bound: () => boundBlocks(solved),
      settings: () => settingsBlocks(run, algorithm),
    },
  }
}
