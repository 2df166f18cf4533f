import type { MeasuresRequest } from '@shared/api/compare'
import type { ChartTable } from '@shared/charts/chart'
import { MEASURE_TABLES, measurementOf, spelledOut, summariesOf } from '@worker/compare/measures/tables'
import { loadSelection } from '../compare/load-selection'
import { withProject } from '../store/project'

export default async function measures(
  request: MeasuresRequest & { project: string },
): Promise<ChartTable | string> {
  const { selection, settings, table, target, balance, append } = request
  const all = await withProject(request.project, (project) => loadSelection(project, selection), {
    readonly: true,
  })
  const runs = all.runs.filter(({ problem }) => problem.key === request.problem)
  const { clock, convention } = settings
  const options = { convention, balance, append, budget: settings.budget ?? undefined }
  // The summary counts evaluations, whatever the clock.
  if (table === 'summary')
    return summariesOf(measurementOf(runs, clock === 'seconds' ? { ...options, budget: undefined } : options))
  const targets = target === undefined ? undefined : [{ value: target }]
  return spelledOut(MEASURE_TABLES[table](measurementOf(runs, { ...options, clock, targets })))
}
