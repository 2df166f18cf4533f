import type { FileData } from '@shared/api/contract'
import { InputError } from '@shared/input/diagnostic'
import { writeTask } from '@shared/formats/task-file'
import { toFileData } from '../files/file-data'
import { withProject } from '../store/project'

export default async function exportTask(request: {
  project: string
  id: number
  format: string
}): Promise<FileData> {
  const { id, format } = request
  const task = await withProject(request.project, (project) => project.tasks.get(id), { readonly: true })
  const name = `${task.name}.${format}`
  if (format === 'seq' && task.text !== null) return toFileData(name, task.text)
  if (task.draft) {
    throw new InputError('The text of this task does not parse.', { hint: 'Mend it, or export it as .seq.' })
  }
  if (task.problem.kind !== 'sequencing') throw new InputError(`${task.name} is not a sequencing task.`)
  return toFileData(name, await writeTask(task.problem.task, name))
}
