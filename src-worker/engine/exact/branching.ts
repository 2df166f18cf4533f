import type { Network } from './network'
import type { Limit, Relaxation } from './relaxation'

export const WHOLE = 1e-6
/** A half that does not rise counts as this share of the gap, so that the other half still matters. */
const LEAST_RISE = 1e-3
/** A split tries out so many quantities that it knows nothing of yet, and estimates the others. */
const PROBES = 6

/** A fractional flow, on an arc or on an arc and its twin together. */
interface Candidate {
  arc: number
  paired: boolean
  flow: number
  /** How far the flow is from whole, times the cost of a leg. Options come first, as they decide more. */
  promise: number
}

/** Chooses what to split a branch on: the flow whose rounding has raised the bound most, both down and up. */
export class Branching {
  /** By candidate: the rise of the bound for each unit of rounding, down and up, as last tried. */
  private readonly rises = new Map<number, number[]>()

  constructor(
    private readonly network: Network,
    private readonly relaxation: Relaxation,
    /** Solves the relaxation under limits, and returns its value: Infinity if infeasible, NaN if unfinished. */
    private readonly valueUnder: (limits: Limit[]) => number,
  ) {}

  /** Empty if the flow is whole. A tour costs the same both ways round, so its direction is decided last. */
  candidates(): Candidate[] {
    const { twin, options, cost } = this.network
    const flows = this.relaxation.flowByArc()
    const among = (pairs: boolean): Candidate[] =>
      this.relaxation.arcs.flatMap((arc) => {
        const paired = pairs && twin[arc] >= 0
        const flow = flows[arc] + (paired ? flows[twin[arc]] : 0)
        const distance = Math.abs(flow - Math.round(flow))
        if (distance < WHOLE || flows[arc] === 0 || (paired && twin[arc] < arc && flows[twin[arc]] > 0))
          return []
        const promise = distance * (arc < options ? Number.MAX_VALUE : Math.abs(cost[arc]))
        return { arc: paired ? Math.min(arc, twin[arc]) : arc, paired, flow, promise }
      })
    const pairs = among(true)
    return pairs.length > 0 ? pairs : among(false)
  }

  /** The limits of the two halves of a branch. `gap` is by how much its bound must rise to end it. */
  split(limits: Limit[], candidates: Candidate[], gap: number): Limit[][] {
    const { value } = this.relaxation
    let probes = PROBES
    let best = { candidate: candidates[0], score: -1 }
    for (const candidate of candidates.sort((a, b) => b.promise - a.promise)) {
      const key = 2 * candidate.arc + Number(candidate.paired)
      const shifts = [candidate.flow % 1, 1 - (candidate.flow % 1)]
      if (!this.rises.has(key) && probes-- > 0) {
        const rises = this.halves(limits, candidate).map((half) =>
          Math.min(gap, this.valueUnder(half) - value),
        )
        this.rises.set(
          key,
          rises.map((rise, side) => (rise || 0) / shifts[side]),
        )
      }
      const rises = this.rises
        .get(key)
        ?.map((rise, side) => Math.min(gap, rise * shifts[side]) + LEAST_RISE * gap)
      if (rises && rises[0] * rises[1] > best.score) best = { candidate, score: rises[0] * rises[1] }
    }
    return this.halves(limits, best.candidate)
  }

  private halves(limits: Limit[], { arc, paired, flow }: Candidate): Limit[][] {
    const { lower = 0, upper = Infinity } =
      limits.findLast((limit) => limit.arc === arc && limit.paired === paired) ?? {}
    return [
      [...limits, { arc, paired, lower, upper: Math.floor(flow) }],
      [...limits, { arc, paired, lower: Math.ceil(flow), upper }],
    ]
  }
}
