import { loadListedTime } from '../cell/stored-cell'
import { withProject, type Project } from '../store/project'

export default function cellListedTime(request: { project: string; id: number }): Promise<number | null> {
  const work = async (project: Project): Promise<number | null> => {
    const { revisionId, solution } = project.runs.get(request.id)
    const { problem } = project.revisions.get(revisionId)
    return problem.kind === 'cell' && solution ? loadListedTime(project, problem, solution) : null
  }
  return withProject(request.project, work, { readonly: true })
}
