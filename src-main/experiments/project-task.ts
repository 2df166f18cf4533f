import { InputError, quote } from '@shared/input/diagnostic'
import { nearest } from '@shared/input/suggest'
import { checkedProblem } from '../runs/checked-problem'
import type { Project } from '../store/project'
import type { Pool } from '../threads/pool'
import type { Source } from './sources'

/** The working copy of one of the project's tasks, if it is fit to run. */
export async function projectTask(project: Project, pool: Pool, name: string): Promise<Source> {
  const task = project.tasks.findByName(name)
  if (!task) {
    const near = nearest(
      name,
      project.tasks.list().map((known) => known.name),
    )
    throw new InputError(`The project has no task ${quote(name)}.`, {
      hint: near ? `Did you mean ${near}?` : 'Import it first.',
    })
  }
  const copy = project.tasks.storedCopy(task.id)
  if (copy.draft)
    throw new InputError(`The text of ${quote(name)} does not parse.`, { hint: 'Mend it first.' })
  const problem = await checkedProblem(project, pool, copy).catch((error) => {
    throw error instanceof InputError
      ? new InputError(error.diagnostics.map((d) => ({ ...d, file: d.file ?? name })))
      : error
  })
  return { name, problem, text: copy.text }
}
