import type { TaskRecord } from '@shared/api/tasks'
import type { CellSpec } from '@shared/cell/model'
import { InputError } from '@shared/input/diagnostic'
import { showError } from '../app/feedback'
import { keepDocuments } from '../tasks/keep-documents'
import { CellDocument } from './cell-document'

export function specOf({ name, problem }: TaskRecord): CellSpec {
  if (problem.kind === 'cell') return problem
  throw new InputError(`${name} is not a cell.`, { hint: 'Open it under Tasks or Problems.' })
}

export const openCell = keepDocuments(
  specOf,
  (spec, { name, save }) =>
    new CellDocument(spec, {
      name,
      save: (problem) => save({ problem }),
      onSaveFailure: (error) => showError(error, 'The cell could not be saved'),
    }),
)
