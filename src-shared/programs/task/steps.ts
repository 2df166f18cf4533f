import type { Xyzwpr } from '../../robot/orientation'
import type { Task } from '../../task/model'
import { resourceNames } from '../../task/resource-names'
import type { Instruction } from '../program'
import type { ExportSettings } from '../settings'
import { plain } from '../text'
import type { Pass } from './itinerary'

/** In mm/s², of straight moves: a UR's default. */
export const TOOL_ACCELERATION = 1200

/** For each pass, the instructions that fetch its tool: none while the tool stays the same. All share one frame. */
export function toolChangesOf(
  task: Task,
  passes: Pass[],
  { toolChanges }: ExportSettings,
  frame: Xyzwpr,
): Instruction[][] {
  const names = resourceNames(task)
  const used = toolChanges && passes.some(({ resource }) => resource)
  // Tool 0 means an empty spindle.
  const shift = passes.some(({ resource }) => !resource) ? 1 : 0
  return passes.map(({ resource }, i) => {
    if (!used || (i > 0 && (resource ?? 0) === (passes[i - 1].resource ?? 0))) return []
    const number = (resource ?? 0) + shift
    const name = plain(names.get(resource ?? 0) ?? '')
    return [
      { kind: 'comment', text: `Tool ${number} - ${name || `resource ${resource ?? 0}`}` },
      { kind: 'tool', tool: { number, name, slot: 1, frame }, seconds: 0 },
    ]
  })
}

export const commentOn = ({ step, motion }: Pass): Instruction => ({
  kind: 'comment',
  text: `Step ${step} - ${plain(motion.name) || `motion ${motion.id}`}`,
})
