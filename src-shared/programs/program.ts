import type { Joints } from '../robot/arm'
import type { Xyzwpr } from '../robot/orientation'
import type { Pose } from '../robot/pose'
import type { Task } from '../task/model'
import { resourceNames } from '../task/resource-names'
import type { Pass } from './itinerary'
import type { ExportSettings } from './settings'
import { plain } from './text'

/** What a program does, in no language yet. Poses are in the work frame, and all text is already plain. */
export type Instruction =
  | { kind: 'comment'; text: string }
  | { kind: 'tool'; number: number }
  | { kind: 'joint'; joints: Joints }
  | { kind: 'travel' | 'work'; pose: Pose }

export interface Program {
  /** The name of the file, without its extension. Not plain. */
  name: string
  header: string[]
  instructions: Instruction[]
  toolFrame: Xyzwpr
  workFrame: Xyzwpr
  /** The chosen share of the slowest joint's top speed, in degrees a second. */
  turnSpeed: number
  settings: ExportSettings
}

export const isLinear = ({ kind }: Instruction): boolean => kind === 'travel' || kind === 'work'

/** For each pass, the instructions that fetch its tool: none while the tool stays the same. */
export function toolChangesOf(task: Task, passes: Pass[], { toolChanges }: ExportSettings): Instruction[][] {
  const names = resourceNames(task)
  const used = toolChanges && passes.some(({ resource }) => resource)
  // Tool 0 means an empty spindle.
  const shift = passes.some(({ resource }) => !resource) ? 1 : 0
  return passes.map(({ resource }, i) => {
    if (!used || (i > 0 && (resource ?? 0) === (passes[i - 1].resource ?? 0))) return []
    const number = (resource ?? 0) + shift
    const name = names.get(resource ?? 0)
    const text = `Tool ${number} - ${plain(name ?? '') || `resource ${resource ?? 0}`}`
    return [
      { kind: 'comment', text },
      { kind: 'tool', number },
    ]
  })
}

export const commentOn = ({ step, motion }: Pass): Instruction => ({
  kind: 'comment',
  text: `Step ${step} - ${plain(motion.name) || `motion ${motion.id}`}`,
})
