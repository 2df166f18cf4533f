import type { OperationReach } from '@shared/cell/cycle'
import type { CellSpec } from '@shared/cell/model'
import type { Diagnostic } from '@shared/input/diagnostic'
import { quickReach } from '@worker/cell/reach'
import { Workplace } from '@worker/cell/workplace'
import { loadStoredCell } from '../cell/stored-cell'
import { withProject } from '../store/project'

export default async function cellReach({
  project,
  problem,
}: {
  project: string
  problem: CellSpec
}): Promise<{ operations: OperationReach[]; diagnostics: Diagnostic[] }> {
  const loaded = await withProject(project, (open) => loadStoredCell(open, problem), { readonly: true })
  const workplace = new Workplace(loaded)
  return { operations: quickReach(workplace), diagnostics: [...loaded.diagnostics, ...workplace.diagnostics] }
}
