import { withProject } from '@main/store/project'
import { emptyOutcome } from '@worker/search/merge'
import type { App } from './app'

/** A .seq task of points scattered by a fixed rule. With a few thousand, no search ends by itself soon. */
export function scatteredTask(count: number, extra = ''): string {
  const ids = Array.from({ length: count }, (_, i) => i + 1)
  return [
    'Task: General\nCyclic: False\nDistanceFunction: Euclidian\nConfigList:',
    ...ids.map((id) => `${id};[${(id * id * 7919) % 10_007};${(id * id * id * 31) % 9973}]`),
    'ProcessHierarchy:',
    ...ids.map((id) => `${id};1;1;${id};[${id}]`),
    extra,
  ].join('\n')
}

export async function importTask(app: App, name: string, text: string): Promise<number> {
  const file = { name, base64: Buffer.from(text).toString('base64') }
  return (await app.call('tasks/import', { file })).task.id
}

/** Starts a run, and gives its id once `isReady` holds for it: by default, once it has ended. */
export async function runTask(
  app: App,
  request: object,
  isReady = (run: any) => !['queued', 'running'].includes(run.status),
): Promise<number> {
  const { id } = await app.call('runs/start', { threads: 1, ...request })
  while (!isReady((await app.call('runs/list', { ids: [id] })).runs[0])) await app.page.waitForTimeout(30)
  return id
}

/** Gives a stored run a trace of many small improvements that ends at its best value, which it returns. */
export async function storeLongTrace(app: App, id: number, length: number): Promise<number> {
  const { best, solution } = await app.call('runs/get', { id })
  const trace = Array.from({ length }, (_, i) => ({
    elapsed: i + 1,
    evaluations: i + 1,
    value: best + (length - 1 - i),
  }))
  const outcome = {
    ...emptyOutcome('time'),
    value: best,
    solution,
    elapsed: length,
    evaluations: length,
    trace,
  }
  await withProject(app.project, (project) => project.runs.update(id, { status: 'finished', outcome }))
  return best
}
