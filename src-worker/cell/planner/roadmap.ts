import type { Joints } from '@shared/robot/arm'
import type { Metric, Point } from './metric'

/** The via points of a certified way. It has none if the straight move is clear. */
export type Way = readonly Joints[]

/** So many of the latest detours are kept to be tried between other stops. */
const DETOURS_KEPT = 256
/** Seconds by which a way must beat the known one. */
const GAIN = 1e-6
const MOST_STOPS = 2 ** 26

interface Stop {
  id: number
  point: Point
  /** All the stops that known ways join it with. They share one list. */
  region: Stop[]
  /** Those ways that joined two regions, so there is one route between any two stops of a region. */
  links: Stop[]
}

/** The ways that are known under one load. The quickest between two stops is kept, and serves both directions. */
export class Roadmap {
  /** Their via points, oldest first. */
  readonly detours: Point[][] = []
  private readonly stops = new Map<string, Stop>()
  /** From the stop with the lower id. Null if the straight move is blocked, and no other way is known. */
  private readonly ways = new Map<number, Way | null>()

  constructor(private readonly metric: Metric) {}

  /** Undefined if nothing is known. */
  wayBetween(from: Joints, to: Joints): Way | null | undefined {
    const [a, b] = [this.stopAt(from), this.stopAt(to)]
    const way = a === b ? [] : this.ways.get(keyOf(a, b))
    return way && a.id > b.id ? way.toReversed() : way
  }

  add(from: Joints, to: Joints, way: Way | null): void {
    const [a, b] = [this.stopAt(from), this.stopAt(to)]
    const known = this.wayBetween(from, to)
    const timeOf = (vias: Way): number => this.metric.timeOf([from, ...vias, to])
    if (known && !(way && timeOf(way) < timeOf(known) - GAIN)) return
    this.ways.set(keyOf(a, b), way && a.id > b.id ? way.toReversed() : way)
    if (!way) return
    if (way.length > 0 && this.detours.push(way.map(pointOf)) > DETOURS_KEPT) this.detours.shift()
    if (a.region === b.region) return
    a.links.push(b)
    b.links.push(a)
    const [small, large] = [a.region, b.region].sort((x, y) => x.length - y.length)
    for (const stop of small) {
      stop.region = large
      large.push(stop)
    }
  }

  connects(from: Joints, to: Joints): boolean {
    return this.stopAt(from).region === this.stopAt(to).region
  }

  /** Of the stops that can be reached from one, those nearest to a point. */
  nearestFrom(from: Joints, point: Point, most: number): Point[] {
    return this.stopAt(from)
      .region.map((stop) => ({ point: stop.point, length: this.metric.length(stop.point, point) }))
      .sort((a, b) => a.length - b.length)
      .slice(0, most)
      .map((near) => near.point)
  }

  /** A certified line between two stops that it connects, with both its ends. */
  route(from: Iterable<number>, to: Iterable<number>): Point[] {
    const [start, goal] = [this.stopAt([...from]), this.stopAt([...to])]
    const onward = new Map([[goal, goal]])
    for (const stop of onward.keys()) {
      if (stop === start) break
      for (const link of stop.links) if (!onward.has(link)) onward.set(link, stop)
    }
    const line = [start.point]
    for (let stop = start; stop !== goal; stop = onward.get(stop)!) {
      const next = onward.get(stop)!
      line.push(...this.wayBetween([...stop.point], [...next.point])!.map(pointOf), next.point)
    }
    return line
  }

  private stopAt(joints: Joints): Stop {
    const key = joints.join()
    let stop = this.stops.get(key)
    if (stop) return stop
    stop = { id: this.stops.size, point: pointOf(joints), region: [], links: [] }
    stop.region.push(stop)
    this.stops.set(key, stop)
    return stop
  }
}

const keyOf = (a: Stop, b: Stop): number => Math.min(a.id, b.id) * MOST_STOPS + Math.max(a.id, b.id)
const pointOf = (joints: Joints): Point => new Float64Array(joints)
