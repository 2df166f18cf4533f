import { boxOf, distance, lengthOf, type Point } from '../../formats/drawings/geometry'
import type { ImportLog, Mark } from '../../formats/import-log'
import { Junctions } from '../junctions'
import type { ImportSettings } from '../settings'
import { SegmentGrid, type Cover } from './segment-grid'

/** Millimetres. What is shorter is a sliver even where nothing is joined. */
const SLIVER = 0.01
/** Of the size of the whole: the most by which two lines that count as one may lie apart. */
const NEAREST = 1e-3
/** Segments that may be looked at for each point, so that the time stays linear. */
const WORK = { perPoint: 150, least: 5_000_000 }

/** A piece or a contour, of one layer, colour or tool. */
export interface Line {
  points: Point[]
  line?: number
  role?: 'point' | 'dash'
}

const isLoop = ({ points }: Line, gap: number): boolean =>
  points.length > 2 && distance(points[0], points.at(-1)!) <= gap

/** The same for a path and its reverse, to a thousandth of a millimetre. */
export function fingerprintOf(points: Point[]): string {
  const texts = points.map((point) => point.map((value) => Math.round(value * 1000)).join())
  return (texts[0] <= texts.at(-1)! ? texts : texts.reverse()).join(' ')
}

/** Takes out what a machine would do twice, or could not do at all, and reports it. */
export class CleanUp {
  /** In millimetres. */
  readonly sliver: number
  private readonly near: number
  private readonly gap: number

  constructor(
    all: Line[],
    { tolerance, join }: Pick<ImportSettings, 'tolerance' | 'join'>,
    private readonly log: ImportLog,
    private readonly nouns = { point: 'point', stroke: 'line' },
  ) {
    const { min, max } = boxOf(all.flatMap(({ points }) => points))
    const finest = NEAREST * Math.max(max[0] - min[0], max[1] - min[1], 1e-6)
    this.near = Math.min(2 * tolerance, finest)
    this.sliver = Math.min(SLIVER, finest)
    this.gap = Math.max(join, this.sliver)
  }

  /** Before they are joined. An open piece on a closed one stays for now, as it may close another outline. */
  pieces<T extends Line>(pieces: T[]): T[] {
    const distinct = this.withoutCopies(this.withoutSlivers(pieces))
    return this.withoutOverlaps(distinct, (piece) => !isLoop(piece, this.gap), true)
  }

  /** After they are joined. Closed contours keep the edges that they share. */
  contours<T extends Line>(contours: T[]): T[] {
    return contours.some((contour) => isLoop(contour, 0))
      ? this.withoutOverlaps(contours, () => true, false)
      : contours
  }

  withoutCopies<T extends Line>(lines: T[], keyOf = ({ points }: T): string => fingerprintOf(points)): T[] {
    const seen = new Set<string>()
    return lines.filter((line) => seen.size < seen.add(keyOf(line)).size || this.drop(line, 'doubled'))
  }

  /** The ends that a sliver lay between are made to meet. */
  private withoutSlivers<T extends Line>(lines: T[]): T[] {
    const { gap } = this
    const isShort = (line: T): boolean =>
      line.role !== 'point' &&
      distance(line.points[0], line.points.at(-1)!) <= gap &&
      lengthOf(line.points) <= 3 * gap
    if (!lines.some(isShort)) return lines
    const junctions = new Junctions(gap)
    const ends = lines.map(({ points }) => [points[0], points.at(-1)!].map((end) => junctions.numberOf(end)))
    const busy = new Set(
      ends.flatMap(([from, to], i) => (from === to && isShort(lines[i]) ? [] : [from, to])),
    )
    const mended = new Set<number>()
    const kept = [...lines.keys()].filter((i) => {
      const [from, to] = ends[i]
      const isLoose = !busy.has(from) && lengthOf(lines[i].points) > this.sliver
      if (from !== to || !isShort(lines[i]) || isLoose) return true
      mended.add(from)
      return this.drop(lines[i], 'sliver')
    })
    return kept.map((i) => {
      const [first, last] = ends[i].map((end) => (mended.has(end) ? junctions.points[end] : undefined))
      const { points } = lines[i]
      if (points.length === 1 || !(first ?? last)) return lines[i]
      return { ...lines[i], points: [first ?? points[0], ...points.slice(1, -1), last ?? points.at(-1)!] }
    })
  }

  /** Closed ones first, and then the longer: each is held against those before it. */
  private withoutOverlaps<T extends Line>(lines: T[], takesPart: (line: T) => boolean, trims: boolean): T[] {
    const result = [...lines]
    const sizes = lines.map((line) => lengthOf(line.points) + (isLoop(line, 0) ? 1e12 : 0))
    const order = [...lines.keys()]
      .filter((i) => lines[i].points.length > 1 && takesPart(lines[i]))
      .sort((a, b) => Math.round(sizes[b] - sizes[a]))
    const grid = new SegmentGrid(
      order.map((i) => lines[i].points),
      this.near,
    )
    const most = WORK.least + WORK.perPoint * order.reduce((sum, i) => sum + lines[i].points.length, 0)
    const covered = new Map<number, Set<number>>()
    for (const i of order) {
      if (grid.work > most) {
        this.log.warn('The lines lie too densely to find all that overlap, so some may be cut twice.')
        break
      }
      const { points } = lines[i]
      const cover = grid.coverOf(points)
      const isWhole = ({ next }: Cover): boolean => next === points.length
      const isDoubled =
        isWhole(cover) &&
        (!isLoop(lines[i], 0) || [...cover.owners].some((owner) => isWhole(grid.coverOf(points, owner))))
      if (isDoubled) covered.set(i, cover.owners)
      else grid.add((result[i] = trims ? this.trimmed(lines[i], cover, grid) : lines[i]).points, i)
    }
    if (trims) this.spareLinks(result, covered)
    return result.filter((line, i) => !covered.has(i) || this.drop(line, 'doubled'))
  }

  /** A piece that begins or ends on another, and runs on past that one's end, is cut back to there. */
  private trimmed<T extends Line>(piece: T, first: Cover, grid: SegmentGrid): T {
    const cutBack = (points: Point[], { next, end }: Cover): Point[] => {
      if (
        !end ||
        next === points.length ||
        lengthOf([...points.slice(0, next), end]) <= Math.max(this.gap, 2 * this.near)
      )
        return points
      this.log.skip(this.nouns.stroke, 'a part of it is drawn twice, and is cut once', piece.line)
      this.log.mark('doubled', [...points.slice(0, next), end])
      return [end, ...points.slice(next)]
    }
    const backwards = cutBack(piece.points, first).toReversed()
    const points = cutBack(backwards, grid.coverOf(backwards)).reverse()
    return points[0] === piece.points[0] && points.at(-1) === piece.points.at(-1)
      ? piece
      : { ...piece, points }
  }

  /** In a sharp corner, the last pieces of one side lie on the other. They stay, since an outline hangs on them. */
  private spareLinks(lines: Line[], covered: Map<number, Set<number>>): void {
    if (covered.size === 0) return
    const junctions = new Junctions(this.gap)
    const ends = lines.map(({ points }) => [points[0], points.at(-1)!].map((end) => junctions.numberOf(end)))
    const meeting = Map.groupBy(
      ends.flatMap((own, i) => own.map((end) => ({ end, i }))),
      ({ end }) => end,
    )
    const otherAt = (end: number, own: number): number[] =>
      meeting.get(end)!.length === 2 ? meeting.get(end)!.flatMap(({ i }) => (i === own ? [] : i)) : []
    for (const open = [...covered.keys()]; open.length > 0;) {
      const i = open.pop()!
      const others = ends[i].flatMap((end) => otherAt(end, i))
      if (covered.has(i) && others.some((other) => !covered.has(other) && !covered.get(i)!.has(other))) {
        covered.delete(i)
        open.push(...others)
      }
    }
  }

  drop({ points, line, role }: Line, kind: Mark['kind']): false {
    const reason =
      kind === 'sliver' ? 'it has no length to speak of' : 'it is a copy, and would be done twice'
    this.log.skip(this.nouns[role === 'point' ? 'point' : 'stroke'], reason, line)
    this.log.mark(kind, points)
    return false
  }
}
