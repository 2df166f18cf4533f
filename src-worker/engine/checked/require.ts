/** Costs may differ by this share of their size through rounding alone. */
const ROUNDING = 1e-7

export function requireThat(holds: boolean, otherwise: string): asserts holds {
  if (!holds) throw new Error(`Checked mode: ${otherwise}.`)
}

/** `scale` is the size of the terms that were summed, where that can be far above the sum. */
export function requireAtMost(what: string, value: number, limit: number, scale: number): void {
  const allowed = limit + ROUNDING * Math.abs(limit) + 1e-12 * scale
  if (!(value <= allowed)) requireThat(false, `${what} is ${value}, but can be at most ${limit}`)
}

export function requireCost(what: string, stated: number, recomputed: number, scale: number): void {
  const allowed = ROUNDING * Math.abs(recomputed) + 1e-12 * scale
  if (!(Math.abs(stated - recomputed) <= allowed))
    requireThat(false, `${what} is ${stated}, but recomputing it gives ${recomputed}`)
}
