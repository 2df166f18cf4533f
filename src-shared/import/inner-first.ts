import { boxOf, type Box } from '../formats/drawings/geometry'
import { IMPORT_LIMITS } from '../formats/import-limits'
import type { ImportLog } from '../formats/import-log'
import type { Precedence } from '../task/model'
import { liesIn, overlap, shapeOf } from './containment'
import type { Operation } from './operation'

/** Equal shapes differ in area by rounding, and neither lies in the other. */
const LARGER = 1 + 1e-9

/** Finds the boxes that may overlap another, without looking at all of them. */
class BoxGrid {
  private readonly buckets: number[][]

  constructor(
    private readonly extent: Box,
    private readonly side: number,
  ) {
    this.buckets = Array.from({ length: side * side }, () => [])
  }

  /** The lists of the buckets that a box covers. */
  cover({ min, max }: Box, margin: number): number[][] {
    const covered: number[][] = []
    for (let row = this.bucket(min[1] - margin, 1); row <= this.bucket(max[1] + margin, 1); row++) {
      const [first, last] = [this.bucket(min[0] - margin, 0), this.bucket(max[0] + margin, 0)]
      covered.push(...this.buckets.slice(row * this.side + first, row * this.side + last + 1))
    }
    return covered
  }

  private bucket(value: number, axis: number): number {
    const share = (value - this.extent.min[axis]) / (this.extent.max[axis] - this.extent.min[axis] || 1)
    return Math.max(0, Math.min(this.side - 1, Math.floor(share * this.side)))
  }
}

/**
 * Puts each operation before the closed contours that it lies in or cuts into, as pairs of indexes.
 * Rules that follow from the others are left out. The larger contour is always the outer one, so the rules
 * have no cycle.
 */
export function innerFirst(operations: Operation[], margin: number, log: ImportLog): Precedence[] {
  const shapes = operations.map(({ paths, closed }) => shapeOf(paths[0], closed))
  const side = Math.min(32, Math.ceil(Math.sqrt(shapes.length / 8)))
  const grid = new BoxGrid(boxOf(shapes.flatMap(({ box }) => [box.min, box.max])), side)
  const parents: number[][] = shapes.map(() => [])
  /** The last shape for which each outline was settled. */
  const settled = new Int32Array(shapes.length).fill(-1)
  const outlines: number[] = []
  let tests = 0
  const spend = (amount: number): void => {
    if ((tests += amount) <= IMPORT_LIMITS.nestingTests) return
    throw log.error(
      'Too many contours overlap to tell which lies in which.',
      'Switch off inner contours first (--no-inner-first).',
    )
  }

  for (const inner of [...shapes.keys()].sort((a, b) => shapes[b].area - shapes[a].area)) {
    const shape = shapes[inner]
    const buckets = grid.cover(shape.box, margin)
    const candidates = new Set<number>()
    // Large outlines stand in many buckets, so the plain list can be the shorter one.
    const listed = buckets.reduce((sum, bucket) => sum + bucket.length, 0)
    for (const bucket of listed < outlines.length ? buckets : [outlines]) {
      spend(bucket.length)
      for (const outer of bucket) if (overlap(shape.box, shapes[outer].box, margin)) candidates.add(outer)
    }
    for (const outer of [...candidates].sort((a, b) => shapes[a].area - shapes[b].area)) {
      if (settled[outer] === inner || shapes[outer].area <= shape.area * LARGER) continue
      if (!liesIn(shape, shapes[outer], margin, spend)) continue
      parents[inner].push(outer)
      for (const stack = [outer]; stack.length > 0;) {
        const above = stack.pop()!
        if (settled[above] !== inner) stack.push(...parents[above])
        settled[above] = inner
      }
    }
    if (shape.area > 0) for (const list of [outlines, ...buckets]) list.push(inner)
  }
  return parents.flatMap((outers, before) => outers.map((after) => ({ before, after })))
}
