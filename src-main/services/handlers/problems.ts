import type { problemCalls } from '@shared/api/problems'
import { InputError, quote } from '@shared/input/diagnostic'
import { stemOf } from '@shared/formats/lines'
import { writeProblem } from '@shared/problems/problem-file'
import type importProblem from '../../background/import-problem'
import type sliceProblem from '../../background/slice-problem'
import { toFileData } from '../../files/file-data'
import type { Handlers } from '../context'
import { addTask } from './tasks'

export const problemHandlers: Handlers<typeof problemCalls> = {
  'problems/import': async ({ file }, context) => {
    const { problem, diagnostics } = await context.pool.background<typeof importProblem>(
      'import-problem',
      file,
    )
    const name = ('name' in problem && problem.name?.trim()) || stemOf(file.name)
    return { task: addTask(name, { problem }, context), diagnostics }
  },
  'problems/slice': (request, { pool }) => pool.background<typeof sliceProblem>('slice-problem', request),
  'problems/export': ({ id, format }, { project }) => {
    const { name, problem } = project.tasks.get(id)
    if (
      problem.kind === 'sequencing' ||
      problem.kind === 'cell' ||
      (format === 'dat' && problem.kind !== 'assignment')
    ) {
      throw new InputError(`${quote(name)} cannot be written in this format.`)
    }
    const file = `${name}.${format}`
    return toFileData(file, writeProblem('function' in problem ? problem : { ...problem, name }, file))
  },
}
