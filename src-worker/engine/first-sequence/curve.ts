/** The curve fills a grid of 2 to this power cells each way. */
const LEVELS = 13
export const CURVE_SIDE = 2 ** LEVELS

/** How far along Hilbert's curve a cell lies. */
export function placeOnCurve(x: number, y: number): number {
  let place = 0
  for (let level = LEVELS - 1; level >= 0; level--) {
    const right = (x >> level) & 1
    const up = (y >> level) & 1
    place = (place << 2) | ((3 * right) ^ up)
    // The lower quarters are turned, and the right one of them is also mirrored. Masks avoid branches.
    const swapped = (x ^ y) & (up - 1)
    const mirrored = -right & (up - 1)
    x ^= swapped ^ mirrored
    y ^= swapped ^ mirrored
  }
  return place
}
