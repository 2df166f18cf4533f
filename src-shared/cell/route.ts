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

/** Where a joint move stops on its way around something. */
export interface Detour {
  /** Which of the cycle's transfers, from 0. There is one to each visit, to each tool change, and home. */
  transfer: number
  vias: readonly Joints[]
}

/** An operation that is left out because no way to it was found, with one of the transfers that were tried. */
export interface Stranding {
  operation: number
  /** The operation that the transfer leaves, which may be the same one. Null for home, or where its tool is mounted. */
  after: number | null
  from: Joints
  to: Joints
}

/** All that a solution of a cell decides. It means the same without the task that it was found on. */
export interface Route {
  visits: Visit[]
  detours: Detour[]
  strandings: Stranding[]
}

/** A solution is rows of five numbers and the joints. The second is a visit's stage, or else one of these. */
const [VIA, STRANDED_FROM, STRANDED_TO] = [-1, -2, -3]
const HEAD = 5

export const solutionOf = ({ visits, detours, strandings }: Route): Solution => [
  ...visits.flatMap(({ operation, stage, entry, spin, reversed, joints }) => [
    ...[operation, stage, entry, spin, Number(reversed)],
    ...joints,
  ]),
  ...detours.flatMap(({ transfer, vias }) => vias.flatMap((via) => [transfer, VIA, 0, 0, 0, ...via])),
  ...strandings.flatMap(({ operation, after, from, to }) => [
    ...[after ?? -1, STRANDED_FROM, 0, 0, 0, ...from],
    ...[operation, STRANDED_TO, 0, 0, 0, ...to],
  ]),
]

export function routeOf(solution: Solution, jointCount: number): Route {
  const width = HEAD + jointCount
  const rows = Array.from({ length: solution.length / width }, (_, i): Visit => {
    const [operation, stage, entry, spin, reversed, ...joints] = solution.slice(i * width, (i + 1) * width)
    return { operation, stage, entry, spin, reversed: reversed === 1, joints }
  })
  const vias = Map.groupBy(
    rows.filter(({ stage }) => stage === VIA),
    ({ operation }) => operation,
  )
  return {
    visits: rows.filter(({ stage }) => stage >= 0),
    detours: [...vias].map(([transfer, own]) => ({ transfer, vias: own.map(({ joints }) => joints) })),
    strandings: rows.flatMap(({ operation, stage, joints: to }, i) => {
      if (stage !== STRANDED_TO) return []
      const { operation: after, joints: from } = rows[i - 1]
      return { operation, after: after < 0 ? null : after, from, to }
    }),
  }
}
