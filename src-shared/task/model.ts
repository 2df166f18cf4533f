/** The task language's own six, then the rounded ones that TSPLIB files need. */
export const DISTANCE_FUNCTIONS = [
  'Euclidean',
  'Max',
  'Manhattan',
  'TrapezoidTime',
  'TrapezoidTimeWithTieBreaker',
  'Matrix',
  'RoundedEuclidean',
  'CeilingEuclidean',
  'PseudoEuclidean',
  'RoundedManhattan',
  'RoundedMax',
  'Geographic',
  'GeographicMetres',
] as const
export type DistanceFunction = (typeof DISTANCE_FUNCTIONS)[number]

/** LocalSearchStrategy names and the algorithm that each picks. */
export const STRATEGY_ALGORITHMS = {
  Automatic: 'automatic',
  GreedyDescent: 'greedy-descent',
  GuidedLocalSearch: 'guided-local-search',
  SimulatedAnnealing: 'simulated-annealing',
  TabuSearch: 'tabu-search',
  ObjectiveTabuSearch: 'objective-tabu-search',
} as const
export type Strategy = keyof typeof STRATEGY_ALGORITHMS

/** The MotionIDs that stand for the two ends of a sequence in a result. No real motion may have them. */
export const START_MOTION_ID = 9999999
export const FINISH_MOTION_ID = 8888888

export interface Config {
  id: number
  /** Coordinates or joint values. A matrix task has none, or has them only for drawing. */
  position: number[]
  name: string
  /** Null counts as resource 0. */
  resource: number | null
}

/** One row of the hierarchy: process → alternative → task → motion. */
export interface Motion {
  process: number
  /** Local to its process. */
  alternative: number
  /** Local to its alternative. Tasks run in ascending order. */
  task: number
  /** Global, and never negative. */
  id: number
  configs: number[]
  /** Null follows the task's `bidirectionalByDefault`. */
  bidirectional: boolean | null
  name: string
  /** Only in a task that is derived from a cell, and in no file: its cost, in place of its length. */
  duration?: number
}

export interface Precedence {
  before: number
  after: number
}

/** Replaces the distance between two configurations. Of several for one pair, the last counts. */
export interface Override {
  from: number
  to: number
  cost: number
  bidirectional: boolean
}

export interface ChangeoverMatrix {
  resources: number[]
  names: string[]
  costs: number[][]
}

/** A whole sequencing task as plain JSON data. Treat it as immutable: an edit makes a new one. */
export interface Task {
  cyclic: boolean
  /** ConfigIDs. */
  startDepot: number | null
  finishDepot: number | null

  configs: Config[]
  motions: Motion[]
  bidirectionalByDefault: boolean
  processPrecedences: Precedence[]
  /** Each binds only if both of its motions are chosen, in either direction. */
  motionPrecedences: Precedence[]

  distanceFunction: DistanceFunction
  /** Rows and columns follow `configs`. Empty unless the distance function is Matrix. */
  costMatrix: number[][]
  trapezoidSpeed: number[]
  trapezoidAcceleration: number[]
  overrides: Override[]
  idlePenalty: number
  addMotionLength: boolean
  addInMotionChangeover: boolean

  changeover: 'None' | 'Constant' | 'Matrix'
  changeoverFunction: 'Add' | 'Max'
  changeoverConstant: number
  changeoverMatrix: ChangeoverMatrix

  strategy: Strategy
  /** Milliseconds; 0 searches until it stalls or is proven optimal. */
  timeLimit: number
  useMip: boolean
  useShortcuts: boolean
  validate: boolean

  /** Only in a task that is derived from a cell, and in no file: TrapezoidTime with all joints in step. */
  inStep?: boolean
  /** Likewise: the ConfigID through which every leg between two resources goes. */
  changeoverAt?: number

  /** Facts that no cost depends on, such as `Units` or the robot that poses were solved for. */
  annotations: Record<string, string>
}

export function createTask(fields: Partial<Task> = {}): Task {
  return {
    cyclic: false,
    startDepot: null,
    finishDepot: null,
    configs: [],
    motions: [],
    bidirectionalByDefault: false,
    processPrecedences: [],
    motionPrecedences: [],
    distanceFunction: 'Euclidean',
    costMatrix: [],
    trapezoidSpeed: [],
    trapezoidAcceleration: [],
    overrides: [],
    idlePenalty: 0,
    addMotionLength: false,
    addInMotionChangeover: false,
    changeover: 'None',
    changeoverFunction: 'Add',
    changeoverConstant: 0,
    changeoverMatrix: { resources: [], names: [], costs: [] },
    strategy: 'Automatic',
    timeLimit: 0,
    useMip: false,
    useShortcuts: false,
    validate: false,
    annotations: {},
    ...fields,
  }
}

export const isBidirectional = (task: Task, motion: Motion): boolean =>
  motion.bidirectional ?? task.bidirectionalByDefault

/** The ConfigID at which a sequence must end, if any. */
export const endDepot = (task: Task): number | null => (task.cyclic ? task.startDepot : task.finishDepot)

/** A cyclic task without a depot steps from its last motion back to its first. */
export const isClosedLoop = (task: Task): boolean => task.cyclic && task.startDepot === null

export const usesTrapezoid = (task: Pick<Task, 'distanceFunction'>): boolean =>
  task.distanceFunction.startsWith('Trapezoid')
