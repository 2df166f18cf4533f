import { LIGHT } from '@shared/charts/palette'
import { runConvergenceChart, tracedRun } from '@shared/charts/run-convergence'
import { capitalize, formatPercent, plural } from '@shared/display'
import { breakDown } from '@shared/problems/solution'
import { otherSetUpOf } from '@shared/robot/annotations'
import { boundOf, describeBest, describeValue, gapOf } from '@shared/runs/basis'
import { figuresOf, omissionOf, quantityOf, skippedIn, type SolvedRun } from '@shared/runs/figures'
import { describeCost, otherSavings, savingsOf, shareSaved } from '@shared/runs/saving'
import { isActive } from '@shared/runs/status'
import { describeFaults } from '@shared/search/fault'
import { paragraph, table, textColumns, type Block } from '../document'
import { picture } from '../picture'

function describeSaving(saving: number): string {
  if (Math.abs(saving) < 1e-9) return 'the same as in the listed order'
  return `${Number.isFinite(saving) ? `${formatPercent(Math.abs(saving))} ` : ''}${saving > 0 ? 'less' : 'more'} than in the listed order`
}

function describeResult({ run, task, priced, listed, cycle, listedTime }: SolvedRun): string {
  const amount = describeBest(run)
  if (cycle) {
    const saving = listedTime ? `, ${describeSaving(shareSaved(listedTime, cycle.time))}` : ''
    return `The cycle of ${plural(cycle.operations.length, 'operation')} takes ${amount}${saving}.`
  }
  if (!task || !priced) return `The best value found is ${amount}.`
  const sentence = `The sequence of ${plural(priced.steps.length, 'step')} costs ${amount}: ${describeCost(task, priced)}.`
  if (!listed) return sentence
  const savings = savingsOf(task, priced, listed)
  const others = otherSavings(savings).join(', ')
  return `${sentence} Its idle travel is ${describeSaving(savings.travel)}${others && ` (${others})`}.`
}

export function headline(solved: SolvedRun): string {
  const { run } = solved
  if (run.stopReason === 'infeasible' && run.kind === 'cell') return 'None of the operations can be done.'
  if (run.stopReason === 'infeasible') return 'No solution exists: these rules cannot all hold at once.'
  if (run.best === null) return 'No solution was found. One may still exist.'
  return describeResult(solved) + (run.stopReason === 'optimal' ? ' It is proven optimal.' : '')
}

export function caveatsOf(solved: SolvedRun): string[] {
  const { run, problem, task } = solved
  const broken = problem.kind === 'formula' && run.solution && !breakDown(problem, run.solution).feasible
  return [
    run.error ? `The run failed: ${run.error}` : run.faults.length > 0 && describeFaults(run.faults, true),
    isActive(run) && 'The run has not ended, so its result may still improve.',
    (run.status === 'cancelled' || run.status === 'interrupted') &&
      `The run was ${run.status} before its end.`,
    broken && 'This solution breaks a constraint, and its value includes the penalty.',
    task && otherSetUpOf(task),
    omissionOf(solved),
    ...run.conflict,
  ].filter((text) => typeof text === 'string')
}

export const resultBlocks = (solved: SolvedRun, algorithm: string): Block[] => [
  paragraph(headline(solved), 'lead'),
  ...caveatsOf(solved).map((text) => paragraph(text, 'warning')),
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
    return `The search proved that nothing is better than ${describeBest(run)}.`
  if (boundOf(run) === null) return 'No bound is known, so a better solution may exist.'
  const gap = gapOf(run)
  const room = gap === null ? '' : `, so a longer search can gain ${formatPercent(gap)} at most`
  return `No solution can be better than ${describeValue(boundOf(run), run.basis)}${room}.`
}

export function boundBlocks(solved: SolvedRun): Block[] {
  const { run } = solved
  if (run.best === null) return []
  const chart = runConvergenceChart([tracedRun(run)], 'elapsed', LIGHT)
  const title = `${capitalize(quantityOf(solved))} against search time`
  return [
    paragraph(describeBound(solved)),
    ...(run.trace.length > 0 ? [picture({ ...chart, title }, 170)] : []),
  ]
}
