import type { Vector } from '@shared/robot/pose'
import type { Body, Piece } from './body'
import { BOX, distanceToBox, gapBetweenBoxes, placeBox, radiusOf } from './box'
import { Convex, distanceBetweenConvex, nearestPoints } from './convex'
import { FRAME, localFrame, localPoint, ORIGIN, placeFrame, placePoint, type Frame } from './frame'

/** Millimetres. Surfaces that are nearer than this touch. */
export const TOUCHING = 1e-6

/** Where a bound is all that is needed, it is at least this share of the true room. Exact distances cost far more. */
const SHARE = 0.5

/** Measures between the surfaces of two bodies, by going down both their trees, the nearer boxes first. */
export class Gauge {
  /** After a query: the least distance that was measured exactly, or Infinity if boxes settled everything. */
  nearest = Infinity
  /** No two points that have been dealt with are nearer than this. */
  private lower = Infinity
  /** Boxes that are this far apart stay shut. */
  private enough = 0
  private floor = 0
  private share = 1
  /** A distance under this ends the query. */
  private alarm = 0
  /** Told of each pair of leaves that is the nearest so far. */
  private onNearer: ((a: Piece, b: Piece) => void) | null = null

  private readonly bodyInBody = new Float64Array(FRAME)
  /** The first piece in the frame of the second, in which all is measured. */
  private readonly pieceInPiece = new Float64Array(FRAME)
  private readonly centre = new Float64Array(3)
  private readonly point = new Float64Array(3)
  private readonly first = new Convex()
  private readonly second = new Convex()

  isNearer(a: Body, atA: Frame, b: Body, atB: Frame, distance: number): boolean {
    this.prepare(distance, 0, 1, distance)
    this.measure(a, atA, b, atB)
    return this.nearest < distance
  }

  /** Infinity if it is `enough` or more. */
  distance(a: Body, atA: Frame, b: Body, atB: Frame, enough: number): number {
    this.prepare(enough, 0, 1, TOUCHING)
    this.measure(a, atA, b, atB)
    return this.nearest < TOUCHING ? 0 : this.nearest
  }

  /** In the world, where two bodies that are apart come nearest. */
  locate(a: Body, atA: Frame, b: Body, atB: Frame): [Vector, Vector] {
    const points = new Float64Array(6)
    this.onNearer = (first, second) => {
      const [p, q] = nearestPoints(this.first, this.second)
      const length = Math.hypot(...p.map((value, i) => q[i] - value))
      const towards = (by: number): number[] => p.map((value, i) => value + (by / length) * (q[i] - value))
      points.set([...towards(first.rounding), ...towards(length - second.rounding)])
      for (const frame of [second.at, atB]) for (const at of [0, 3]) placePoint(frame, points, at, points, at)
    }
    this.distance(a, atA, b, atB, Infinity)
    this.onNearer = null
    return [
      [points[0], points[1], points[2]],
      [points[3], points[4], points[5]],
    ]
  }

  /**
   * A lower bound on by how much the distance exceeds `floor`: `wanted` or more, or else a good share of the truth.
   * It is −1 if a distance within `tolerance` of the floor was met on the way, so it is never tiny unless `wanted` is.
   */
  room(a: Body, atA: Frame, b: Body, atB: Frame, floor: number, wanted: number, tolerance: number): number {
    this.prepare(floor + wanted, floor, SHARE, floor + tolerance)
    this.measure(a, atA, b, atB)
    if (this.nearest < this.alarm) return -1
    return this.nearest === Infinity ? Math.max(wanted, this.lower - floor) : this.lower - floor
  }

  private prepare(enough: number, floor: number, share: number, alarm: number): void {
    this.nearest = this.lower = Infinity
    this.enough = enough
    this.floor = floor
    this.share = share
    this.alarm = alarm
  }

  private measure(a: Body, atA: Frame, b: Body, atB: Frame): void {
    const { centre, point, bodyInBody, pieceInPiece } = this
    placePoint(atA, a.centre, 0, centre)
    localPoint(atB, centre, 0, centre)
    let related = false
    for (let j = 0; j < b.pieces.length; j++) {
      const other = b.pieces[j]
      if (this.settles(distanceToBox(centre, other.bounds, 0) - other.rounding - a.radius)) continue
      if (!related) localFrame(atB, atA, bodyInBody)
      related = true
      for (let i = 0; i < a.pieces.length; i++) {
        const piece = a.pieces[i]
        placePoint(bodyInBody, piece.bounds, ORIGIN, point)
        if (this.settles(distanceToBox(point, other.bounds, 0) - other.rounding - piece.radius)) continue
        placeFrame(bodyInBody, piece.at, 0, pieceInPiece)
        localFrame(other.at, pieceInPiece, pieceInPiece)
        if (!this.settles(this.gap(piece, 0, other, 0))) this.open(piece, 0, other, 0)
      }
    }
  }

  /** Whether a lower bound is all that need be known. */
  private settles(gap: number): boolean {
    if (gap < this.enough) return false
    if (gap < this.lower) this.lower = gap
    return true
  }

  private open(a: Piece, i: number, b: Piece, j: number): void {
    const leafA = a.isLeaf(i)
    const leafB = b.isLeaf(j)
    if (leafA && leafB) return this.measureLeaves(a, i, b, j)
    const splitsA = leafB || (!leafA && radiusOf(a.boxes, BOX * i) > radiusOf(b.boxes, BOX * j))
    const i0 = splitsA ? a.surface!.tree.firstChild(i) : i
    const j0 = splitsA ? j : b.surface!.tree.firstChild(j)
    const i1 = splitsA ? i0 + 1 : i
    const j1 = splitsA ? j : j0 + 1
    const gap0 = this.gap(a, i0, b, j0)
    const gap1 = this.gap(a, i1, b, j1)
    if (gap1 < gap0 && !this.settles(gap1)) this.open(a, i1, b, j1)
    if (!this.settles(gap0)) this.open(a, i0, b, j0)
    if (gap1 >= gap0 && !this.settles(gap1)) this.open(a, i1, b, j1)
  }

  /** A lower bound on the distance between what two nodes hold. */
  private gap(a: Piece, i: number, b: Piece, j: number): number {
    const { first, second } = this
    const rounding = a.rounding + b.rounding
    const enough = this.enough + rounding
    placeBox(this.pieceInPiece, a.boxes, BOX * i, first.values)
    const gap = gapBetweenBoxes(first.values, b.boxes, BOX * j, enough)
    if (gap >= enough || !(b.surface ? isLoose(a, b, j) : isLoose(b, a, i))) return gap - rounding
    first.kind = a.surface ? 'box' : a.leaf
    second.kind = b.surface ? 'box' : b.leaf
    for (let k = 0; k < BOX; k++) second.values[k] = b.boxes[BOX * j + k]
    return distanceBetweenConvex(first, second, enough) - rounding
  }

  private measureLeaves(a: Piece, i: number, b: Piece, j: number): void {
    const { first, second, pieceInPiece } = this
    readLeaf(a, i, first)
    readLeaf(b, j, second)
    if (!a.surface) placeFrame(pieceInPiece, first.values, 0, first.values)
    else for (let at = 0; at < 9; at += 3) placePoint(pieceInPiece, first.values, at, first.values, at)
    const rounding = a.rounding + b.rounding
    const enough = this.enough + rounding
    const between = distanceBetweenConvex(first, second, enough)
    const distance = Math.max(0, between - rounding)
    if (distance < this.lower) this.lower = distance
    if (between >= enough) return
    this.nearest = distance
    this.onNearer?.(a, b)
    this.enough = distance < this.alarm ? -Infinity : this.floor + this.share * (distance - this.floor)
  }
}

/** Whether a round solid's box has room in its corners for the node of a mesh, so that its true shape is worth its cost. */
const isLoose = (round: Piece, mesh: Piece, node: number): boolean =>
  round.girth > 0 && !mesh.isLeaf(node) && radiusOf(mesh.boxes, BOX * node) < round.girth

function readLeaf({ surface, leaf, boxes }: Piece, node: number, out: Convex): void {
  out.kind = leaf
  if (surface) surface.tree.readTriangle(surface.tree.triangleOf(node), out.values)
  else for (let i = 0; i < BOX; i++) out.values[i] = boxes[i]
}
