import type { Diagnostic } from '../input/diagnostic'
import type { Parameters } from '../search/description'

export const CLOCKS = ['evaluations', 'seconds'] as const
export type Clock = (typeof CLOCKS)[number]

/** Whose definition of the expected running time applies: cocopp's or IOHanalyzer's. */
export const CONVENTIONS = ['coco', 'ioh'] as const
export type Convention = (typeof CONVENTIONS)[number]

/** A difference counts as shown when its corrected p-value is at most this. */
export const SIGNIFICANCE = 0.05

/** A run of the project's own, or one that was imported into it. */
export interface RunRef {
  kind: 'run' | 'imported'
  id: number
}

/** A number that may be undefined or infinite, neither of which JSON can hold. */
export type Finite = number | null
/** Two-sided, at 95%. */
export type Bounds = [low: Finite, high: Finite]

export interface ComparedProblem {
  /** Runs are pooled only if their keys are equal. Each revision of a task has its own. */
  key: string
  title: string
  /** The problems that differ from it in size only, or the like ones of a project. */
  family: string
  /** Empty for a project's own problems. */
  suite: string
  /** A suite function's number, or else the problem's name. */
  function: string
  dimension: number
  maximize: boolean
  /**
   * How errors are measured. With `precision`, values are themselves distances from the optimum.
   * With `gap`, an error is the share by which a value is worse than the best known.
   */
  scale: 'precision' | 'gap'
  /** What its values are, such as "cost", and their unit if it is known. */
  quantity: string
  unit: string
}

export interface ComparisonSettings {
  clock: Clock
  /** In the clock's unit. Null takes every run to its end. */
  budget: number | null
  convention: Convention
  /** The errors at which a run counts as a success, on problems of either scale. */
  precision: number
  gap: number
  /** Whether the runtime distributions simulate restarts of failed runs. */
  restarts: boolean
}

export interface Conclusion {
  sentence: string
  /** The figures behind it, and what to do if they do not suffice. */
  evidence: string
  leader: string | null
  /** Whether the leader is significantly better than every other algorithm. */
  conclusive: boolean
}

/** A line of the leaderboard. */
export interface Standing {
  name: string
  /** For people, where `name` is for programs. */
  title: string
  /** Its index in the palette. */
  color: number
  runs: number
  /** The problems on which it has a rival, and those of them on which none ranks higher. */
  problems: number
  firsts: number
  /** The chance that a run of it beats one of a random rival on the same problem. */
  winChance: Finite
  successRate: number
  successBounds: Bounds
}

/** The rank-sum test of two algorithms, over all problems that both ran. */
export interface Duel {
  /** Indices into `algorithms`; `first` is the lower. */
  first: number
  second: number
  /** The chance that a run of the first beats one of the second, ties counting half. */
  effect: number
  effectBounds: Bounds
  p: number
  /** With Holm's correction over all duels. */
  adjustedP: number
  problems: number
  /** The problems on which the first mostly wins, and those on which it mostly loses. */
  wins: number
  losses: number
}

/** Friedman's test over the problems that every algorithm ran. Its lists follow `algorithms`. */
export interface RankAgreement {
  problems: number
  statistic: number
  degrees: number
  p: number
  concordance: number
  meanRanks: number[]
  againstBest: number[]
}

/** How one algorithm did on one problem within the budget. */
export interface AlgorithmScore {
  algorithm: number
  runs: number
  /** The longest of them, in the clock's unit. */
  longest: number
  rank: number
  best: Finite
  median: Finite
  medianBounds: Bounds
  /** The run in the middle, to which charts lead. */
  medianRun: RunRef | null
  medianError: Finite
  /** The median time to the optimum or the best known value. */
  medianSolveTime: Finite
  successes: number
  ert: Finite
}

export interface ProblemResults extends ComparedProblem {
  bestKnown: Finite
  /** The value that counts as a success. */
  target: number
  results: AlgorithmScore[]
}

/** The median and quartiles over the runs, at each time of a grid. */
export interface Band {
  lower: Finite[]
  median: Finite[]
  upper: Finite[]
}

export interface RunResult {
  ref: RunRef | null
  value: Finite
  /** Only those that differ between the problem's runs. */
  parameters?: Parameters
}

export interface AlgorithmDetail {
  algorithm: number
  /** Best first. */
  runs: RunResult[]
  /** The least value, the quartiles and the greatest, of the runs that have one. */
  box: Finite[]
  convergence: Band
  /** For each level. */
  ert: Finite[]
  /** Of the ERT to the problem's target. */
  ertBounds: Bounds
  /** For each level and each of `coarseTimes`, the share of runs that are there by then. */
  attainment: number[][]
  /** At each of `trackedTimes`. */
  tracked: Record<string, Band>
}

/** The share of (problem, target, run) triples that each algorithm has solved by each time. */
export interface Ecdf {
  title: string
  problems: string[]
  times: number[]
  curves: { algorithm: number; shares: number[] }[]
}

/** What the charts of one problem draw. */
export interface ProblemDetail {
  problem: ProblemResults
  times: number[]
  coarseTimes: number[]
  /** Always in evaluations. */
  trackedTimes: number[]
  /** Errors, easiest first. */
  levels: number[]
  /** The parameters that differ between runs. */
  parameters: string[]
  ecdf: Ecdf
  algorithms: AlgorithmDetail[]
}

/** All that the window and the reports show about a selection of runs, as plain JSON data. */
export interface Comparison {
  settings: ComparisonSettings
  runs: number
  /** Whether every run kept time, so that the clock can be seconds. */
  timed: boolean
  /** The longest run, in the clock's unit. */
  longest: number
  verdict: Conclusion
  /** Best first. Everywhere else an algorithm is an index into this list. */
  algorithms: Standing[]
  duels: Duel[]
  friedman: RankAgreement | null
  problems: ProblemResults[]
  /** Over several problems: one for each suite and dimension, and one for the project's own problems. */
  ecdfs: Ecdf[]
  /** Of the problems that were asked for. */
  details: ProblemDetail[]
  diagnostics: Diagnostic[]
}
