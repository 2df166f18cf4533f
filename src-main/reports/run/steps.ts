import { costDecimals } from '@shared/display'
import { stepColumnsOf, stepRowsOf, type StepRow } from '@shared/runs/step-rows'
import { totalOf } from '@shared/task/costs'
import type { Task } from '@shared/task/model'
import { costUnitOf, MIXED_UNIT, unitOfPart } from '@shared/task/units'
import { MOST_ROWS, numberColumns, table, textColumns, type Table } from '../document'
import { withUnit, type SequenceRun } from './sequence'

const CSV_COLUMNS = [
  'step',
  'name',
  'process',
  'motion',
  'reversed',
  'approach',
  'work',
  'total',
  'problem',
  'run',
]

/** A motion without a name is called after the places where it starts and ends. */
function namerOf(task: Task): (row: StepRow) => string {
  const places = new Map(task.configs.map(({ id, name }) => [id, name]))
  return ({ step }) => {
    if (!step) return 'Closing move'
    const ends = [...new Set([step.configs[0], step.configs.at(-1)!])].map((id) => places.get(id))
    return step.motion.name || (ends.every(Boolean) ? ends.join(' → ') : `Motion ${step.motion.id}`)
  }
}

export function stepTable({ run, task, priced }: SequenceRun): Table {
  const [rows, parts, nameOf] = [stepRowsOf(priced), stepColumnsOf(priced), namerOf(task)]
  const decimals = costDecimals(rows.map(({ total }) => total))
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals }
  const { format } = new Intl.NumberFormat('en-US', digits)
  const titled = (title: string, unit: string): string => withUnit(title, unit === MIXED_UNIT ? '' : unit)
  const titles = parts.map(({ part, title }) => titled(title, unitOfPart(task, part)))
  const rest = costUnitOf(task) === MIXED_UNIT ? ` Columns without a unit are in ${MIXED_UNIT}.` : ''
  return table({
    title: '',
    columns: [
      ...numberColumns('Step'),
      ...textColumns('Name'),
      ...numberColumns('Process', 'Motion', ...titles, titled('Total', costUnitOf(task))),
    ],
    rows: rows
      .slice(0, MOST_ROWS)
      .map((row, i) => [
        row.step ? String(i + 1) : '',
        row.step?.reversed ? `${nameOf(row)} (reversed)` : nameOf(row),
        String(row.step?.motion.process ?? ''),
        String(row.step?.motion.id ?? ''),
        ...[...parts.map(({ part }) => row.split[part]), row.total].map(format),
      ]),
    total: rows.length,
    note: `Travel and changeovers count with the step that they lead to. Total is the cost so far.${rest}`,
    data: () => ({
      columns: CSV_COLUMNS,
      rows: rows.map((row, i) => {
        const { step, total } = row
        return [
          step ? i + 1 : null,
          nameOf(row),
          ...(step ? [step.motion.process, step.motion.id, Number(step.reversed)] : [null, null, null]),
          ...(step ? [totalOf(step.approach), totalOf(step.inside)] : [totalOf(row.split), 0]),
          ...[total, run.problem, run.id],
        ]
      }),
    }),
  })
}
