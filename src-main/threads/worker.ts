import { constants, getPriority, setPriority } from 'node:os'
import { parentPort, workerData } from 'node:worker_threads'
import type { Outcome } from '@shared/search/job'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { runLane } from '@worker/lane'
import { Team } from '@worker/search/team'
import { replyWith } from '../failure'
import { problemIn, type Parcel } from './parcel'
import type { BackgroundRequest, LaneRequest, Request, Response } from './protocol'

const BACKGROUND = import.meta.glob<(input: unknown) => unknown>('../background/*.ts', { import: 'default' })

const respond = (response: Response): void => parentPort!.postMessage(response)

// Standard output may be reserved for --json, whatever a library or a user's module wants to print.
console.log = console.info = console.debug = console.error

// Only Linux has a priority for each thread. Elsewhere this would slow the whole app.
if (workerData.yielding && process.platform === 'linux') {
  try {
    setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL))
  } catch {
    // Some sandboxes forbid it, and the search is no worse for that.
  }
}

let last: { problem: ProblemSpec; contents: Parcel['contents'] }

async function lane({
  job: settings,
  problem,
  seat,
  startedAt,
  history,
  plugin,
}: LaneRequest): Promise<Outcome> {
  if (problem !== null) last = { problem: problemIn(problem), contents: problem.contents }
  if (plugin) await (await import('../plugins/load')).installPlugin(plugin)
  const job = { ...settings, problem: last.problem }
  const observer = history
    ? (await import('@worker/search/history')).historyObserver(history, job)
    : undefined
  return runLane(job, {
    team: new Team(seat),
    startedAt,
    observer,
    contents: last.contents,
    checked: process.env.SEQWRIGHT_CHECKED ? {} : undefined,
    onProgress: (progress) => respond({ progress }),
  })
}

async function background({ name, input }: BackgroundRequest): Promise<unknown> {
  const work = await BACKGROUND[`../background/${name}.ts`]()
  return work(input)
}

parentPort!.on('message', async (request: Request) => {
  respond(await replyWith(() => (request.type === 'lane' ? lane(request) : background(request))))
})
