import type { runCalls, RunSettings, RunSummary } from '@shared/api/runs'
import { InputError } from '@shared/input/diagnostic'
import type { Job } from '@shared/search/job'
import { describeAlgorithms } from '@worker/registry'
import type exportResult from '../../background/export-result'
import { withContents } from '../../cell/stored-cell'
import { checkedProblem } from '../../runs/checked-problem'
import { settleJob } from '../../runs/settings'
import type { Context, Handlers } from '../context'

type Choices = Partial<RunSettings>

/** A budget from the window is the whole budget, even when it is empty. */
const whole = (choices: Choices): Choices =>
  choices.budget ? { ...choices, budget: { timeLimit: 0, ...choices.budget } } : choices

function submit(revisionId: number, job: Job, { project, queue }: Context): RunSummary {
  return project.runs.summary(queue.submit(revisionId, job).id)
}

async function start(taskId: number, choices: Choices, context: Context): Promise<RunSummary> {
  const { project, pool } = context
  const copy = project.tasks.storedCopy(taskId)
  if (copy.draft) {
    throw new InputError('The text of this task does not parse.', { hint: 'Mend it in the Text view first.' })
  }
  const job = settleJob(await checkedProblem(project, pool, copy), whole(choices), pool.size)
  return submit(project.revisions.keep(taskId, copy), job, context)
}

async function repeat(
  id: number,
  choices: Choices,
  continued: boolean,
  context: Context,
): Promise<RunSummary> {
  const { project, pool, queue } = context
  const run = queue.get(id)
  const start = continued ? run.solution : run.start
  if (continued && !start) throw new InputError(`Run ${id} has no solution to continue from.`)
  const problem = withContents(project, project.revisions.get(run.revisionId).problem)
  const { algorithm = run.algorithm, seed = run.seed, threads = run.threads, budget = run.budget } = choices
  const parameters = choices.parameters ?? (algorithm === run.algorithm ? run.parameters : {})
  const job = settleJob(problem, whole({ algorithm, parameters, seed, threads, budget }), pool.size)
  return submit(run.revisionId, start ? { ...job, start } : job, context)
}

export const runHandlers: Handlers<typeof runCalls> = {
  'algorithms/list': describeAlgorithms,
  'runs/defaults': ({ taskId }, { project, pool }) => {
    const { problem, ...settings } = settleJob(project.tasks.get(taskId).problem, {}, pool.size)
    return settings
  },
  'runs/start': ({ taskId, ...choices }, context) => start(taskId, choices, context),
  'runs/again': ({ id, ...choices }, context) => repeat(id, choices, false, context),
  'runs/continue': ({ id, ...choices }, context) => repeat(id, choices, true, context),
  'runs/cancel': ({ ids }, { queue }) => queue.cancel(ids),
  'runs/list': (query, { project }) => {
    const { runs, total } = project.runs.list(query)
    return { runs: project.bases.addTo(runs), total }
  },
  'runs/get': ({ id }, { project, queue }) => project.bases.addTo([queue.get(id)])[0],
  'runs/facets': (_, { project }) => project.runs.facets(),
  'runs/annotate': ({ id, ...annotations }, { project, emit }) => {
    project.runs.annotate(id, annotations)
    emit('runs/changed', { ids: [id] })
    return project.runs.summary(id)
  },
  'runs/delete': ({ ids }, { project, queue, emit }) => {
    project.runs.setDeleted(ids, true)
    queue.cancel(ids)
    emit('runs/changed', { ids })
  },
  'runs/undelete': ({ ids }, { project, emit }) => {
    project.runs.setDeleted(ids, false)
    emit('runs/changed', { ids })
  },
  'runs/export': (request, { read }) => read<typeof exportResult>('export-result', request),
}
