import type { ProgramRequest } from '@shared/api/programs'
import { InputError } from '@shared/input/diagnostic'
import { exportProgram, type Exported } from '@shared/programs'
import { withProject } from '../store/project'

export default function writeProgram({
  project,
  runId,
  name,
  settings,
}: ProgramRequest & { project: string }): Promise<Exported> {
  return withProject(
    project,
    ({ runs, revisions }) => {
      const { summary, outcome } = runs.load(runId)
      const { problem } = revisions.get(summary.revisionId)
      if (problem.kind !== 'sequencing' || !outcome.solution)
        throw new InputError(`Run ${runId} has no sequence to export.`)
      return exportProgram(problem.task, outcome.solution, name, settings)
    },
    { readonly: true },
  )
}
