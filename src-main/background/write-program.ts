import type { ProgramRequest } from '@shared/api/programs'
import { InputError } from '@shared/input/diagnostic'
import { exportProgram } from '@shared/programs'
import { exportCellProgram } from '@shared/programs/cell/cell-program'
import type { Exported } from '@shared/programs/files'
import { loadCycle } from '../cell/stored-cell'
import { withProject } from '../store/project'

export default function writeProgram({
  project: file,
  runId,
  name,
  settings,
}: ProgramRequest & { project: string }): Promise<Exported> {
  return withProject(
    file,
    async (project) => {
      const { summary, outcome } = project.runs.load(runId)
      const { problem } = project.revisions.get(summary.revisionId)
      if (outcome.solution && problem.kind === 'sequencing')
        return exportProgram(problem.task, outcome.solution, name, settings)
      if (!outcome.solution || problem.kind !== 'cell')
        throw new InputError(`Run ${runId} has no sequence to export.`)
      const { loaded, cycle } = await loadCycle(project, problem, outcome.solution)
      return exportCellProgram(loaded, cycle!, name, settings)
    },
    { readonly: true },
  )
}
