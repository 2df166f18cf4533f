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
import { extent, mean } from '../statistics/quantiles'
import { sampleSizeFor } from '../statistics/rank-sum'

type Facts = Pick<Comparison, 'settings' | 'algorithms' | 'duels' | 'problems'>

/** The results of the leader and its rival on a problem that both ran. */
interface Meeting {
  problem: ProblemResults
  own: AlgorithmScore
  other: AlgorithmScore
}

/** More runs than this are not worth suggesting. */
const MOST_RUNS = 1000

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
  const [{ name, successRate, runs }, ...others] = facts.algorithms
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

/** Sets the leader against its closest rival, preferring one that it has not been shown to beat. */
export function reachVerdict(facts: Facts): Conclusion {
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
  const own = facts.duels.filter(({ first }) => first === 0).sort((a, b) => a.effect - b.effect)
  if (own.length === 0) return withoutRival(facts)
  const open = own.find((duel) => !isWon(duel))
  const duel = open ?? own[0]
  const [leader, rival] = [algorithms[0].name, algorithms[duel.second].name]
  const met = meetings(facts, duel)
  const [fewest, most] = extent(met.flatMap((meeting) => [meeting.own.runs, meeting.other.runs]))
  const count = fewest === most ? `${plural(most, 'run')} each` : `${fewest} to ${most} runs each`
  const runs = `${count}${met.length > 1 ? ' per problem' : ''} ${most === 1 ? 'is' : 'are'}`
  const [, longest] = extent(met.flatMap((meeting) => [meeting.own.longest, meeting.other.longest]))
  // Two algorithms may have met on only some of the problems.
  const isPartial = met.length < facts.problems.length
  const where = isPartial && met.length === 1 ? ` on ${met[0].problem.title}` : ''
  const within = `Within ${describeTime(settings.budget ?? longest, settings.clock)}${where}`
  const p = `p ${duel.adjustedP < 0.001 ? '' : '= '}${formatP(duel.adjustedP)}`
  const evidence = `In ${formatPercent(duel.effect)} of pairings, a run of ${leader} beats one of ${rival} (95% interval ${formatBounds(duel.effectBounds, formatPercent)}; ${p}).`

  const beaten = own.filter(isWon).length
  const others =
    beaten > 0 ? ` ${leader} is significantly better than ${beaten} of the ${own.length} others.` : ''
  if (duel.effect <= 0.5 + 1e-9) {
    const sentence = `${within}, ${leader} and ${rival} share the lead, and ${runs} not enough to part them.`
    const cycle = `${within}, ${leader} does best overall, but ${rival} beats it when the two are set side by side.`
    return {
      sentence: duel.adjustedP > SIGNIFICANCE ? sentence : cycle,
      evidence: evidence + others,
      leader: null,
      conclusive: false,
    }
  }
  const ahead = `${within}, ${leader} is ahead of ${rival}${margin(met, duel, isPartial)}`
  if (open) {
    return {
      sentence: `${ahead}, but ${runs} too few to be sure.`,
      evidence: `${evidence} ${advice(duel, most)}${others}`,
      leader,
      conclusive: false,
    }
  }
  const unmet = algorithms.length - 1 - own.length
  let rest = own.length > 1 ? ' Its lead over the others is significant too.' : ''
  if (unmet > 0) rest = ` It has no problem in common with ${unmet} of the others.`
  return {
    sentence: `${ahead}, and ${runs} enough to tell.`,
    evidence: evidence + rest,
    leader,
    conclusive: unmet === 0,
  }
}
