import type { Cycle, Segment } from '../../cell/cycle'
import type { Scene } from '../../cell/scene'
import type { Joints } from '../../robot/arm'
import { linkPoses } from '../../robot/linkage'
import { place, type Vector } from '../../robot/pose'

/** Where the tool centre point goes in one segment, in the world. */
export interface ToolLine {
  kind: 'travel' | 'work' | 'detour'
  points: Vector[]
}

/** A joint move is an arc in space, drawn in pieces of this many degrees or millimetres. */
const PIECE = 4
/** Each costs a forward kinematics, so a long cycle is drawn more coarsely. */
const MOST_POINTS = 12_000

function courseOf(segment: Segment, most: number): Joints[] {
  if (segment.kind === 'pause') return [segment.at]
  if (segment.kind === 'path') {
    const stride = Math.ceil(segment.knots.length / most)
    return segment.knots.filter((_, i, all) => i % stride === 0 || i === all.length - 1)
  }
  const { from, to } = segment
  const widest = Math.max(...from.map((value, joint) => Math.abs(to[joint] - value)))
  const pieces = Math.max(1, Math.min(most, Math.ceil(widest / PIECE)))
  return Array.from({ length: pieces + 1 }, (_, i) =>
    from.map((value, joint) => value + ((to[joint] - value) * i) / pieces),
  )
}

/** Work that is done on the spot is a line of one point. */
export function toolPath({ linkage, base, tools }: Scene, cycle: Cycle): ToolLine[] {
  const { segments } = cycle.trajectory
  const most = Math.ceil(MOST_POINTS / segments.length)
  const around = new Set(
    cycle.detours.flatMap(({ segment, vias }) => segments.slice(segment, segment + vias + 1)),
  )
  return segments.flatMap((segment): ToolLine[] => {
    if (segment.kind === 'pause' && segment.operation === null) return []
    const points = courseOf(segment, most).map((joints) =>
      place(linkPoses(linkage, joints, base)[linkage.tip], tools[segment.tool].tcp.origin),
    )
    return [{ kind: around.has(segment) ? 'detour' : segment.kind === 'joint' ? 'travel' : 'work', points }]
  })
}
