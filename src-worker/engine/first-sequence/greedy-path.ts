import { range } from '../compile/arrays'
import { CURVE_SIDE, placeOnCurve } from './curve'

/** Each end looks at so many that follow it along the curve. */
const WINDOW = 10
/** A round takes only this share of the links that it finds, as the longer ones may have missed a nearer end. */
const TRUSTED = 0.6
/** With an end's number and its resource, a place on the curve fits a double. */
const NUMBERS = 2 ** 23
const RESOURCES = 16
const FREE = -1

/** Piece p runs from end 2p to end 2p + 1. */
export interface Pieces {
  x: Float64Array
  y: Float64Array
  resource: Int32Array
  /** Whether they may run either way. */
  reversible: boolean
}

/**
 * Joins pieces into one path, shortest links first. Near ends are looked for along a space-filling curve, which is shifted
 * in each round. That needs no tree, and is several times as quick as the greedy tour of a graph.
 */
export class GreedyPath {
  /** By end: the one that it is linked to, and while it is free, the other end of its path. */
  private readonly link: Int32Array
  private readonly far: Int32Array
  private readonly left: number
  private readonly bottom: number
  private readonly extent: number

  constructor(private readonly pieces: Pieces) {
    const { x, y } = pieces
    this.link = new Int32Array(x.length).fill(FREE)
    this.far = range(x.length).map((end) => end ^ 1)
    this.left = x.reduce((a, b) => Math.min(a, b))
    this.bottom = y.reduce((a, b) => Math.min(a, b))
    this.extent = x.reduce(
      (most, value, end) => Math.max(most, value - this.left, y[end] - this.bottom),
      1e-300,
    )
  }

  /** The end at which each piece is entered, in running order. */
  entries(): Int32Array {
    const { link } = this
    let free = range(link.length)
    for (let round = 0; free.length > 2; round++) {
      const before = free.length
      this.linkShortest(this.alongCurve(free, round))
      free = free.filter((end) => link[end] === FREE)
      // Ends that coincide or are all of one kind can keep a round from getting far.
      if (free.length > 0.98 * before) break
    }
    const firsts = this.alongCurve(free, 0).filter((end) =>
      this.pieces.reversible ? end < this.far[end] : !(end & 1),
    )
    const entries = new Int32Array(link.length / 2)
    let count = 0
    for (const first of firsts)
      for (let end = first; end !== FREE; end = link[end ^ 1]) entries[count++] = end
    return entries
  }

  private alongCurve(ends: Int32Array, round: number): Int32Array {
    const { x, y, resource } = this.pieces
    const [dx, dy] = [0.618, 0.414].map((step) => (((step * round) % 1) * CURVE_SIDE) / 2)
    const scale = (CURVE_SIDE / 2 - 1) / this.extent
    const keys = new Float64Array(ends.length)
    for (let i = 0; i < ends.length; i++) {
      const end = ends[i]
      const place = placeOnCurve(
        (dx + scale * (x[end] - this.left)) | 0,
        (dy + scale * (y[end] - this.bottom)) | 0,
      )
      keys[i] = ((resource[end] & (RESOURCES - 1)) * CURVE_SIDE ** 2 + place) * NUMBERS + end
    }
    keys.sort()
    return ends.map((_, i) => keys[i] - NUMBERS * Math.floor(keys[i] / NUMBERS))
  }

  private linkShortest(ends: Int32Array): void {
    const { link, far } = this
    const { x, y, resource, reversible } = this.pieces
    const costs = new Float64Array(ends.length).fill(Infinity)
    const nearest = new Int32Array(ends.length).fill(FREE)
    for (let i = 0; i < ends.length; i++) {
      const a = ends[i]
      for (let k = i + 1; k <= i + WINDOW && k < ends.length; k++) {
        const b = ends[k]
        if (far[a] === b || resource[a] !== resource[b] || !(reversible || (a ^ b) & 1)) continue
        const cost = (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2
        if (cost < costs[i]) nearest[i] = b
        if (cost < costs[k]) nearest[k] = a
        costs[i] = Math.min(costs[i], cost)
        costs[k] = Math.min(costs[k], cost)
      }
    }
    // Each link's number replaces the last digits of its cost, so that the native sort can order them.
    const words = new Int32Array(costs.buffer)
    for (let i = 0; i < ends.length; i++) if (nearest[i] !== FREE) words[2 * i] = i
    costs.sort()
    for (let rank = 0; rank < TRUSTED * ends.length && costs[rank] < Infinity; rank++) {
      const a = ends[words[2 * rank]]
      const b = nearest[words[2 * rank]]
      if (link[a] !== FREE || link[b] !== FREE || far[a] === b) continue
      const beyond = far[a]
      far[beyond] = far[b]
      far[far[b]] = beyond
      link[a] = b
      link[b] = a
    }
  }
}
