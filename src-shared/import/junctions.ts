import { distance, type Point } from '../formats/drawings/geometry'

/** Far cells may share a key, which costs only time. */
export const keyOf = (column: number, row: number): number =>
  (Math.imul(column, 0x9e3779b1) + row) & 0x3fffffff

/** Gives points that lie within a gap of each other the same number. */
export class Junctions {
  readonly points: Point[] = []
  private readonly buckets = new Map<number, number[]>()

  constructor(private readonly gap: number) {}

  numberOf(point: Point): number {
    // With buckets of twice the gap, all that is near lies in the four buckets around the nearest corner.
    const [x, y] = [point[0] / (2 * this.gap), point[1] / (2 * this.gap)]
    for (const column of [Math.round(x) - 1, Math.round(x)]) {
      for (const row of [Math.round(y) - 1, Math.round(y)]) {
        const near = this.buckets
          .get(keyOf(column, row))
          ?.find((i) => distance(this.points[i], point) <= this.gap)
        if (near !== undefined) return near
      }
    }
    const key = keyOf(Math.floor(x), Math.floor(y))
    this.buckets.set(key, [...(this.buckets.get(key) ?? []), this.points.length])
    return this.points.push(point) - 1
  }
}
