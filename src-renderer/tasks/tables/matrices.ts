import { removeConfigs } from '@shared/task/edits/configs'
import { removeResources } from '@shared/task/edits/costs'
import type { Task } from '@shared/task/model'
import { selectionOf } from '../../geometry/selection'
import { editMatrix, type Sheet } from '../../grid/sheet'
import type { Edit, Table } from './table'

function matrixSheet(titles: string[], costs: number[][], save: (costs: number[][]) => void): Sheet {
  const columns = titles.map((title) => ({ title, numeric: true, help: `To ${title}` }))
  return {
    columns,
    rowCount: titles.length,
    rowTitle: (row) => titles[row],
    square: (row, column) => String(costs[row]?.[column] ?? ''),
    write: (edits) => save(editMatrix(costs, columns, edits)),
  }
}

const titleOf = (id: number, name = ''): string => `${id} ${name}`.trim()

export function costMatrixTable({ configs, costMatrix }: Task, edit: Edit): Table {
  const titles = configs.map(({ id, name }) => titleOf(id, name))
  return {
    hint: 'The matrix has a row and a column for each configuration. Add those under Configurations first.',
    sheet: {
      ...matrixSheet(titles, costMatrix, (costs) =>
        edit('edit costs', (it) => ({ ...it, costMatrix: costs })),
      ),
      remove: (rows) => edit('delete configurations', (it) => removeConfigs(it, rows)),
    },
    selectionOf: (rows) => selectionOf({ configs: rows.map((row) => configs[row].id) }),
    isMarked: (row, selection) => selection.configs.has(configs[row].id),
  }
}

export function changeoverTable({ configs, changeoverMatrix }: Task, edit: Edit): Table {
  const { resources, names } = changeoverMatrix
  const users = (row: number): number[] =>
    configs.flatMap(({ id, resource }) => ((resource ?? 0) === resources[row] ? id : []))
  const titles = resources.map((id, row) => titleOf(id, names[row]))
  const save = (costs: number[][]): void =>
    edit('edit changeovers', (it) => ({ ...it, changeoverMatrix: { ...changeoverMatrix, costs } }))
  return {
    hint: 'The matrix has a row and a column for each resource. Give resources under Configurations first.',
    sheet: {
      ...matrixSheet(titles, changeoverMatrix.costs, save),
      remove: (rows) => edit('delete resources', (it) => removeResources(it, rows)),
    },
    selectionOf: (rows) => selectionOf({ configs: rows.flatMap(users) }),
    isMarked: (row, selection) =>
      selection.configs.size > 0 && users(row).some((id) => selection.configs.has(id)),
  }
}
