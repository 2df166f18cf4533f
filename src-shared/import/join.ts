import { distance, lengthOf, signedArea, type Point } from '../formats/drawings/geometry'
import { Junctions } from './junctions'

export interface Contour {
  points: Point[]
  closed: boolean
  /** The number of its first piece. */
  piece: number
}

/** Piece i walked forwards is leg 2i, and walked backwards leg 2i + 1. */
type Leg = number
const back = (leg: Leg): Leg => leg ^ 1
const pieceOf = (leg: Leg): number => leg >> 1

/**
 * Joins pieces whose ends touch. Where three or more meet, the outline around them is closed first, since
 * that is what frees a part; the other branches stay apart, for the solver to order. Locked pieces join
 * only head to tail.
 */
export function joinPieces(pieces: Point[][], gap: number, locked: boolean): Contour[] {
  const isLoop = (points: Point[]): boolean =>
    points.length > 2 &&
    distance(points[0], points.at(-1)!) <= Math.max(gap, 1e-6) &&
    lengthOf(points) > 3 * gap
  const joins = (points: Point[]): boolean => gap > 0 && points.length > 1 && !isLoop(points)
  const network = new Network(
    pieces,
    pieces.flatMap((points, i) => (joins(points) ? i : [])),
    gap,
    locked,
  )
  const starting = new Map(
    [...network.outlines(), ...network.chains()].map((legs) => [
      pieceOf(legs.reduce((a, b) => Math.min(a, b))),
      legs,
    ]),
  )
  // Contours keep the order of the file, which is the order that the solver has to beat.
  return pieces.flatMap((own, i) => {
    if (joins(own) && !starting.has(i)) return []
    const points = joins(own) ? network.pointsOf(starting.get(i)!) : own
    return isLoop(points)
      ? { points: [...points.slice(0, -1), points[0]], closed: true, piece: i }
      : { points, closed: false, piece: i }
  })
}

class Network {
  /** The junction at which each leg starts. */
  private readonly from: number[] = []
  /** The legs that start at each junction, anticlockwise. */
  private readonly around: Leg[][] = []
  private readonly used = new Set<number>()
  private readonly legs: Leg[]

  constructor(
    private readonly pieces: Point[][],
    members: number[],
    gap: number,
    private readonly locked: boolean,
  ) {
    const junctions = new Junctions(gap)
    const headings: number[] = []
    this.legs = members.flatMap((i) => [2 * i, 2 * i + 1])
    for (const leg of this.legs) {
      const points = pieces[pieceOf(leg)]
      const [start, next] = leg % 2 ? [points.at(-1)!, points.at(-2)!] : points
      headings[leg] = Math.atan2(next[1] - start[1], next[0] - start[0])
      this.from[leg] = junctions.numberOf(start)
      ;(this.around[this.from[leg]] ??= []).push(leg)
    }
    for (const legs of this.around) legs.sort((a, b) => headings[a] - headings[b])
  }

  pointsOf(legs: Leg[]): Point[] {
    return legs.flatMap((leg, i) => {
      const points = this.pieces[pieceOf(leg)]
      return (leg % 2 ? points.toReversed() : points).slice(i === 0 ? 0 : 1)
    })
  }

  /** The loops that bound each connected figure from outside. */
  outlines(): Leg[][] {
    const loops: Leg[][] = []
    // Turning left at every junction walks inner faces anticlockwise, and the outside clockwise.
    for (const face of this.faces().filter((legs) => signedArea(this.pointsOf(legs)) < 0)) {
      for (const loop of this.simpleLoops(face)) {
        const pieces = new Set(loop.map(pieceOf))
        const oneWay = loop.every((leg) => leg % 2 === loop[0] % 2)
        if (pieces.size < Math.max(2, loop.length) || (this.locked && !oneWay)) continue
        if (loop.some((leg) => this.used.has(pieceOf(leg)))) continue
        for (const piece of pieces) this.used.add(piece)
        loops.push(asDrawn(loop))
      }
    }
    return loops
  }

  /** The remaining pieces, joined wherever exactly two meet. */
  chains(): Leg[][] {
    const free = this.around.map((legs) => legs.filter((leg) => !this.used.has(pieceOf(leg))))
    const onwards = (start: Leg): Leg[] => {
      const chain: Leg[] = []
      for (let leg = start; ; chain.push(leg)) {
        const meeting = free[this.from[back(leg)]]
        const next = meeting[meeting[0] === back(leg) ? 1 : 0]
        if (meeting.length !== 2 || this.used.has(pieceOf(next))) return chain
        if (this.locked && next % 2 !== leg % 2) return chain
        this.used.add(pieceOf((leg = next)))
      }
    }
    return this.legs.flatMap((leg) => {
      if (this.used.has(pieceOf(leg))) return []
      this.used.add(pieceOf(leg))
      const ahead = onwards(leg)
      return [[...onwards(back(leg)).map(back).reverse(), leg, ...ahead]]
    })
  }

  private faces(): Leg[][] {
    const leftTurn: Leg[] = []
    for (const legs of this.around) legs.forEach((leg, i) => (leftTurn[back(leg)] = legs.at(i - 1)!))
    const seen = new Set<Leg>()
    return this.legs.flatMap((start) => {
      const face: Leg[] = []
      for (let leg = start; !seen.has(leg); leg = leftTurn[leg]) {
        seen.add(leg)
        face.push(leg)
      }
      return face.length > 0 ? [face] : []
    })
  }

  /** Cuts a closed walk wherever it returns to a junction. A spur comes out as one piece, there and back. */
  private simpleLoops(walk: Leg[]): Leg[][] {
    const loops: Leg[][] = []
    const open: Leg[] = []
    const leftAt = new Map<number, number>()
    for (const leg of walk) {
      leftAt.set(this.from[leg], open.push(leg) - 1)
      const start = leftAt.get(this.from[back(leg)])
      if (start === undefined) continue
      loops.push(open.splice(start))
      for (const done of loops.at(-1)!) leftAt.delete(this.from[done])
    }
    return loops
  }
}

/** Starts a loop with its first piece in the file, and runs it the way that piece was drawn. */
function asDrawn(loop: Leg[]): Leg[] {
  const first = loop.reduce((a, b) => Math.min(a, b))
  if (first % 2) return asDrawn(loop.map(back).reverse())
  const start = loop.indexOf(first)
  return [...loop.slice(start), ...loop.slice(0, start)]
}
