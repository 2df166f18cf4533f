import type { NodePath } from '@shared/task/edits/hierarchy'
import type { ProcessNode } from '@shared/task/hierarchy'
import type { Motion } from '@shared/task/model'
import { MOST_NAMED, type Labels } from '../labels'

export const LEVEL_NAMES = ['Process', 'Alternative', 'Task', 'Motion'] as const

type Node = ProcessNode | ProcessNode['alternatives'][0] | ProcessNode['alternatives'][0]['tasks'][0] | Motion

export interface TreeRow {
  key: string
  path: NodePath
  node: Node
  /** Undefined for a motion. */
  expanded?: boolean
}

function childrenOf(node: Node): Node[] {
  if ('alternatives' in node) return node.alternatives
  if ('tasks' in node) return node.tasks
  return 'motions' in node ? node.motions : []
}

export const motionsOf = (node: Node): Motion[] =>
  'configs' in node ? [node] : childrenOf(node).flatMap(motionsOf)

/** The visible rows. Processes start closed and all below them open; `flipped` holds the keys that differ. */
export function treeRows(processes: ProcessNode[], flipped: ReadonlySet<string>): TreeRow[] {
  const rows: TreeRow[] = []
  function add(node: Node, parent: NodePath): void {
    const path = [...parent, node.id]
    const key = path.join(' ')
    const expanded = 'configs' in node ? undefined : flipped.has(key) === (parent.length === 0)
    rows.push({ key, path, node, expanded })
    if (expanded) for (const child of childrenOf(node)) add(child, path)
  }
  for (const process of processes) add(process, [])
  return rows
}

/** What tells a row apart at a glance: the labels along its first choices. */
export function describe(node: Node, labels: Labels): string {
  if ('configs' in node) return labels.of(node)
  if ('tasks' in node) {
    const start = labels.firstDistinct(node.tasks.map((task) => task.motions[0]))
    const steps = node.tasks.slice(start, start + MOST_NAMED).map((task) => describe(task, labels))
    return `${start > 0 ? '… ' : ''}${steps.join(', then ')}`
  }
  const choices = childrenOf(node)
  const first = describe(choices[0], labels)
  if (choices.length === 1) return first
  return `${first} (${choices.length} ${'motions' in node ? 'ways' : 'alternatives'})`
}
