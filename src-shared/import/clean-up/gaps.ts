import { plural } from '../../display'
import { distance, lengthOf, type Point } from '../../formats/drawings/geometry'
import type { ImportLog } from '../../formats/import-log'
import { Junctions, keyOf } from '../junctions'
import type { Line } from './clean-up'

/** Millimetres: the widest gap in an outline, and in a line that closes nothing. Wider ones are taken as meant. */
const WIDEST = { outline: 2, line: 0.1 }
/** Of the longer of the two lines. */
const WIDEST_SHARE = 0.1
/** The most ends that one end is compared with, in each cell around it. */
const MOST_COMPARED = 20

interface End {
  point: Point
  /** A unit vector out of its line. */
  heading: number[]
  junction: number
  length: number
  nearest?: End
}

function freeEndsOf(lines: Line[], junctions: Junctions, link: (a: number, b: number) => unknown): End[] {
  const ends = lines.flatMap(({ points }) => {
    const length = lengthOf(points)
    const own = [points.slice(0, 2), points.slice(-2).reverse()].map(([point, inner]): End => {
      const heading = [0, 1].map((axis) => (point[axis] - inner[axis]) / distance(point, inner))
      return { point, heading, junction: junctions.numberOf(point), length }
    })
    link(own[0].junction, own[1].junction)
    return own
  })
  return [...Map.groupBy(ends, ({ junction }) => junction).values()].flatMap((all) =>
    all.length === 1 ? all : [],
  )
}

/** Pairs of ends that are each other's nearest. Those of parallel lines lie side by side, and are no gap. */
function pairsOf(ends: End[]): [End, End][] {
  const cellOf = ({ point }: End, dx = 0, dy = 0): number =>
    keyOf(Math.floor(point[0] / WIDEST.outline) + dx, Math.floor(point[1] / WIDEST.outline) + dy)
  const cells = Map.groupBy(ends, (end) => cellOf(end))
  for (const end of ends) {
    let least = WIDEST.outline
    for (let around = 0; around < 9; around++) {
      const cell = cells.get(cellOf(end, (around % 3) - 1, Math.floor(around / 3) - 1)) ?? []
      for (let i = 0; i < cell.length && i < MOST_COMPARED; i++) {
        const other = cell[i]
        const width = distance(end.point, other.point)
        if (other === end || width > least || width > WIDEST_SHARE * Math.max(end.length, other.length))
          continue
        if (end.heading[0] * other.heading[0] + end.heading[1] * other.heading[1] < 0.99)
          [least, end.nearest] = [width, other]
      }
    }
  }
  return ends.flatMap((end): [End, End][] =>
    end.nearest?.nearest === end && end.junction < end.nearest.junction ? [[end, end.nearest]] : [],
  )
}

/** The gaps that joining has left between open contours, as pairs of points. */
export function gapsIn(open: Line[], join: number): Point[][] {
  const parents: number[] = []
  const rootOf = (junction: number): number => {
    while (parents[junction] !== undefined) {
      parents[junction] = parents[parents[junction]] ?? parents[junction]
      junction = parents[junction]
    }
    return junction
  }
  const link = (a: number, b: number): boolean => {
    const [first, second] = [rootOf(a), rootOf(b)]
    if (first !== second) parents[first] = second
    return first !== second
  }
  const pairs = pairsOf(freeEndsOf(open, new Junctions(Math.max(join, 1e-6)), link))
  const closing = pairs.filter(([a, b]) => !link(a.junction, b.junction))
  const outlines = new Set(closing.map(([{ junction }]) => rootOf(junction)))
  return pairs
    .filter(([a, b]) => outlines.has(rootOf(a.junction)) || distance(a.point, b.point) <= WIDEST.line)
    .map(([a, b]) => [a.point, b.point])
}

export function reportGaps(gaps: Point[][], log: ImportLog): void {
  if (gaps.length === 0) return
  const widthOf = ([a, b]: Point[]): number => distance(a, b)
  const widest = gaps.reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a))
  const size = Number(widthOf(widest).toPrecision(2))
  const enough = [1, 2, 5, 10, 20]
    .map((step) => step * 10 ** Math.floor(Math.log10(size)))
    .find((join) => join > 1.01 * size)!
  const place = widest[0]
    .slice(0, 2)
    .map((value) => Number(value.toFixed(2)))
    .join(', ')
  log.warn(
    gaps.length === 1
      ? `Two ends lie ${size} mm apart at ${place}, so the contour stays open there.`
      : `In ${plural(gaps.length, 'place')}, ends lie up to ${size} mm apart, as at ${place}, so contours stay open there.`,
    `If they should meet, join them (--join ${Number(enough.toPrecision(1))}).`,
  )
  for (const gap of gaps.slice(0, 1000)) log.mark('gap', gap)
}
