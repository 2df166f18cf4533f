import { formatAmount, formatNumber, plural } from '@shared/display'
import type { ProblemData } from '@shared/problems/schema'
import { coordinateNames } from '@shared/problems/solution'
import { tablesOf } from '@shared/problems/solution-tables'
import type { Solution } from '@shared/search/job'
import { isMaximized, KIND_TITLES, problemName } from '@shared/search/problem-spec'
import { processIds } from '@shared/task/edits/motions'
import { usesTrapezoid, type Task } from '@shared/task/model'
import { costUnitOf, unitOf } from '@shared/task/units'
import { facts, table, type Block, type Facts } from '../document'

function describeRoute({ cyclic, startDepot, finishDepot, configs }: Task): string {
  const place = (id: number | null): string =>
    id === null
      ? 'anywhere'
      : `at ${configs.find((config) => config.id === id)?.name || `configuration ${id}`}`
  if (!cyclic) return `Starts ${place(startDepot)}, and ends ${place(finishDepot)}`
  return startDepot === null ? 'A closed loop' : `Starts and ends ${place(startDepot)}`
}

function describeMoves(task: Task): string {
  const measure = usesTrapezoid(task)
    ? 'Travel time under speed and acceleration limits'
    : task.distanceFunction === 'Matrix'
      ? 'From a table of moves'
      : `${task.distanceFunction} distance`
  const unit = unitOf(task) && `, in ${unitOf(task)}`
  if (task.motions.every(({ configs }) => configs.length === 1)) return measure + unit
  return `${measure}${unit}; work ${task.addMotionLength ? 'counts' : 'is not counted'}`
}

export function taskFacts(task: Task): Facts {
  const rules = task.processPrecedences.length + task.motionPrecedences.length
  const sizes = [
    plural(processIds(task).length, 'process', 'processes'),
    plural(task.motions.length, 'motion'),
    plural(task.configs.length, 'configuration'),
  ]
  const changeovers = {
    None: null,
    Constant: `${formatAmount(task.changeoverConstant, costUnitOf(task))} each`,
    Matrix: `From a table of ${plural(task.changeoverMatrix.resources.length, 'resource')}`,
  }
  return facts([
    ['Description', task.annotations.Description],
    ['Robot', task.annotations.Robot],
    ['Size', sizes.join(', ')],
    ['Route', describeRoute(task)],
    ['Moves', describeMoves(task)],
    ['Order rules', rules > 0 && plural(rules, 'precedence')],
    ['Changeovers', changeovers[task.changeover]],
    ['Idle penalty', task.idlePenalty !== 0 && formatAmount(task.idlePenalty, costUnitOf(task))],
    ['Overridden moves', task.overrides.length > 0 && formatNumber(task.overrides.length)],
  ])
}

export const problemFacts = (problem: ProblemData): Facts =>
  facts([
    ['Kind', 'function' in problem ? problemName(problem) : KIND_TITLES[problem.kind]],
    ['Size', plural(coordinateNames(problem).length, 'variable')],
    ['Goal', isMaximized(problem) ? 'The greatest value' : 'The least value'],
    ['Objective', problem.kind === 'formula' && (problem.minimize ?? problem.maximize)],
  ])

export function solutionTables(problem: ProblemData, solution: Solution): Block[] {
  if (problem.kind === 'pbo') return [facts([['Bits', solution.join('')]])]
  return tablesOf(problem, solution).map(({ title, columns, rows }) =>
    table({
      title,
      columns: columns.map((title, i) => ({
        title,
        numeric: rows.some((row) => typeof row[i] === 'number'),
      })),
      rows: rows.map((row) =>
        row.map((field) => (typeof field === 'number' ? formatNumber(field, 8) : String(field ?? ''))),
      ),
      data: () => ({
        columns,
        rows: rows.map((row) =>
          row.map((field) => (typeof field === 'number' ? field : String(field ?? ''))),
        ),
      }),
    }),
  )
}
