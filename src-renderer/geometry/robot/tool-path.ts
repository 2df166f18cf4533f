import type { Colors } from '@shared/charts/palette'
import type { Vector } from '@shared/robot/pose'
import { Group, type LineSegments } from 'three'
import { progressOf, type Route } from '../route'
import { Segments } from '../shapes'
import { Cloud } from '../space/cloud'
import type { JointTask } from './joint-task'

/** A joint move is drawn in this many straight parts, since the tool swings on a curve. */
const CURVE_PARTS = 12

export const cloudOf = (points: Vector[], span?: number): Cloud =>
  new Cloud(
    [0, 1, 2].map((axis) => points.map((point) => point[axis])),
    span,
  )

/** Paths as one cloud and the lines in it, each owned by its path. */
function traced(paths: Vector[][], span?: number): { cloud: Cloud; segments: Segments } {
  const segments = new Segments()
  let first = 0
  paths.forEach((path, owner) => {
    for (let i = 1; i < path.length; i++) segments.add(first + i - 1, first + i, owner)
    first += path.length
  })
  return { cloud: cloudOf(paths.flat(), span), segments }
}

/** The points and strokes that there are to work on. */
export function targetsModel(jointTask: JointTask, colors: Colors, faint: boolean): Group {
  const paths = jointTask.targets.map((rows) => rows.map((row) => jointTask.pointAt(row)))
  const points = paths.filter((path) => path.length === 1).flat()
  const { cloud, segments } = traced(paths)
  return new Group().add(
    cloudOf(points).dots([...points.keys()], colors.work, 5),
    cloud.lines(segments, colors.work, { opacity: faint ? 0.3 : 1 }),
  )
}

/** The tool's path, drawn strongly as far as it has come. `span` is the size of the scene. */
export class Trail extends Group {
  private readonly work: LineSegments
  private readonly travel: LineSegments
  private readonly arrows: Group

  constructor(
    jointTask: JointTask,
    private readonly route: Route,
    colors: Colors,
    span: number,
  ) {
    super()
    const trace = (moves: Segments, fractions: number[]): ReturnType<typeof traced> =>
      traced(
        moves.from.map((from, i) =>
          fractions.map((fraction) => jointTask.pointAt({ from, to: moves.to[i], fraction })),
        ),
        span,
      )
    const strokes = trace(route.work, [0, 1])
    const swings = trace(
      route.travel,
      Array.from({ length: CURVE_PARTS + 1 }, (_, part) => part / CURVE_PARTS),
    )
    const middles = trace(route.travel, [0.4, 0.6])

    this.work = strokes.cloud.lines(strokes.segments, colors.work)
    this.travel = swings.cloud.lines(swings.segments, colors.travel, { dashed: true })
    this.arrows = new Group().add(
      strokes.cloud.arrows(strokes.segments, colors.work),
      middles.cloud.arrows(middles.segments, colors.travel),
    )
    const ahead = swings.cloud.lines(swings.segments, colors.travel, { dashed: true, opacity: 0.25 })
    this.add(this.work, this.travel, this.arrows, ahead)
  }

  play(playback: number | null): void {
    const done = progressOf(this.route, playback)
    this.work.geometry.setDrawRange(0, 2 * done.work)
    this.travel.geometry.setDrawRange(0, 2 * CURVE_PARTS * done.travel)
    this.arrows.visible = playback === null
  }
}
