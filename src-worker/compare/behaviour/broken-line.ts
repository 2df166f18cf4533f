import type { Point } from '@shared/compare/behaviour'

/** Two straight lines that meet at a knee. */
export interface BrokenLine {
  knee: number
  /** The fitted value at the knee. */
  height: number
  slopeBefore: number
  slopeAfter: number
}

/** The means and centred sums of some points, which stay accurate however large the values are. */
interface Moments {
  n: number
  t: number
  y: number
  tt: number
  ty: number
  yy: number
}

const EMPTY: Moments = { n: 0, t: 0, y: 0, tt: 0, ty: 0, yy: 0 }

/** The moments of the first 0, 1, 2, … points, by Welford's updates. */
function accumulate(points: Point[]): Moments[] {
  const all = [EMPTY]
  for (const [time, value] of points) {
    const old = all.at(-1)!
    const [n, dt, dy] = [old.n + 1, time - old.t, value - old.y]
    const [t, y] = [old.t + dt / n, old.y + dy / n]
    all.push({
      n,
      t,
      y,
      tt: old.tt + dt * (time - t),
      ty: old.ty + dt * (value - y),
      yy: old.yy + dy * (value - y),
    })
  }
  return all
}

/** The slope of the best line through (knee, height), and its squared residuals. */
function lineThrough(
  { n, t, y, tt, ty, yy }: Moments,
  knee: number,
  height: number,
): { slope: number; residual: number } {
  const [dt, dy] = [t - knee, y - height]
  const [spread, covariance] = [tt + n * dt * dt, ty + n * dt * dy]
  const slope = spread > 0 ? covariance / spread : 0
  return { slope, residual: yy + n * dy * dy - slope * covariance }
}

/** Where a side's own regression line is at the knee, and the weight of that opinion: its inverse variance. */
function opinion({ n, t, y, tt, ty }: Moments, knee: number): { height: number; weight: number } {
  if (tt > 0) return { height: y + (ty / tt) * (knee - t), weight: 1 / (1 / n + (knee - t) ** 2 / tt) }
  return { height: y, weight: t === knee ? n : 0 }
}

function fitAt(knee: number, before: Moments, after: Moments): BrokenLine & { residual: number } {
  const [a, b] = [opinion(before, knee), opinion(after, knee)]
  const height = (a.height * a.weight + b.height * b.weight) / (a.weight + b.weight)
  const [left, right] = [lineThrough(before, knee, height), lineThrough(after, knee, height)]
  return {
    knee,
    height,
    slopeBefore: left.slope,
    slopeAfter: right.slope,
    residual: left.residual + right.residual,
  }
}

function crossing(before: Moments, after: Moments): number {
  const [a, b] = [before.ty / before.tt, after.ty / after.tt]
  return before.t + (after.y - before.y + b * (before.t - after.t)) / (a - b)
}

/**
 * The least-squares broken line through points that are sorted by time, found exactly: the best knee is at
 * a point, or where the regression lines of the two sides of a gap cross within it. Null without two times.
 */
export function fitBrokenLine(points: Point[]): BrokenLine | null {
  const [heads, tails] = [accumulate(points), accumulate(points.toReversed())]
  const whole = heads[points.length]
  if (!(whole.tt > 0)) return null
  // A straight line is the fit to beat. Rounding must not pass for a knee in it.
  const slope = whole.ty / whole.tt
  const [start] = points[0]
  let best = { knee: start, height: opinion(whole, start).height, slopeBefore: slope, slopeAfter: slope }
  let least = whole.yy * (1 - 1e-12) - slope * whole.ty
  for (let split = 1; split < points.length; split++) {
    const [[from], [to]] = [points[split - 1], points[split]]
    const [before, after] = [heads[split], tails[points.length - split]]
    if (from === to || before.tt === 0) continue
    const inside = crossing(before, after)
    for (const knee of inside > from && inside < to ? [from, inside] : [from]) {
      const { residual, ...line } = fitAt(knee, before, after)
      if (residual < least) [best, least] = [line, residual]
    }
  }
  return best
}
