import type { Random } from '../../search/random'
import { between, type Metric, type Point } from './metric'
import type { Probe } from './probe'

/** Radians: the most by which a via point is scattered. */
const NOISE = 0.3
const ROUNDS_BETWEEN_SKIPS = 32

/** Makes a certified line quicker, in place. It is certified after every change, and its ends stay. */
export class Shortener {
  private readonly via: Point

  constructor(
    private readonly metric: Metric,
    private readonly probe: Probe,
    private readonly random: Random,
    private readonly line: Point[],
  ) {
    this.via = new Float64Array(metric.size)
  }

  /** Spends so much work, and more on a line that keeps over three via points. */
  shorten(work: number): void {
    const { line, probe } = this
    this.skip()
    const limit = probe.work + work * Math.max(1, (line.length - 2) / 3)
    for (let round = 1; line.length > 2 && probe.allows(limit); round++) {
      probe.work++
      this.replace()
      if (round % ROUNDS_BETWEEN_SKIPS === 0) this.skip()
    }
  }

  /** Tries one new via point: for one, nearer to the straight move, or for two, farther from it. */
  private replace(): void {
    const { line, probe, random, metric, via } = this
    const first = random.int(line.length - 2)
    const last = Math.min(line.length - 1, first + 2 + random.int(2))
    between(line[first + 1], line[last - 1], random.next(), via)
    const share = random.next()
    const pull = last - first > 2 ? -random.next() / 2 : random.next() ** 2
    const noise = NOISE * random.next() ** 2
    for (let i = 0; i < metric.size; i++) {
      const straight = line[first][i] + share * (line[last][i] - line[first][i])
      via[i] += pull * (straight - via[i]) + (noise * random.normal()) / metric.scales[i]
    }
    metric.clamp(via)
    const cost = metric.cost(line[first], via) + metric.cost(via, line[last])
    if (cost < metric.costOf(line, first, last) && probe.passes(line[first], via, line[last]))
      line.splice(first + 1, last - first - 1, via.slice())
  }

  /** From each point, goes to the last one that a straight move reaches. That from end to end is known to be blocked. */
  private skip(): void {
    const { line, probe } = this
    for (let first = 0; first < line.length - 2 && probe.allows(Infinity); first++) {
      let last = line.length - (first === 0 ? 2 : 1)
      while (last > first + 1 && !probe.joins(line[first], line[last])) last--
      line.splice(first + 1, last - first - 1)
    }
  }
}
