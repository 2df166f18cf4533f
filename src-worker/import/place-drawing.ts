import { boxOf, type Point } from '@shared/formats/drawings/geometry'
import { poseOf, xyzwprOf } from '@shared/robot/orientation'
import { compose, shift, type Pose } from '@shared/robot/pose'
import type { Envelope } from './envelope'
import { sampleOf } from './fitting'

/** Of the drawing's middle from the arm, in shares of the reach. The roomiest come first. */
const DISTANCES = [0.55, 0.65, 0.45, 0.75, 0.35]
const SAMPLED = 16

/** The outermost points in eight directions, and some from in between. */
export function landmarksOf(points: Point[]): Point[] {
  const outermost = Array.from({ length: 8 }, (_, i) => {
    const [x, y] = [Math.cos((i * Math.PI) / 4), Math.sin((i * Math.PI) / 4)]
    return points.reduce((best, point) =>
      point[0] * x + point[1] * y > best[0] * x + best[1] * y ? point : best,
    )
  })
  return [...new Set([...outermost, ...sampleOf(points, SAMPLED)])]
}

/**
 * Frames for a drawing's origin that lay it in front of the arm, on the ground: first as it is drawn, then
 * turned by a quarter, since there is more room across the arm than along it.
 */
export function framesFor(landmarks: Point[], ground: Pose, { centre, reach }: Envelope): number[][] {
  const { min, max } = boxOf(landmarks)
  const toMiddle = shift(-(min[0] + max[0]) / 2, -(min[1] + max[1]) / 2, 0)
  return [0, 90].flatMap((turn) =>
    DISTANCES.map((share) => {
      const { origin } = compose(poseOf([centre[0] + share * reach, centre[1], 0, 0, 0, turn]), toMiddle)
      const frame = poseOf([Math.round(origin[0]), Math.round(origin[1]), 0, 0, 0, turn])
      return xyzwprOf(compose(ground, frame)).map((value) => Number(value.toFixed(3)) + 0)
    }),
  )
}
