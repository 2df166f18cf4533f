import type { Finite } from '../../compare/comparison'

/** A box whose best end lies so many times further out than all better boxes reach would squeeze them. */
const FAR = 4

/**
 * Which boxes to leave off a linear axis, and the value at which that then ends. At least two stay, and at least
 * half. A box is five ascending values.
 */
export function farOff(boxes: Finite[][], maximize: boolean): { rows: Set<number>; edge: number } | null {
  const sign = maximize ? -1 : 1
  const spans = boxes
    .flatMap((box, row) => {
      const ends = [box[0], box.at(-1)!].flatMap((value) => (value === null ? [] : sign * value))
      return ends.length === 2 ? { row, near: Math.min(...ends), far: Math.max(...ends) } : []
    })
    .sort((a, b) => a.near - b.near)
  for (let kept = Math.max(2, Math.ceil(spans.length / 2)); kept < spans.length; kept++) {
    const best = spans[0].near
    const range = Math.max(...spans.slice(0, kept).map(({ far }) => far)) - best
    if (range > 1e-9 * Math.abs(best) && spans[kept].near - best > FAR * range)
      return { rows: new Set(spans.slice(kept).map(({ row }) => row)), edge: sign * (best + 1.1 * range) }
  }
  return null
}
