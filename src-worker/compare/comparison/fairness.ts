import type { ComparisonSettings } from '@shared/compare/comparison'
import { describeTime } from '@shared/compare/wording'
import { plural } from '@shared/display'
import { warning, type Diagnostic } from '@shared/input/diagnostic'
import type { RunHistory } from '../run-history'
import { extent } from '../statistics/quantiles'
import type { Contest } from './contest'

/** Runs that are longer than their rivals' by more than this factor get a warning. */
const FAIR_RATIO = 1.5

type TitleOf = (name: string) => string
type Allowed = { name: string; amount: number }

/** On the first problem where they differ: the algorithms that were allowed the least of something, and the most. */
function unequal(
  contests: Contest[],
  amountOf: (allowance: NonNullable<RunHistory['allowance']>) => number,
): { problem: string; least: Allowed; most: Allowed } | null {
  for (const { entrants, yardstick } of contests) {
    const allowed = [...entrants].flatMap(([name, { set }]) => {
      const amounts = set.runs.flatMap(({ allowance }) => (allowance ? amountOf(allowance) : []))
      return amounts.length > 0 ? { name, amount: extent(amounts)[1] } : []
    })
    const [least, most] = [0, -1].map((end) => allowed.toSorted((a, b) => a.amount - b.amount || 0).at(end))
    if (least && most && least.amount < most.amount) return { problem: yardstick.problem.title, least, most }
  }
  return null
}

function checkTimeLimits(
  contests: Contest[],
  { clock, budget }: ComparisonSettings,
  titleOf: TitleOf,
): Diagnostic | null {
  // Past the budget, a longer limit is of no use.
  const cap = clock === 'seconds' ? (budget ?? Infinity) : Infinity
  const found = unequal(contests, ({ seconds }) => Math.min(seconds ?? Infinity, cap))
  if (!found) return null
  const { problem, least, most } = found
  const shorter = describeTime(least.amount, 'seconds')
  const longer =
    most.amount === Infinity
      ? 'none'
      : most.amount === cap
        ? 'a longer one'
        : describeTime(most.amount, 'seconds')
  return warning(
    `On ${problem}, ${titleOf(least.name)} had a time limit of ${shorter}, but ${titleOf(most.name)} had ${longer}.`,
    `Set a budget of ${shorter} to compare them at equal effort.`,
  )
}

function checkThreads(contests: Contest[], titleOf: TitleOf): Diagnostic | null {
  const found = unequal(contests, ({ threads }) => threads)
  if (!found) return null
  const { problem, least, most } = found
  return warning(
    `On ${problem}, ${titleOf(least.name)} ran on ${plural(least.amount, 'thread')}, but ${titleOf(most.name)} on ${most.amount}.`,
    'Give them the same number, as an experiment does.',
  )
}

/** The leader may have run longer than a rival that was cut off, and that alone may explain its lead. */
function checkLengths(
  contests: Contest[],
  leader: string,
  { clock, budget }: ComparisonSettings,
  titleOf: TitleOf,
): Diagnostic | null {
  for (const { entrants, yardstick } of contests) {
    const ahead = entrants.get(leader)
    if (!ahead) continue
    const [, allowed] = extent(ahead.set.lengths)
    for (const [name, { set, ascendingScores }] of entrants) {
      const [, stopped] = extent(set.lengths)
      const done = ascendingScores.at(-1)! < yardstick.finalLevel || set.runs.every((run) => run.completed)
      if (done || allowed <= FAIR_RATIO * stopped) continue
      return warning(
        `On ${set.problem.title}, ${titleOf(name)} stopped after ${describeTime(stopped, clock)}, but ${titleOf(leader)} ran for ${describeTime(allowed, clock)}.`,
        budget === null ? 'Set a budget to compare them at equal effort.' : undefined,
      )
    }
  }
  return null
}

/** Says where the algorithms did not have the same chance. */
export const checkFairness = (
  contests: Contest[],
  leader: string | null,
  settings: ComparisonSettings,
  titleOf: TitleOf,
): Diagnostic[] =>
  [
    checkTimeLimits(contests, settings, titleOf) ??
      (leader === null ? null : checkLengths(contests, leader, settings, titleOf)),
    checkThreads(contests, titleOf),
  ].filter((found) => found !== null)
