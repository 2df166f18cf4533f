import type { Cycle } from '@shared/cell/cycle'
import type { Solution } from '@shared/search/job'
import { loadCycle } from '../cell/stored-cell'
import { withProject, type Project } from '../store/project'

/** The solution comes with the request, since that of a running run is ahead of the project. */
export default function cellCycle(request: {
  project: string
  revisionId: number
  solution: Solution
}): Promise<Cycle | null> {
  const work = async (project: Project): Promise<Cycle | null> => {
    const { problem } = project.revisions.get(request.revisionId)
    return problem.kind === 'cell' ? (await loadCycle(project, problem, request.solution)).cycle : null
  }
  return withProject(request.project, work, { readonly: true })
}
