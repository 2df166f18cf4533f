import type { Pair } from '../pairs'
import { MOVE_TOLERANCE } from '../sweep'
import type { Chart } from './chart'
import { CLEAR, HIT, Screen, type Tenancy, type Values } from './screen'

const NO_PAIRS: readonly Pair[] = []

/** The joint space of the arm under one load, as the kernel sees it. Only `suspects` allocates. */
export class Space {
  private readonly uncharted: Screen
  /** The pairs with obstacles, by their clearance. */
  private readonly outer: Screen[]

  constructor(
    tenancy: Tenancy,
    pairs: readonly Pair[],
    private readonly charts: readonly Chart[],
  ) {
    const charted = new Set(charts.flatMap(({ screen }) => screen.pairs))
    this.uncharted = new Screen(
      tenancy,
      pairs.filter((pair) => !charted.has(pair)),
    )
    const outer = Map.groupBy(
      pairs.filter(({ obstacle }) => obstacle >= 0),
      ({ least }) => least,
    )
    this.outer = [...outer.values()].map((own) => new Screen(tenancy, own))
  }

  /**
   * From a free start: whether every instant of the straight line has the tolerance to spare. So a check of the move
   * finds nothing, in either direction and however its ends are rounded. A near miss counts as a hit.
   */
  isClear(from: Values, to: Values): boolean {
    if (this.uncharted.check(from, to, undefined, MOVE_TOLERANCE, true) !== CLEAR) return false
    for (const chart of this.charts) {
      if (!chart.covers(from, to) && chart.screen.check(from, to, undefined, MOVE_TOLERANCE, true) !== CLEAR)
        return false
    }
    return true
  }

  /** The same for one configuration, which may yet be wholly inside a mesh. */
  seemsFree(joints: Values): boolean {
    return this.isClear(joints, joints)
  }

  /** Whether all of a free line stays farther than `distance` from the obstacles. A no proves nothing. */
  keepsAway(from: Values, to: Values, distance: number): boolean {
    for (const screen of this.outer)
      if (screen.check(from, to, undefined, distance - screen.pairs[0].least, true) !== CLEAR) return false
    return true
  }

  /** Whether a contact is certain at one configuration. A no proves nothing. */
  surelyHits(joints: Values): boolean {
    return this.uncharted.check(joints, joints, undefined, 0, false) === HIT
  }

  /** Pairs of which one surely meets on the line, or else all that the kernel cannot tell to be `margin` apart. */
  suspects(from: Values, to: Values, margin = 0, stray?: Values): readonly Pair[] {
    const verdict = this.uncharted.check(from, to, stray, margin, false)
    let suspects = verdict === CLEAR ? NO_PAIRS : this.uncharted.named(verdict)
    for (const chart of this.charts) {
      if (chart.covers(from, to, stray)) continue
      const own = chart.screen.check(from, to, stray, margin, false)
      if (own !== CLEAR) suspects = [...suspects, ...chart.screen.named(own)]
    }
    return suspects
  }
}
