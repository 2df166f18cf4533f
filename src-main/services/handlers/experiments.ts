import type { experimentCalls } from '@shared/api/experiments'
import { cellNameOf } from '@shared/cell/detect'
import { InputError } from '@shared/input/diagnostic'
import type { ExperimentSpec } from '@shared/experiments/spec'
import { readExperiment } from '@shared/experiments/spec-file'
import type exportLogs from '../../background/export-logs'
import type experimentGrid from '../../background/experiment-grid'
import { designExperiment, type Design } from '../../experiments/design'
import { estimateRunTime, totalTime } from '../../experiments/estimate'
import { openExecutor } from '../../experiments/open-executor'
import { historyOfRun } from '../../experiments/export/history'
import { fileExperiment } from '../../experiments/filing'
import { checkLimit } from '../../experiments/schedule'
import { projectTask } from '../../experiments/project-task'
import { Supervisor } from '../../experiments/supervisor'
import { bytesOf } from '../../files/file-data'
import type { Context, Handlers } from '../context'

const design = (spec: ExperimentSpec, { project, pool }: Context): Promise<Design> =>
  designExperiment(spec, (name) => projectTask(project, pool, name))

export const experimentHandlers: Handlers<typeof experimentCalls> = {
  'experiments/list': (_, context) => Supervisor.of(context).experiments.list(),

  'experiments/get': ({ id }, context) => Supervisor.of(context).experiments.summary(id),

  'experiments/spec': ({ id }, context) => Supervisor.of(context).experiments.spec(id),

  'experiments/grid': ({ id }, { read }) => read<typeof experimentGrid>('experiment-grid', { id }),

  'experiments/read': ({ file }, { project }) => {
    const { spec, warnings } = readExperiment(bytesOf(file), file.name)
    const nameOf = (task: string): string =>
      project.tasks.findByName(task) ? task : cellNameOf(task.replaceAll('\\', '/'))
    const problems = spec.problems.map((entry) => ('task' in entry ? { task: nameOf(entry.task) } : entry))
    return { spec: { ...spec, problems }, warnings }
  },

  'experiments/preview': async ({ spec }, context) => {
    const { schedule, runs, warnings } = await design(spec, context)
    const threads = context.pool.size
    const duration = totalTime(await estimateRunTime(schedule, context.pool), runs, threads)
    return {
      problems: schedule.problems.length,
      variants: schedule.variants.length,
      runs,
      threads,
      duration,
      warnings,
    }
  },

  'experiments/start': async ({ spec, queue }, context) => {
    const supervisor = Supervisor.of(context)
    const designed = await design(spec, context)
    const executor = await openExecutor(context.pool, queue)
    const id = await supervisor.run(executor, () => fileExperiment(context.project, designed))
    return supervisor.experiments.summary(id)
  },

  'experiments/resume': async ({ id, queue, retryFailed, addRepetitions = 0 }, context) => {
    const supervisor = Supervisor.of(context)
    const { experiments } = supervisor
    await supervisor.run(await openExecutor(context.pool, queue), () => {
      const { runs, repetitions } = experiments.summary(id)
      checkLimit((runs / repetitions) * (repetitions + addRepetitions), 'runs')
      experiments.setRepetitions(id, repetitions + addRepetitions)
      if (retryFailed) experiments.forgetFailures(id)
      return id
    })
  },

  'experiments/stop': ({ id, how }, context) => Supervisor.of(context).stop(id, how),

  'experiments/delete': ({ id }, context) => {
    const { experiments } = Supervisor.of(context)
    context.project.write(() => {
      if (experiments.summary(id).status === 'running') {
        throw new InputError('The experiment is still running.', { hint: 'Cancel it first.' })
      }
      experiments.delete(id)
    })
    context.emit('project/changed', null)
  },

  'logs/history': ({ id }, { project, pool }) => historyOfRun(project, pool, id),

  'logs/export': (request, { read }) => read<typeof exportLogs>('export-logs', request),
}
