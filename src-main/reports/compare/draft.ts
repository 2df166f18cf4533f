import type { ComparisonAnswer, ComparisonRequest } from '@shared/api/compare'
import type { ReportSubject } from '@shared/api/reports'
import { behaviourCharts } from '@shared/charts/compare'
import { LIGHT } from '@shared/charts/palette'
import { indicatorTable } from '@shared/compare/behaviour'
import type { Comparison } from '@shared/compare/comparison'
import { describeMethod } from '@shared/compare/wording'
import { InputError } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import type { SectionOf } from '@shared/reports/outline'
import { behaviourOf, compareSelection } from '../../compare/compare-selection'
import { Experiments } from '../../experiments/table'
import type { Project } from '../../store/project'
import { paragraph, table, type Block, type Draft } from '../document'
import { picture } from '../picture'
import {
  attainmentBlocks,
  leaderboardBlocks,
  parameterBlocks,
  resultBlocks,
  runtimeBlocks,
  testBlocks,
  verdictBlocks,
} from './findings'
import { listRuns, type ListedRun } from './listed-runs'
import { runTable, settingsTable } from './run-tables'

/** The problems that get a page of charts. */
const MOST_DETAILS = 6

/** The problem that the request names comes first among the details. */
function compare(project: Project, { selection, settings, problem }: ComparisonRequest): ComparisonAnswer {
  const answer = compareSelection(project, selection, { ...settings, details: MOST_DETAILS })
  const { comparison } = answer
  if (!comparison?.problems.some(({ key }) => key === problem)) return answer
  const [first] = comparison.details.some((detail) => detail.problem.key === problem)
    ? comparison.details.filter((detail) => detail.problem.key === problem)
    : compareSelection(project, selection, { ...settings, details: [problem!] }).comparison!.details
  const details = [first, ...comparison.details.filter((detail) => detail !== first)].slice(0, MOST_DETAILS)
  return { ...answer, comparison: { ...comparison, details } }
}

function behaviourBlocks(project: Project, { behaviours: [first] }: ComparisonAnswer): Block[] {
  if (!first) return []
  const behaviour = behaviourOf(project, first)
  return [
    paragraph([first.title, first.about].filter(Boolean).join(': '), 'heading'),
    table(indicatorTable([{ title: 'Value', ...behaviour }])),
    ...behaviourCharts(behaviour, LIGHT).map((chart) => picture(chart)),
  ]
}

/** An experiment's own seed decides those of all its runs. */
function describeExperiments(project: Project, runs: ListedRun[]): Block[] {
  const experiments = new Experiments(project.db)
  return [...new Set(runs.flatMap(({ experimentId }) => experimentId ?? []))].map((id) => {
    const { name, seed, repetitions } = experiments.spec(id)
    return paragraph(
      `The experiment “${name}” has the seed ${seed} and ${plural(repetitions, 'repetition')}.`,
    )
  })
}

/** The report on which algorithm is ahead, and how sure that is. */
export function draftComparison(
  project: Project,
  { name, request, unfinished = [] }: Extract<ReportSubject, { kind: 'comparison' }>,
): Draft<SectionOf<'comparison'>> {
  const runs = listRuns(project, { ...request.selection, runs: [...request.selection.runs, ...unfinished] })
  if (runs.length === 0) {
    throw new InputError('There are no runs to report on.', {
      hint: 'Solve a task or run an experiment first.',
    })
  }
  let known: ComparisonAnswer | undefined
  const answer = (): ComparisonAnswer => (known ??= compare(project, request))
  const found =
    (blocks: (comparison: Comparison) => Block[], otherwise: Block[] = []) =>
    (): Block[] => {
      const { comparison } = answer()
      return comparison ? blocks(comparison) : otherwise
    }
  const [problems, variants] = (['problem', 'variant'] as const).map(
    (key) => new Set(runs.map((run) => run[key])),
  )
  const where = problems.size === 1 ? ` on ${runs[0].problem}` : ''
  const leftOut =
    unfinished.length > 0
      ? [
          paragraph(
            `Not finished, and so listed but not compared: ${plural(unfinished.length, 'run')}.`,
            'warning',
          ),
        ]
      : []
  return {
    title: name || 'Comparison',
    subtitle: `${plural(runs.length, 'run')} of ${plural(variants.size, 'algorithm')}${where}`,
    sections: {
      verdict: found(
        (comparison) => [...verdictBlocks(comparison), ...leftOut],
        [paragraph('None of these runs has finished, so there is nothing to compare.', 'lead')],
      ),
      leaderboard: found(leaderboardBlocks),
      results: found(resultBlocks),
      tests: found(testBlocks),
      runtime: found(runtimeBlocks),
      attainment: found(attainmentBlocks),
      parameters: found(parameterBlocks),
      behaviour: () => behaviourBlocks(project, answer()),
      method: found((comparison) => describeMethod(comparison).map((text) => paragraph(text))),
      settings: () => [...describeExperiments(project, runs), settingsTable(runs)],
      runs: () => [runTable(runs)],
    },
  }
}
