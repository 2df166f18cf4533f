import {
  SIGNIFICANCE,
  type Comparison,
  type Duel,
  type ProblemResults,
  type AlgorithmScore,
  type Conclusion,
} from '@shared/compare/comparison'
import { describeTarget, describeTime, formatBounds, formatP } from '@shared/compare/wording'
import { formatNumber, formatPercent, plural } from '@shared/display'
import type { RunHistory } from '../run-history'
import { extent, mean } from '../statistics/quantiles'
import { sampleSizeFor } from '../statistics/rank-sum'
import type { Contest } from './contest'

type Facts = Pick<Comparison, 'settings' | 'algorithms' | 'duels' | 'problems'>

/** The results of the leader and its rival on a problem that both ran. */
interface Meeting {
  problem: ProblemResults
  own: AlgorithmScore
  other: AlgorithmScore
}

/** More runs than this are not worth suggesting. */
const MOST_RUNS = 1000
const MOST_NAMED = 5

const isLed = ({ effect }: Duel): boolean => effect > 0.5 + 1e-9
const isWon = ({ adjustedP, effect }: Duel): boolean => adjustedP <= SIGNIFICANCE && effect > 0.5

function meetings({ problems }: Facts, { first, second }: Duel): Meeting[] {
  return problems.flatMap((problem) => {
    const [own, other] = [first, second].map((index) =>
      problem.results.find(({ algorithm }) => algorithm === index),
    )
    return own && other ? [{ problem, own, other }] : []
  })
}

const times = (ratio: number): string => `${formatNumber(Number(ratio.toPrecision(2)))} times`

/** How much better the leader's median is, as a share of its rival's. NaN if either has none. */
function medianLead({ problem, own, other }: Meeting): number {
  if (own.median === null || !other.median) return NaN
  return ((problem.maximize ? -1 : 1) * (other.median - own.median)) / Math.abs(other.median)
}

function marginOnOne(meeting: Meeting, duel: Duel): string {
  const { problem, own, other } = meeting
  const goal = problem.scale === 'gap' ? `the best known ${problem.quantity}` : 'the optimum'
  if (own.median !== null && other.median === null) return ', which mostly has no solution by then'
  if (own.medianSolveTime && other.medianSolveTime) {
    const ratio = other.medianSolveTime / own.medianSolveTime
    if (ratio >= 1.05) return `, reaching ${goal} ${times(ratio)} as fast`
  } else if (problem.scale === 'gap') {
    const lead = medianLead(meeting)
    if (lead > 1e-9) return ` by ${formatPercent(lead)} in median ${problem.quantity}`
  } else if (own.medianSolveTime !== null) {
    return `, reaching ${goal} where the other stops ${formatNumber(other.median, 2)} short of it`
  } else if (own.median! > 0 && other.median! / own.median! >= 1.05) {
    return `, ending ${times(other.median! / own.median!)} as close to ${goal}`
  }
  return `, winning ${formatPercent(duel.effect)} of the time`
}

function margin(met: Meeting[], duel: Duel, isPartial: boolean): string {
  if (met.length === 1) return marginOnOne(met[0], duel)
  const record = ` on ${duel.wins} of ${met.length} ${isPartial ? 'shared ' : ''}problems`
  const lead = met.every(({ problem }) => problem.scale === 'gap') ? mean(met.map(medianLead)) : NaN
  if (!(lead > 1e-9)) return `${record}, winning ${formatPercent(duel.effect)} of the time`
  return `${record}, by ${formatPercent(lead)} in median ${met[0].problem.quantity} on average`
}

function advice(duel: Duel, runs: number): string {
  const needed = Math.ceil(sampleSizeFor(duel.effect) / duel.problems)
  if (needed > MOST_RUNS)
    return `A difference this small would take over ${formatNumber(MOST_RUNS)} runs of each to show.`
  const each = `runs of each${duel.problems > 1 ? ' on each problem' : ''}`
  return `If the difference is real, about ${Math.max(needed, 2 * runs)} ${each} should show it.`
}

function describeUnrivalled(facts: Facts): string {
  const [{ title: name, successRate, runs }, ...others] = facts.algorithms
  if (others.length > 0) return 'These algorithms have no problem in common, so none can be called better.'
  // A lone run is the best known, so its success says nothing.
  if (runs === facts.problems.length && facts.problems.some(({ scale }) => scale === 'gap'))
    return `Only ${name} was run, once${runs > 1 ? ' on each problem' : ''}, so there is nothing to compare.`
  return `Only ${name} was run, and ${formatPercent(successRate)} of its ${plural(runs, 'run')} came ${describeTarget(facts)}.`
}

const withoutRival = (facts: Facts): Conclusion => ({
  sentence: describeUnrivalled(facts),
  evidence: 'Run another algorithm on the same problem to compare them.',
  leader: null,
  conclusive: false,
})

/** The effort that the verdict is about: never more than was spent, and a time limit in place of its overrun. */
function describeEffort({ settings: { budget, clock } }: Facts, runs: RunHistory[]): string {
  const [, longest] = extent(runs.map(({ length }) => length[clock]!))
  if (budget !== null && budget <= longest) return `Within ${describeTime(budget, clock)}`
  const [least, most] = extent(runs.map(({ allowance }) => allowance?.seconds ?? Infinity))
  if (clock !== 'seconds' || longest < most) return `Within ${describeTime(longest, clock)}`
  return `Under ${least === most ? 'a limit of' : 'limits of up to'} ${describeTime(most, clock)}`
}

/** What is known of the leader's other rivals. */
function describeOthers({ algorithms }: Facts, others: Duel[]): string {
  const undecided = others.filter((duel) => !isWon(duel)).map(({ second }) => algorithms[second].title)
  const [beaten, unmet] = [others.length - undecided.length, algorithms.length - 2 - others.length]
  const more = undecided.length > MOST_NAMED ? ` and ${undecided.length - MOST_NAMED} more` : ''
  return [
    beaten > 0 &&
      `${algorithms[0].title} is significantly better than ${beaten < others.length ? `${beaten} of the ${others.length} others` : beaten > 1 ? `the ${beaten} others` : 'the third'}.`,
    undecided.length > 0 &&
      `Undecided: ${algorithms[0].title} against ${undecided.slice(0, MOST_NAMED).join('; ')}${more}.`,
    unmet > 0 && `It has no problem in common with ${unmet} of the others.`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** Sets the leader against the runner-up, unless another rival does as well as it or better when the two meet. */
export function reachVerdict(facts: Facts, contests: Contest[]): Conclusion {
  const { algorithms, settings } = facts
  if (facts.problems.every(({ results }) => results.every(({ best }) => best === null))) {
    const sentence = `No run found a solution${settings.budget ? ` within ${describeTime(settings.budget, settings.clock)}` : ''}.`
    return {
      sentence,
      evidence: 'Allow a larger budget, or check that one exists.',
      leader: null,
      conclusive: false,
    }
  }
  const own = facts.duels.filter(({ first }) => first === 0)
  if (own.length === 0) return withoutRival(facts)
  const [hardest] = own.toSorted((a, b) => a.effect - b.effect)
  const duel = isLed(hardest) ? own[0] : hardest
  const pair = [algorithms[0], algorithms[duel.second]]
  const [leader, rival] = pair.map(({ title }) => title)
  const met = meetings(facts, duel)
  const [fewest, most] = extent(met.flatMap((meeting) => [meeting.own.runs, meeting.other.runs]))
  const count = fewest === most ? `${plural(most, 'run')} each` : `${fewest} to ${most} runs each`
  const runs = `${count}${met.length > 1 ? ' per problem' : ''} ${most === 1 ? 'is' : 'are'}`
  const theirRuns = contests
    .filter(({ entrants }) => pair.every(({ name }) => entrants.has(name)))
    .flatMap(({ entrants }) => pair.flatMap(({ name }) => entrants.get(name)!.set.runs))
  // Two algorithms may have met on only some of the problems.
  const isPartial = met.length < facts.problems.length
  const within =
    describeEffort(facts, theirRuns) + (isPartial && met.length === 1 ? ` on ${met[0].problem.title}` : '')
  const p = `p ${duel.adjustedP < 0.001 ? '' : '= '}${formatP(duel.adjustedP)}`
  const evidence = [
    `In ${formatPercent(duel.effect)} of pairings, a run of ${leader} beats one of ${rival} (95% interval ${formatBounds(duel.effectBounds, formatPercent)}; ${p}).`,
    isLed(duel) && !isWon(duel) && advice(duel, most),
    describeOthers(
      facts,
      own.filter((other) => other !== duel),
    ),
  ]
    .filter(Boolean)
    .join(' ')

  if (!isLed(duel)) {
    const sentence = `${within}, ${leader} and ${rival} share the lead, and ${runs} not enough to part them.`
    const cycle = `${within}, ${leader} does best overall, but ${rival} beats it when the two are set side by side.`
    return {
      sentence: duel.adjustedP > SIGNIFICANCE ? sentence : cycle,
      evidence,
      leader: null,
      conclusive: false,
    }
  }
  const ahead = `${within}, ${leader} is ahead of ${rival}${margin(met, duel, isPartial)}`
  return {
    sentence: isWon(duel)
      ? `${ahead}, and ${runs} enough to tell.`
      : `${ahead}, but ${runs} too few to be sure.`,
    evidence,
    leader: algorithms[0].name,
    conclusive: own.length === algorithms.length - 1 && own.every(isWon),
  }
}
