/** Holm's correction: p-values that can each be held against the level meant for the whole family. */
export function holm(pValues: readonly number[]): number[] {
  const order = pValues.map((_, index) => index).sort((a, b) => pValues[a] - pValues[b])
  const adjusted = new Array<number>(order.length)
  let highest = 0
  order.forEach((index, rank) => {
    highest = Math.max(highest, (order.length - rank) * pValues[index])
    adjusted[index] = Math.min(1, highest)
  })
  return adjusted
}
