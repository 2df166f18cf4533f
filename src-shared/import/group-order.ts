import { formatNumber } from '../display'
import type { ImportLog } from '../formats/import-log'
import type { Precedence } from '../task/model'

/** Rules between two neighbouring groups, beyond which they go through one operation. */
const MOST_PAIRS = 50_000

const byRank = (ranks: number[]): number[][] =>
  [...Map.groupBy(ranks.keys(), (i) => ranks[i])].sort(([a], [b]) => a - b).map(([, members]) => members)

/** Whether every operation can have a rule of its own for each one of the next rank. */
export const hasFewPairs = (ranks: number[]): boolean =>
  byRank(ranks).every((members, i, all) => members.length * (all[i + 1]?.length ?? 0) <= MOST_PAIRS)

/** The rules for inner contours that the order of the ranks leaves standing. */
export function withinRanks(ranks: number[], nested: Precedence[], log: ImportLog): Precedence[] {
  const against = nested.filter(({ before, after }) => ranks[before] > ranks[after]).length
  if (against > 0) {
    log.warn(
      `The order of the groups puts ${formatNumber(against)} of the inner contours after the one around them.`,
      'List the group of the outlines last.',
    )
  }
  return nested.filter(({ before, after }) => ranks[before] === ranks[after])
}

/**
 * Adds the rules that finish each rank before the next to the rules for inner contours. All are pairs of
 * indexes into `ranks`.
 */
export function withGroupOrder(ranks: number[], nested: Precedence[], log: ImportLog): Precedence[] {
  const within = withinRanks(ranks, nested, log)
  const inner = new Set(within.map(({ before }) => before))
  const groups = byRank(ranks)

  const between = groups.slice(1).flatMap((later, i) => {
    const earlier = groups[i].filter((member) => !inner.has(member))
    const pairs = (firsts: number[], seconds: number[]): Precedence[] =>
      firsts.flatMap((before) => seconds.map((after) => ({ before, after })))
    if (earlier.length * later.length <= MOST_PAIRS) return pairs(earlier, later)
    log.warn('Some groups are so large that, to keep their order, each ends with its last entry in the file.')
    const last = earlier.slice(-1)
    return [...pairs(earlier.slice(0, -1), last), ...pairs(last, later)]
  })
  return [...within, ...between]
}
