import type { Diagnostic } from '../input/diagnostic'
import { formatNumber } from '../display'
import type { Finite } from './comparison'
import type { TextTable } from './tables'

/** The 13 indicators of search behaviour, under the keys of the behaviouralbenchmark package. */
export const INDICATORS = {
  DRoC_A: ['DRoC type A', 'Change of diversity per iteration, before its knee'],
  ERT_Diversity: ['ERT diversity', 'Iteration of the knee in diversity'],
  Critical_Diversity: ['Critical diversity', 'Fitted diversity at its knee'],
  Critical_Fitness: ['Critical fitness', 'Fitted best value at its knee'],
  MRoC_B: ['MRoC type B', 'Change of mobility per iteration, after its knee'],
  Critical_Mobility: ['Critical mobility', 'Fitted mobility at its knee'],
  ntotal_star: ['ntotal*', 'Locations visited'],
  nshared_star: ['nshared*', 'Locations visited by more than one individual'],
  MID: ['Mean ID', 'Mean number of groups as weak interactions are dropped'],
  MGC: ['Mean GC', 'Mean share of the population in the largest group'],
  SNID: ['SNID', 'Weighted degree of the individual that found the result'],
  EXPLORE_percent: ['EXPLORE%', 'Mean diversity, in percent of the greatest'],
  INFEASIBLE_percent: ['INFEASIBLE%', 'Mean percentage of infeasible individuals'],
} as const

/** Null where the data for an indicator are missing. */
export type Indicators = Record<keyof typeof INDICATORS, Finite>

export type Point = [iteration: number, value: number]

export const FITTED_SERIES = ['diversity', 'fitness', 'mobility'] as const

export interface FittedCurve {
  series: (typeof FITTED_SERIES)[number]
  points: Point[]
  /** The start, the knee and the end of the broken line. */
  line: Point[]
}

export interface TrajectoryNetwork {
  /** `step` is the number of moves before an individual first came here. */
  nodes: { location: string; step: number; fitness: Finite; visitors: number }[]
  /** Indices into `nodes`. */
  edges: [from: number, to: number][]
}

export interface InteractionNetwork {
  size: number
  /** The individual that found the result. */
  solution: Finite
  edges: [a: number, b: number, weight: number][]
}

/** How the population of one run behaved. */
export interface Behaviour {
  indicators: Indicators
  curves: FittedCurve[]
  trajectories: TrajectoryNetwork | null
  interactions: InteractionNetwork | null
  diagnostics: Diagnostic[]
}

/** The indicators of some runs, side by side. */
export function indicatorTable(runs: { title: string; indicators: Indicators }[]): TextTable {
  return {
    title: 'Behaviour indicators',
    columns: [
      { title: 'Indicator', numeric: false },
      { title: 'Meaning', numeric: false },
      ...runs.map(({ title }) => ({ title, numeric: true })),
    ],
    rows: Object.entries(INDICATORS).map(([key, words]) => [
      ...words,
      ...runs.map(({ indicators }) => formatNumber(indicators[key as keyof Indicators], 4)),
    ]),
  }
}
