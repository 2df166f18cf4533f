import type { Scene } from '@shared/cell/scene'
import type { Joints } from '@shared/robot/arm'
import { Random } from '../../search/random'
import type { Load } from '../collision/contact'
import type { Space } from '../collision/simd/space'
import type { World } from '../collision/world'
import { Connector } from './connect'
import { Metric, type Point } from './metric'
import { Probe } from './probe'
import { recall } from './recall'
import { Roadmap, type Way } from './roadmap'
import { Shortener } from './shorten'

/** A joint move that is wanted. Both its ends are free, with `MOVE_MARGIN` to spare. */
export interface Transfer {
  from: Joints
  to: Joints
  load: Load
}

export interface PlanOptions {
  /** Counts work and not time: 0.05 is a quick try, and 1 is enough for nearly every way. */
  effort: number
  goOn(): boolean
  /** Told when there is a way, before it is shortened. */
  onFound?(): void
}

/** The work of a search at an effort of 1, of the part that makes no use of the roadmap, and of shortening. */
const WORK = { search: 50_000, direct: 1500, shortening: 1000 }
/** So many stops of the roadmap become further roots of each tree. */
const ROOTS = 48

/** Finds ways in one cell; see docs/planner.md. The same seed and the same calls give the same answers. */
export class Planner {
  private readonly metric: Metric
  private readonly random: Random
  private readonly roadmaps = new Map<Space, Roadmap>()

  constructor(
    scene: Scene,
    private readonly world: World,
    seed: number,
  ) {
    this.metric = new Metric(scene)
    this.random = new Random(seed)
  }

  /** The way that was found before, or the straight move if that is clear. Else null. */
  knownWay({ from, to, load }: Transfer): Way | null {
    const roadmap = this.roadmapOf(load)
    let way = roadmap.wayBetween(from, to)
    if (way === undefined)
      roadmap.add(from, to, (way = this.world.spaceFor(load).isClear(from, to) ? [] : null))
    return way
  }

  /** Whether known ways lead from one end to the other, so that `findWay` cannot fail. */
  connects({ from, to, load }: Transfer): boolean {
    return this.roadmapOf(load).connects(from, to)
  }

  /** Takes a way that was certified elsewhere, unless it has one as quick. */
  adopt({ from, to, load }: Transfer, way: Way): void {
    this.roadmapOf(load).add(from, to, way)
  }

  /** Null if none was found, or `goOn` said no. */
  findWay(transfer: Transfer, { effort, goOn, onFound }: PlanOptions): Way | null {
    const known = this.knownWay(transfer)
    if (known) return known
    const probe = new Probe(this.world.spaceFor(transfer.load), goOn)
    const line = this.connect(transfer, probe, effort * WORK.search)
    if (!line) return null
    onFound?.()
    return this.keep(transfer, line, probe)
  }

  /** Works on a known detour once more: on a new one, which may go around the other side, and then on the better. */
  refine(transfer: Transfer, goOn: () => boolean): void {
    const probe = new Probe(this.world.spaceFor(transfer.load), goOn)
    const [start, goal] = [new Float64Array(transfer.from), new Float64Array(transfer.to)]
    const fresh = new Connector(this.metric, probe, this.random, start, goal).search(WORK.direct)
    if (fresh) this.keep(transfer, fresh, probe)
    this.keep(transfer, [start, ...this.knownWay(transfer)!.map((via) => new Float64Array(via)), goal], probe)
  }

  /** Shortens a certified line, and adds it to the roadmap. */
  private keep(transfer: Transfer, line: Point[], probe: Probe): Way | null {
    new Shortener(this.metric, probe, this.random, line).shorten(WORK.shortening)
    if (probe.cancelled) return null
    this.adopt(
      transfer,
      line.slice(1, -1).map((via) => Array.from(via)),
    )
    return this.knownWay(transfer)
  }

  /** Tries earlier detours, then a short search, and then all that the roadmap has. */
  private connect({ from, to, load }: Transfer, probe: Probe, limit: number): Point[] | null {
    const { metric } = this
    const roadmap = this.roadmapOf(load)
    const [start, goal] = [new Float64Array(from), new Float64Array(to)]
    const connector = new Connector(metric, probe, this.random, start, goal)
    const direct =
      recall(roadmap.detours, start, goal, metric, probe) ??
      connector.search(Math.min(limit / 2, WORK.direct))
    if (direct) return direct
    if (roadmap.connects(from, to)) return roadmap.route(from, to)
    for (const root of roadmap.nearestFrom(from, goal, ROOTS)) connector.trees[0].add(root, -1)
    for (const root of roadmap.nearestFrom(to, start, ROOTS)) connector.trees[1].add(root, -1)
    const line = connector.search(limit)
    return line && [...roadmap.route(from, line[0]), ...line.slice(1, -1), ...roadmap.route(line.at(-1)!, to)]
  }

  private roadmapOf(load: Load): Roadmap {
    const space = this.world.spaceFor(load)
    let roadmap = this.roadmaps.get(space)
    if (!roadmap) this.roadmaps.set(space, (roadmap = new Roadmap(this.metric)))
    return roadmap
  }
}
