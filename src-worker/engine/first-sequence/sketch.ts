import { IdMap } from '@shared/task/id-map'
import { isBidirectional, type Motion, type Task } from '@shared/task/model'
import { GreedyPath, type Pieces } from './greedy-path'

/** With fewer processes, the search has begun before any time limit has run out. */
const LEAST_PROCESSES = 5000

function piecesOf(task: Task, chosen: Motion[][]): Pieces {
  const rows = IdMap.of(task.configs)
  const [x, y] = [0, 1].map(() => new Float64Array(2 * chosen.length))
  const resource = new Int32Array(x.length)
  const put = (end: number, id: number): void => {
    const config = task.configs[rows.get(id)]
    x[end] = config.position[0]
    y[end] = config.position[1]
    resource[end] = task.changeover === 'None' ? 0 : (config.resource ?? 0)
  }
  chosen.forEach((motions, p) => {
    put(2 * p, motions[0].configs[0])
    put(2 * p + 1, motions.at(-1)!.configs.at(-1)!)
  })
  const isReversible = (motions: Motion[]): boolean =>
    motions.length === 1 &&
    (isBidirectional(task, motions[0]) || motions[0].configs[0] === motions[0].configs.at(-1))
  return { x, y, resource, reversible: chosen.every(isReversible) }
}

/**
 * A first order for a large task, which may get no further within a short limit. It sees x, y and resources, and no rules.
 * Each entry is twice a process's number, plus one if that runs backwards. Null if the listed order is as short.
 */
export function sketchOf(task: Task, chosen: Motion[][]): Int32Array | null {
  const isPlaced = task.distanceFunction !== 'Matrix' && task.configs[0].position.length >= 2
  if (!isPlaced || chosen.length < LEAST_PROCESSES) return null
  const pieces = piecesOf(task, chosen)
  const { x, y } = pieces
  const entries = new GreedyPath(pieces).entries()
  const leg = (from: number, to: number): number => Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to])
  let gain = 0
  for (let i = 1; i < entries.length; i++) gain += leg(2 * i - 1, 2 * i) - leg(entries[i - 1] ^ 1, entries[i])
  return gain > 0 ? entries : null
}
