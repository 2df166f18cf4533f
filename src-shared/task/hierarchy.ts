import { IdMap } from './id-map'
import type { Motion, Task } from './model'

export interface TaskNode {
  id: number
  motions: Motion[]
}

export interface AlternativeNode {
  id: number
  /** In running order. */
  tasks: TaskNode[]
}

export interface ProcessNode {
  id: number
  alternatives: AlternativeNode[]
}

/** With fewer motions, a Map is quicker to make. */
const MANY = 100

function groupBy(motions: Motion[], level: 'process' | 'alternative' | 'task'): [number, Motion[]][] {
  if (motions.length === 1) return [[motions[0][level], motions]]
  const groups: [number, Motion[]][] = []
  const places = motions.length > MANY ? new IdMap(motions.length) : new Map<number, number>()
  for (const motion of motions) {
    const place = places.get(motion[level]) ?? -1
    if (place >= 0) groups[place][1].push(motion)
    else places.set(motion[level], groups.push([motion[level], [motion]]) - 1)
  }
  return groups
}

function alternativesOf(motions: Motion[]): AlternativeNode[] {
  if (motions.length === 1) return [{ id: motions[0].alternative, tasks: [{ id: motions[0].task, motions }] }]
  return groupBy(motions, 'alternative').map(([id, inAlternative]) => ({
    id,
    tasks: groupBy(inAlternative, 'task')
      .map(([id, motions]) => ({ id, motions }))
      .sort((a, b) => a.id - b.id),
  }))
}

/** The hierarchy rows as a tree. Processes, alternatives and motions keep their listed order. */
export function hierarchyOf(task: Pick<Task, 'motions'>): ProcessNode[] {
  return groupBy(task.motions, 'process').map(([id, motions]) => ({
    id,
    alternatives: alternativesOf(motions),
  }))
}
