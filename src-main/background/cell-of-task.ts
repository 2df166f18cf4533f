import { hash } from 'node:crypto'
import type { CellSpec } from '@shared/cell/model'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import { robotOf } from '@shared/robot/annotations'
import { ARMS } from '@shared/robot/arms'
import { cellOfTask } from '@worker/import/cell-of-task'
import { storedFiles } from '../cell/stored-cell'
import { withProject, type Project } from '../store/project'

const ARM_FILE = 'arm.json'

type Made = { problem: CellSpec; diagnostics: Diagnostic[] }

/** Of the working copy, or of a revision. The parameters of a user's own arm become a file, which comes along. */
export default function makeCellOfTask(request: {
  project: string
  taskId: number
  revisionId?: number
}): Promise<Made> {
  const work = async (project: Project): Promise<Made> => {
    const { name, ...copy } = project.tasks.get(request.taskId)
    const { problem } = request.revisionId === undefined ? copy : project.revisions.get(request.revisionId)
    const arm = problem.kind === 'sequencing' && robotOf(problem.task)?.arm
    if (!arm) throw new InputError('This task names no robot.', { hint: 'Import its source as a cell.' })
    const builtIn = Object.keys(ARMS).find((id) => ARMS[id] === arm)
    const bytes = Buffer.from(JSON.stringify(arm, null, 2))
    const key = hash('sha256', bytes)
    const own: Pick<CellSpec, 'files' | 'contents'> = builtIn
      ? { files: {} }
      : { files: { [ARM_FILE]: key }, contents: { [key]: bytes.toString('base64') } }
    const empty: CellSpec = { kind: 'cell', cell: { robot: { home: [] }, operations: [] }, ...own }
    const robot = { model: builtIn ?? ARM_FILE }
    const { cell, diagnostics } = await cellOfTask(
      problem.task,
      name,
      robot,
      await storedFiles(project, empty),
    )
    return { problem: { ...empty, cell }, diagnostics }
  }
  return withProject(request.project, work, { readonly: true })
}
