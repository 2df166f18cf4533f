/** When a row is logged. A list of triggers means any of them. */
export type TriggerSpec =
  | 'always'
  | 'improvement'
  | 'violation'
  | 'schedule'
  | { deltaImprovement: number }
  | { at: number[] }
  | { each: number; start?: number }
  | { during: [number, number][] }
  | { any: TriggerSpec[] }
  | { all: TriggerSpec[] }

export const TRIGGER_HINT =
  'Use "always", "improvement", "violation", "schedule", { "deltaImprovement": 0.1 }, { "at": [1, 10] }, { "each": 10 }, ' +
  '{ "during": [[5, 8]] }, { "any": […] } or { "all": […] }.'

export const DEFAULT_TRIGGERS: TriggerSpec[] = ['improvement', 'schedule']

/** What can be logged of any run, beside the parameters that its algorithm tracks. */
export const PROPERTY_NAMES = [
  'raw_y',
  'raw_y_best',
  'transformed_y',
  'transformed_y_best',
  'current_y',
  'current_y_best',
  'violation',
  'penalty',
] as const

/** The property that stands for all coordinates of the evaluated point. */
export const POSITION = 'position'

/** What a run records beyond its improvements. */
export interface LogRequest {
  /** Properties and algorithm parameters, by name. */
  track?: string[]
  /** When `track` is read. */
  triggers?: TriggerSpec[]
  behaviour?: boolean
}

/** A table with one row for each firing of the triggers, held column by column. */
export interface TrackedLog {
  evaluations: number[]
  values: Record<string, (number | null)[]>
  positions?: number[][]
  /** Set when the run went on after the table was full. */
  truncated?: true
}

export type Transition = [
  individual: number,
  fitness1: number,
  location1: string,
  fitness2: number,
  location2: string,
]

/** How a population moved. Values are in the problem's own sense. */
export interface BehaviourLog {
  iterations: number
  size: number
  bestValue: number
  /** The individual that found the best value. */
  bestIndex: number
  /** These three have one entry per iteration. */
  diversity: number[]
  fitness: number[]
  /** Percent of the population. */
  infeasible: number[]
  mobility: [iteration: number, distance: number][]
  moves: Transition[]
  /** How often individual i drew on j, at i · size + j. */
  interactions: number[]
  /** Set when the run went on after `moves` was full. */
  truncated?: true
}

export interface RunLog {
  tracked?: TrackedLog
  behaviour?: BehaviourLog
}
