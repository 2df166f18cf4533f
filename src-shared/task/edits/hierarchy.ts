import type { Motion, Precedence, Task } from '../model'
import { idOf, nextId } from './ids'
import { newMotion, processOf, setMotions } from './motions'

const LEVELS = ['process', 'alternative', 'task', 'id'] as const

/** A node of the hierarchy, by its IDs from the top: process, alternative, task, motion. The root is []. */
export type NodePath = readonly number[]

export const pathOf = (motion: Motion): NodePath => LEVELS.map((level) => motion[level])

const isUnder = (motion: Motion, node: NodePath): boolean =>
  node.every((id, depth) => motion[LEVELS[depth]] === id)

export const motionsUnder = (task: Task, node: NodePath): Motion[] =>
  task.motions.filter((motion) => isUnder(motion, node))

/** Makes motions new children of a node, keeping their grouping and their IDs further down. */
function adopt(task: Task, parent: NodePath, motions: Motion[]): Motion[] {
  const above = Object.fromEntries(parent.map((id, depth) => [LEVELS[depth], id]))
  const level = LEVELS[parent.length]
  if (level === 'id') return motions.map((motion) => ({ ...motion, ...above }))

  const first = nextId(motionsUnder(task, parent), (motion) => motion[level])
  const groupOf = (motion: Motion): string => String(pathOf(motion).slice(0, parent.length + 1))
  const ids = new Map<string, number>()
  for (const motion of inRunningOrder(motions)) {
    if (!ids.has(groupOf(motion))) ids.set(groupOf(motion), first + ids.size)
  }
  return motions.map((motion) => ({ ...motion, ...above, [level]: ids.get(groupOf(motion)) }))
}

/** Tasks run by their IDs, however they are listed. */
function inRunningOrder(motions: Motion[]): Motion[] {
  const alternatives = Map.groupBy(motions, (motion) => `${motion.process} ${motion.alternative}`)
  return [...alternatives.values()].flatMap((own) => own.sort((a, b) => a.task - b.task))
}

function insertUnder(task: Task, parent: NodePath, added: Motion[]): Task {
  const end = task.motions.findLastIndex((motion) => isUnder(motion, parent)) + 1
  return { ...task, motions: [...task.motions.slice(0, end), ...added, ...task.motions.slice(end)] }
}

/** Adds one child to a node for each list of ConfigIDs, down to a motion that visits them. */
export function addChildren(task: Task, parent: NodePath, visits: number[][]): Task {
  const first = nextId(task.motions, idOf)
  const motions = visits.map((configs, i) => newMotion(i, first + i, configs))
  return insertUnder(task, parent, adopt(task, parent, motions))
}

/** Copies a node beside itself. The copy visits the same configurations and has the same precedences. */
export function duplicateNode(task: Task, node: NodePath): Task {
  const originals = motionsUnder(task, node)
  const first = nextId(task.motions, idOf)
  const parent = node.slice(0, -1)
  const copies = adopt(task, parent, originals).map((motion, i) => ({ ...motion, id: first + i }))
  const withCopies = (rules: Precedence[], keyOf: (motion: Motion) => number): Precedence[] => {
    const copyOf = new Map(originals.map((motion, i) => [keyOf(motion), keyOf(copies[i])]))
    const copied = rules
      .filter(({ before, after }) => copyOf.has(before) || copyOf.has(after))
      .map(({ before, after }) => ({
        before: copyOf.get(before) ?? before,
        after: copyOf.get(after) ?? after,
      }))
    return [...rules, ...copied]
  }
  return {
    ...insertUnder(task, parent, copies),
    motionPrecedences: withCopies(task.motionPrecedences, idOf),
    processPrecedences: parent.length
      ? task.processPrecedences
      : withCopies(task.processPrecedences, processOf),
  }
}

/** Moves motions under a node, where they become its last processes, alternatives, tasks or motions. */
export function moveMotions(task: Task, ids: ReadonlySet<number>, parent: NodePath): Task {
  const moved = task.motions.filter((motion) => ids.has(motion.id))
  const adopted = adopt(task, parent, moved)
  let next = 0
  const regrouped = setMotions(
    task,
    task.motions.map((motion) => (ids.has(motion.id) ? adopted[next++] : motion)),
  )
  const others = regrouped.motions.filter((motion) => !ids.has(motion.id))
  const hasPlace = others.some((motion) => isUnder(motion, parent))
  return hasPlace ? insertUnder({ ...regrouped, motions: others }, parent, adopted) : regrouped
}

/** Swaps a node with its neighbour. Tasks swap their IDs, since those decide the running order. */
export function shiftNode(task: Task, node: NodePath, direction: -1 | 1): Task {
  const parent = node.slice(0, -1)
  const level = LEVELS[parent.length]
  const siblings = Map.groupBy(motionsUnder(task, parent), (motion) => motion[level])
  const order = [...siblings.keys()]
  if (level === 'task') order.sort((a, b) => a - b)
  const own = node[parent.length]
  const other = order[order.indexOf(own) + direction]
  if (other === undefined) return task

  const arranged = order.flatMap((id) => {
    const motions = siblings.get(id === own ? other : id === other ? own : id)!
    return level === 'task' ? motions.map((motion) => ({ ...motion, task: id })) : motions
  })
  let next = 0
  return { ...task, motions: task.motions.map((it) => (isUnder(it, parent) ? arranged[next++] : it)) }
}
