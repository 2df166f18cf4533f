import { ShapeUtils, Vector2, Vector3 } from 'three'

/** Cutting a face into triangles can take the square of this. */
export const MOST_CORNERS = 10_000

const fanOf = (corners: number[]): number[] =>
  corners.slice(2).flatMap((corner, i) => [corners[0], corners[i + 1], corner])

/** The corners of the triangles that fill a face, wound as it is. */
export function triangulate(corners: number[], positions: ArrayLike<number>): number[] {
  if (corners.length === 3) return corners
  const points = corners.map((corner) => new Vector3().fromArray(positions, 3 * corner))
  const sides = points.map((point, i) => point.clone().sub(points.at(i - 1)!))
  const normal = new Vector3()
  points.forEach((point, i) => normal.add(point.clone().cross(sides[i])))
  if (
    sides.every(
      (side, i) =>
        sides
          .at(i - 1)!
          .clone()
          .cross(side)
          .dot(normal) >= 0,
    )
  )
    return fanOf(corners)

  // A fan would cover the notches. The face is seen from the side on which it runs anticlockwise.
  const parts = normal.toArray().map(Math.abs)
  const axis = Math.max(0, parts.indexOf(Math.max(...parts)))
  const [u, v] = (normal.getComponent(axis) > 0 ? [1, 2] : [2, 1]).map((step) => (axis + step) % 3)
  const outline = points.map((point) => new Vector2(point.getComponent(u), point.getComponent(v)))
  return ShapeUtils.triangulateShape(outline, []).flatMap((triangle) => triangle.map((i) => corners[i]))
}
