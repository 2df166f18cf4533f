import type { Metric, Point } from './metric'
import type { Probe } from './probe'

const TRIED = 4

/** A certified line through the via points of an earlier detour, if one of the cheapest fits between two other ends. */
export function recall(
  detours: Point[][],
  from: Point,
  to: Point,
  metric: Metric,
  probe: Probe,
): Point[] | null {
  const found = detours
    .flatMap((vias) => (vias.length > 1 ? [vias, vias.toReversed()] : [vias]))
    .map((vias) => {
      const line = [from, ...vias, to]
      return { line, cost: metric.costOf(line) }
    })
    .sort((a, b) => a.cost - b.cost)
    .slice(0, TRIED)
    .find(({ line }) => probe.joins(from, line[1]) && probe.joins(to, line.at(-2)!))
  return found?.line ?? null
}
