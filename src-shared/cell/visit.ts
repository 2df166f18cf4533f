import type { Joints } from '../robot/arm'
import type { Solution } from '../search/job'

/** One way in, some work, and a way out. An operation has one visit, or two for a pick and its place. */
export interface Visit {
  operation: number
  /** 1 for a place, else 0. */
  stage: number
  /** The pose at which a closed path is entered, else 0. */
  entry: number
  /** Which of the recipe's turns about the tool axis. */
  spin: number
  reversed: boolean
  /** At the first pose, as the path is listed. The rest of the arm's course follows from them. */
  joints: Joints
}

const HEAD = 5

/** A cell's solution is its visits in order. It means the same without the task that it was found on. */
export const solutionOf = (visits: Visit[]): Solution =>
  visits.flatMap(({ operation, stage, entry, spin, reversed, joints }) => [
    ...[operation, stage, entry, spin, Number(reversed)],
    ...joints,
  ])

export function visitsOf(solution: Solution, jointCount: number): Visit[] {
  const width = HEAD + jointCount
  return Array.from({ length: solution.length / width }, (_, i) => {
    const [operation, stage, entry, spin, reversed, ...joints] = solution.slice(i * width, (i + 1) * width)
    return { operation, stage, entry, spin, reversed: reversed === 1, joints }
  })
}
