/**
 * Leg g of an order runs from position g to position g + 1, and the last leg back to position 0. Its two ends are
 * numbered 2g and 2g + 1.
 *
 *     position    0           1           2
 *                 ●───────────●───────────●─── …
 *     end          0         1 2         3 4
 *     leg               0           1
 */

/** The sides of a leg. A process is left by one leg, and arrived at by another. */
export const LEAVING = 0
export const ARRIVING = 1

export const leavingEnd = (leg: number): number => 2 * leg + LEAVING
export const arrivingEnd = (leg: number): number => 2 * leg + ARRIVING

export const legOf = (end: number): number => end >> 1
export const sideOf = (end: number): number => end & 1
export const otherSide = (side: number): number => side ^ 1

/** The other end of the same leg. */
export const across = (end: number): number => end ^ 1
