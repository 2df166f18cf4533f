import type { ImportLog } from '../formats/import-log'
import type { Precedence } from '../task/model'
import { hasFewPairs, withGroupOrder, withinRanks } from './group-order'
import { nestingOf, ranksOf, type Work } from './work'

/** The order that the work asks for, by the names that its operations and groups have in the cell. */
export function cellPrecedences(
  work: Work,
  names: string[],
  groupNames: Map<string, string>,
  log: ImportLog,
): string[][] {
  const named = (rules: Precedence[]): string[][] =>
    rules.map(({ before, after }) => [names[before], names[after]])
  const nested = nestingOf(work, log)
  if (!work.settings.ordered) return named(nested)
  const ranks = ranksOf(work)
  if (!hasFewPairs(ranks)) return named(withGroupOrder(ranks, nested, log))

  const included = work.groups.filter((group) => group.included)
  const tiers = [...Map.groupBy(included, (group) => group.rank).values()].map((tier) =>
    tier.map(({ name }) => groupNames.get(name)!),
  )
  const between = tiers
    .slice(1)
    .flatMap((later, i) => tiers[i].flatMap((before) => later.map((after) => [before, after])))
  return [...between, ...named(withinRanks(ranks, nested, log))]
}
