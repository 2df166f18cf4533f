import { distance, lengthOf, type Point } from '../../formats/drawings/geometry'
import { keyOf } from '../junctions'

/** On average, a segment is this many cells long. */
const CELLS_PER_SEGMENT = 2
/** Lines that meet at a greater sine than this cross, and do not run together. */
const PARALLEL = 0.5

/** How far a path runs along others from its start. */
export interface Cover {
  /** The first of its points that is not passed, or their count if it is covered to its end. */
  next: number
  /** The end of another path at which the cover stops, if it does. */
  end: Point | null
  /** The numbers of those paths. */
  owners: Set<number>
}

/** Finds where paths run along those that were added before. */
export class SegmentGrid {
  /** Segments looked at so far. */
  work = 0
  private readonly cells = new Map<number, number[]>()
  private readonly segments: { from: Point; to: Point; length: number; owner: number; path: Point[] }[] = []
  private readonly side: number
  /** What `advance` went by, and whether that ended there. */
  private best = -1
  private reached: Point | null = null

  /** `near` is how far apart lines may lie and count as one. */
  constructor(
    all: Point[][],
    private readonly near: number,
  ) {
    const [length, count] = all.reduce(
      ([sum, n], path) => [sum + lengthOf(path), n + path.length - 1],
      [0, 0],
    )
    this.side = Math.max(8 * near, length / (CELLS_PER_SEGMENT * count) || 0)
  }

  add(path: Point[], owner: number): void {
    const { side, near, cells } = this
    for (let i = 1; i < path.length; i++) {
      const [from, to] = [path[i - 1], path[i]]
      const length = distance(from, to)
      const segment = this.segments.push({ from, to, length, owner, path }) - 1
      const steps = Math.ceil(length / side)
      const [dx, dy] = [(to[0] - from[0]) / steps, (to[1] - from[1]) / steps]
      for (let step = 0; step < steps; step++) {
        const left = from[0] + step * dx + Math.min(0, dx) - near
        const bottom = from[1] + step * dy + Math.min(0, dy) - near
        for (let x = Math.floor(left / side); x * side <= left + Math.abs(dx) + 2 * near; x++) {
          for (let y = Math.floor(bottom / side); y * side <= bottom + Math.abs(dy) + 2 * near; y++) {
            const cell = cells.get(keyOf(x, y))
            if (!cell) cells.set(keyOf(x, y), [segment])
            else if (cell.at(-1) !== segment) cell.push(segment)
          }
        }
      }
    }
  }

  /** With `only`, other paths do not count. */
  coverOf(path: Point[], only?: number): Cover {
    const owners = new Set<number>()
    let end: Point | null = null
    for (let next = 1; next < path.length; next++) {
      const [from, to] = [path[next - 1], path[next]]
      const length = distance(from, to)
      const heading = [(to[0] - from[0]) / length, (to[1] - from[1]) / length]
      for (let done = 0; done === 0 || done < length - this.near;) {
        const step = this.advance([from[0] + done * heading[0], from[1] + done * heading[1]], heading, only)
        // A segment this short may lie across a corner of its twin.
        if (this.best < 0 && length <= this.near && next > 1) break
        if (this.best < 0) return { next, end, owners }
        owners.add(this.segments[this.best].owner)
        end = done + step <= length + this.near ? this.reached : null
        done += step
      }
    }
    return { next: path.length, end, owners }
  }

  /** How far one can go from a point and stay near one segment. */
  private advance([x, y]: Point, [dx, dy]: number[], only: number | undefined): number {
    const { near, side } = this
    const cell = this.cells.get(keyOf(Math.floor(x / side), Math.floor(y / side))) ?? []
    let farthest = near / 100
    this.best = -1
    this.work += 1 + cell.length
    for (const segment of cell) {
      const { from, to, length, owner, path } = this.segments[segment]
      const ux = (to[0] - from[0]) / length
      const uy = (to[1] - from[1]) / length
      const aside = (x - from[0]) * uy - (y - from[1]) * ux
      const along = (x - from[0]) * ux + (y - from[1]) * uy
      const sine = dx * uy - dy * ux
      const isNear = Math.abs(aside) <= near && along >= -near && along <= length + near
      if (!isNear || Math.abs(sine) > PARALLEL || owner !== (only ?? owner)) continue
      const cosine = dx * ux + dy * uy
      const toEnd = (cosine > 0 ? length - along : along) / Math.abs(cosine)
      const step = Math.min(toEnd, (near - Math.sign(sine) * aside) / Math.abs(sine))
      if (!(step > farthest)) continue
      const last = cosine > 0 ? to : from
      this.reached = step === toEnd && (last === path[0] || last === path.at(-1)) ? last : null
      this.best = segment
      farthest = step
    }
    return farthest
  }
}
