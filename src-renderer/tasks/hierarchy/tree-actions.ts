import { addConfig } from '@shared/task/edits/configs'
import {
  addChildren,
  duplicateNode,
  motionsUnder,
  moveMotions,
  pathOf,
  shiftNode,
  type NodePath,
} from '@shared/task/edits/hierarchy'
import { removeMotions } from '@shared/task/edits/motions'
import { pinnedProcess, pinProcess, unpinProcess, type End } from '@shared/task/edits/precedences'
import type { Task } from '@shared/task/model'
import { NO_SELECTION, selectionOf } from '../../geometry/selection'
import type { TaskDocument } from '../task-document'
import { LEVEL_NAMES } from './tree-rows'

/** A new configuration beside the last one of a node, far enough from it to be grabbed. */
function addConfigBeside(task: Task, node: NodePath): [task: Task, id: number] {
  const neighbourId = motionsUnder(task, node).at(-1)?.configs.at(-1)
  const neighbour = task.configs.find(({ id }) => id === neighbourId)
  if (!neighbour) return addConfig(task)
  const reach = task.configs.reduce(
    (most, it) => Math.max(most, Math.abs(it.position[0] - neighbour.position[0])),
    0,
  )
  const step = reach > 0 ? Number((reach / 10).toPrecision(1)) : 10
  const position = neighbour.position.map((value, axis) =>
    axis ? value : Number((value + step).toFixed(10)),
  )
  return addConfig(task, { position, resource: neighbour.resource })
}

/** The edits of the hierarchy. Each leaves its result selected, and tells the tree which node to show. */
export class TreeActions {
  constructor(
    private readonly document: TaskDocument,
    private readonly show: (node: NodePath) => void,
  ) {}

  /** The new motion visits the selected configurations if nothing does yet, and otherwise a new one. */
  add(parent: NodePath): void {
    const { related, task } = this.document
    const unused = related.motions.size > 0 ? [] : task.configs.filter(({ id }) => related.configs.has(id))
    this.create(`add ${LEVEL_NAMES[parent.length].toLowerCase()}`, parent.length + 1, (task) => {
      if (unused.length > 0)
        return addChildren(
          task,
          parent,
          unused.map(({ id }) => [id]),
        )
      const [next, id] = addConfigBeside(task, parent)
      return addChildren(next, parent, [[id]])
    })
  }

  duplicate(node: NodePath): void {
    this.create('duplicate', node.length, (task) => duplicateNode(task, node))
  }

  reorder(node: NodePath, direction: -1 | 1): void {
    const ids = motionsUnder(this.document.task, node).map(({ id }) => id)
    this.document.edit('reorder', (task) => shiftNode(task, node, direction))
    this.follow(new Set(ids), node.length)
  }

  moveSelection(parent: NodePath): void {
    const { motions } = this.document.related
    this.document.edit('move', (task) => moveMotions(task, motions, parent))
    this.follow(motions, parent.length + 1)
  }

  removeSelection(): void {
    const { motions } = this.document.related
    this.document.edit('delete', (task) => removeMotions(task, ({ id }) => motions.has(id)))
    this.document.select(NO_SELECTION)
  }

  togglePin(process: number, end: End): void {
    if (pinnedProcess(this.document.task, end) === process) {
      this.document.edit('unpin', (task) => unpinProcess(task, end))
    } else this.document.edit(`pin ${end}`, (task) => pinProcess(task, process, end))
  }

  private create(label: string, depth: number, change: (task: Task) => Task): void {
    const known = new Set(this.document.task.motions.map(({ id }) => id))
    this.document.edit(label, change)
    this.follow(new Set(this.document.task.motions.flatMap(({ id }) => (known.has(id) ? [] : id))), depth)
  }

  private follow(motions: ReadonlySet<number>, depth: number): void {
    this.document.select(selectionOf({ motions }))
    const first = this.document.task.motions.find(({ id }) => motions.has(id))
    if (first) this.show(pathOf(first).slice(0, depth))
  }
}
