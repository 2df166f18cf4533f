/**
 * A problem as a tree, and one place in it. Values are to be minimised. Searches reach any other place by
 * undoing and applying choices, so a state that they keep for later costs them a `Node` and no copy.
 */
export interface Tree<Choice = unknown> {
  readonly terminal: boolean
  /** No solution here or below is better. */
  readonly bound: number
  /** The value of the solution that this state stands for, or Infinity if it has none. */
  readonly quality: number
  /** What beams sort by, lower first. */
  readonly rank: number
  /** Whether choices come in the order of their ranks. */
  readonly ranked?: boolean

  /** The first `most` choices, or all if there are fewer. Best guess first, and the same in every lane. */
  choices(most: number): ArrayLike<Choice>
  /** Given where ordering the choices costs more than listing them. */
  choicesInAnyOrder?(): ArrayLike<Choice>
  apply(choice: Choice): void
  undo(): void

  /**
   * Hands the present state's solution to the search. `path` gives the branch numbers that lead to it. If that may turn
   * out worse than its quality, it returns the best value that the search now has.
   */
  offer(path: () => number[]): number | void
  /** Tells the search that no solution in the tree is better. */
  raiseBound(bound: number): void
}

/** Beyond this many, sorting everything is quicker than keeping a sorted shortlist. */
const LONGEST_SHORTLIST = 128

/** The `most` choices with the least keys, in order, and in the order given where keys are equal. */
export function leastFirst(choices: Int32Array, keyOf: Float64Array, most: number): number[] {
  if (most > LONGEST_SHORTLIST)
    return Array.from(choices)
      .sort((a, b) => keyOf[a] - keyOf[b])
      .slice(0, most)
  const least: number[] = []
  let worst = Infinity
  for (let i = 0; i < choices.length; i++) {
    const key = keyOf[choices[i]]
    if (key >= worst && least.length === most) continue
    let slot = Math.min(least.length, most - 1)
    for (; slot > 0 && keyOf[least[slot - 1]] > key; slot--) least[slot] = least[slot - 1]
    least[slot] = choices[i]
    worst = keyOf[least[least.length - 1]]
  }
  return least
}
