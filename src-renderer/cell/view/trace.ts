import type { Segment, Trajectory } from '@shared/cell/cycle'
import type { Scene } from '@shared/cell/scene'
import type { Colors } from '@shared/charts/palette'
import type { Joints } from '@shared/robot/arm'
import { BufferGeometry, Float32BufferAttribute, Group, LineBasicMaterial, LineSegments } from 'three'
import { lifted } from './marks'
import { toolPose } from './poses'

/** Each point costs a forward kinematics, so a long cycle is drawn more coarsely. */
const MOST_POINTS = 12_000
/** Degrees of the fastest joint for each piece of a joint move. */
const STEP = 3

function courseOf(segment: Segment, most: number): Joints[] {
  if (segment.kind === 'pause') return []
  if (segment.kind === 'path') {
    const { knots } = segment
    const stride = Math.ceil(knots.length / most)
    return knots.filter((_, i) => i % stride === 0 || i === knots.length - 1)
  }
  const { from, to } = segment
  const turn = Math.max(...from.map((start, i) => Math.abs(to[i] - start)))
  const steps = Math.min(most, Math.ceil(turn / STEP) || 1)
  return Array.from({ length: steps + 1 }, (_, step) =>
    from.map((start, i) => start + ((to[i] - start) * step) / steps),
  )
}

/** The course of the tool centre point through a whole cycle. */
export function traceModel(scene: Scene, { segments }: Trajectory, colors: Colors): Group {
  const most = Math.ceil(MOST_POINTS / segments.length)
  const ends = { work: [] as number[], travel: [] as number[] }
  for (const segment of segments) {
    const points = courseOf(segment, most).map((joints) => toolPose(scene, joints, segment.tool).origin)
    const list = ends[segment.activity === 'work' ? 'work' : 'travel']
    for (let i = 1; i < points.length; i++) list.push(...points[i - 1], ...points[i])
  }
  const lines = (['work', 'travel'] as const).map(
    (kind) =>
      new LineSegments(
        new BufferGeometry().setAttribute('position', new Float32BufferAttribute(ends[kind], 3)),
        lifted(new LineBasicMaterial({ color: colors[kind] })),
      ),
  )
  return new Group().add(...lines)
}
