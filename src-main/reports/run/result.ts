import { LIGHT } from '@shared/charts/palette'
import { isTimed } from '@shared/charts/sequence'
import { runConvergenceChart } from '@shared/charts/run-convergence'
import { formatPercent, plural } from '@shared/display'
import { breakDown } from '@shared/problems/solution'
import {
  amountOf,
  figuresOf,
  quantityOf,
  savingOf,
  omissionOf,
  skippedIn,
  type SolvedRun,
} from '@shared/runs/figures'
import { gapOf, isActive } from '@shared/runs/status'
import { describeFaults } from '@shared/search/fault'
import { paragraph, table, textColumns, type Block } from '../document'
import { picture } from '../picture'

function describeSaving(saving: number | null): string {
  if (saving === null || !Number.isFinite(saving)) return ''
  if (Math.abs(saving) < 1e-9) return ', the same as the listed order'
  return `, ${formatPercent(Math.abs(saving))} ${saving > 0 ? 'less' : 'more'} than the listed order`
}

function headline(solved: SolvedRun): string {
  const { run, task, priced, cycle } = solved
  if (run.stopReason === 'infeasible' && run.kind === 'cell') return 'None of the operations can be done.'
  if (run.stopReason === 'infeasible') return 'No solution exists: these rules cannot all hold at once.'
  if (run.best === null) return 'No solution was found. One may still exist.'
  const proof = run.stopReason === 'optimal' ? ' It is proven optimal.' : ''
  const amount = amountOf(solved, run.best)
  if (cycle) return `The cycle of ${plural(cycle.operations.length, 'operation')} takes ${amount}.${proof}`
  if (!task || !priced) return `The best value found is ${amount}.${proof}`
  const verb = isTimed(task) && task.addMotionLength ? 'takes' : 'costs'
  return `The sequence of ${plural(priced.steps.length, 'step')} ${verb} ${amount}${describeSaving(savingOf(solved))}.${proof}`
}

function caveats(solved: SolvedRun): string[] {
  const { run, problem } = solved
  const broken = problem.kind === 'formula' && run.solution && !breakDown(problem, run.solution).feasible
  return [
    run.error ? `The run failed: ${run.error}` : run.faults.length > 0 && describeFaults(run.faults, true),
    isActive(run) && 'The run has not ended, so its result may still improve.',
    (run.status === 'cancelled' || run.status === 'interrupted') &&
      `The run was ${run.status} before its end.`,
    broken && 'This solution breaks a constraint, and its value includes the penalty.',
    omissionOf(solved),
    ...run.conflict,
  ].filter((text) => typeof text === 'string')
}

export const resultBlocks = (solved: SolvedRun, algorithm: string): Block[] => [
  paragraph(headline(solved), 'lead'),
  ...caveats(solved).map((text) => paragraph(text, 'warning')),
  { kind: 'figures', figures: figuresOf(solved, algorithm) },
  ...(solved.run.notes.trim() ? [paragraph(solved.run.notes.trim())] : []),
]

export function skippedBlocks(solved: SolvedRun): Block[] {
  const rows = skippedIn(solved).map(({ name, reason }) => [name, reason])
  return rows.length > 0
    ? [table({ title: 'Skipped operations', columns: textColumns('Operation', 'Reason'), rows })]
    : []
}

function describeBound(solved: SolvedRun): string {
  const { run } = solved
  if (run.stopReason === 'optimal')
    return `The search proved that nothing is better than ${amountOf(solved, run.best)}.`
  if (run.bound === null) return 'This run proved no bound, so a better solution may exist.'
  const gap = gapOf(run)
  const room = gap === null ? '' : `, so a longer search can gain ${formatPercent(gap)} at most`
  return `No solution can be better than ${amountOf(solved, run.bound)}${room}.`
}

export function boundBlocks(solved: SolvedRun): Block[] {
  const { run } = solved
  if (run.best === null) return []
  const chart = runConvergenceChart([{ ...run, name: `Run ${run.id}` }], 'elapsed', LIGHT)
  const title = `Best ${quantityOf(solved)} so far, against search time`
  return [
    paragraph(describeBound(solved)),
    ...(run.trace.length > 0 ? [picture({ ...chart, title }, 170)] : []),
  ]
}
