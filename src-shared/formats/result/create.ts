import { formatDiagnostic, isError, type Diagnostic } from '../../input/diagnostic'
import { describeFaults } from '../../search/fault'
import type { Outcome } from '../../search/job'
import { checkSequence, type PricedSequence, type PricedStep } from '../../task/check'
import { totalOf } from '../../task/costs'
import { IdMap } from '../../task/id-map'
import { endDepot, FINISH_MOTION_ID, START_MOTION_ID, type Config, type Task } from '../../task/model'

export type ResultConfig = {
  ID: number
  Name: string | null
  Configuration: number[]
  Resource: { ID: number }
}

/** `Reversed` is the only sign of direction for motion 0, whose ID cannot be negated. */
export type ResultMotion = { ID: number; Name: string | null; Reversed: boolean; Configs: ResultConfig[] }

/** A result with ProSeqqo's keys, which other programs read, followed by our own. */
export type TaskResult = {
  Created: string
  FullTime: string
  SolverTime: string
  PreSolverTime: string
  /** Between the two depots' IDs. Empty if there is no solution. */
  MotionIDs: number[]
  /** The cost inside each motion plus the step to the next, so one fewer than MotionIDs. */
  MotionCosts: number[]
  CostSum: number
  /** 1 solved, 2 no solution exists, 3 none found in time, 4 invalid task. */
  StatusCode: 1 | 2 | 3 | 4
  StatusMessage: string
  Algorithm: string
  Seed: number
  Optimal: boolean
  LowerBound: number | null
  CostSplit: { Travel: number; Work: number; IdlePenalty: number; Changeover: number } | null
  MotionResult: ResultMotion[]
  ConfigResult: ResultConfig[]
}

/** A result that no run of ours stands behind: that of an invalid task, or one read from a file. */
export type LooseResult = {
  [Key in keyof TaskResult]: TaskResult[Key] | (TaskResult[Key] extends unknown[] ? never : null)
}

export interface RunFacts {
  algorithm: string
  seed: number
  /** A date, milliseconds since 1970, or ISO 8601 text. */
  created: Date | number | string
}

export type Ending = Pick<Outcome, 'stopReason' | 'solution' | 'bound' | 'conflict' | 'elapsed' | 'faults'>

/** .NET's TimeSpan text, which counts ticks of 100 ns and puts days in front. */
function timeSpan(milliseconds: number): string {
  const ticks = Math.round(Math.max(0, milliseconds) * 1e4)
  const seconds = Math.floor(ticks / 1e7)
  const days = Math.floor(seconds / 86400)
  const clock = new Date(seconds * 1000).toISOString().slice(11, 19)
  return `${days > 0 ? `${days}.` : ''}${clock}.${String(ticks % 1e7).padStart(7, '0')}`
}

export function statusOf({
  solution,
  stopReason,
  conflict,
  faults,
}: Ending): Pick<TaskResult, 'StatusCode' | 'StatusMessage'> {
  if (solution && faults) return { StatusCode: 1, StatusMessage: `Solved. ${describeFaults(faults, true)}` }
  if (solution)
    return {
      StatusCode: 1,
      StatusMessage: stopReason === 'optimal' ? 'Solved, and proven optimal.' : 'Solved.',
    }
  if (stopReason === 'infeasible')
    return { StatusCode: 2, StatusMessage: ['No solution exists.', ...conflict].join(' ') }
  return { StatusCode: 3, StatusMessage: 'No solution was found before the search stopped.' }
}

/** The result of a run. Costs come from `checkSequence`, never from the algorithm. */
export function createResult(
  task: Task,
  outcome: Ending,
  { algorithm, seed, created }: RunFacts,
): TaskResult {
  const priced = outcome.solution && checkSequence(task, outcome.solution)
  if (priced && !priced.valid)
    throw new Error(`${algorithm} returned an invalid sequence: ${priced.violations[0]}`)
  const motions = priced ? resultMotions(task, priced.steps) : []
  const optimal = priced !== null && outcome.stopReason === 'optimal'
  return {
    Created: new Date(created).toISOString(),
    FullTime: timeSpan(outcome.elapsed),
    SolverTime: timeSpan(outcome.elapsed),
    PreSolverTime: timeSpan(0),
    MotionIDs: motions.map(({ ID }) => ID),
    MotionCosts: priced ? motionCosts(priced) : [],
    CostSum: priced?.cost ?? 0,
    ...statusOf(outcome),
    Algorithm: algorithm,
    Seed: seed,
    Optimal: optimal,
    LowerBound: optimal ? priced.cost : Number.isFinite(outcome.bound) ? outcome.bound : null,
    CostSplit: priced && {
      Travel: priced.split.travel,
      Work: priced.split.work,
      IdlePenalty: priced.split.idlePenalty,
      Changeover: priced.split.changeover,
    },
    MotionResult: motions,
    ConfigResult: motions.flatMap(({ Configs }) => Configs),
  }
}

/** Tells a program that reads only the result why there is none. */
export function invalidTaskResult(diagnostics: Diagnostic[], created: RunFacts['created']): LooseResult {
  return {
    Created: new Date(created).toISOString(),
    FullTime: timeSpan(0),
    SolverTime: timeSpan(0),
    PreSolverTime: timeSpan(0),
    MotionIDs: [],
    MotionCosts: [],
    CostSum: 0,
    StatusCode: 4,
    StatusMessage: ['The task is invalid.', ...diagnostics.filter(isError).map(formatDiagnostic)].join(' '),
    Algorithm: null,
    Seed: null,
    Optimal: false,
    LowerBound: null,
    CostSplit: null,
    MotionResult: [],
    ConfigResult: [],
  }
}

function motionCosts({ steps, closing }: PricedSequence): number[] {
  const onward = steps.map(({ inside }, i) => totalOf(inside) + totalOf(steps[i + 1]?.approach ?? closing))
  return [totalOf(steps[0].approach), ...onward]
}

const resultConfig = ({ id, name, position, resource }: Config): ResultConfig => ({
  ID: id,
  Name: name || null,
  Configuration: position,
  Resource: { ID: resource ?? 0 },
})

function resultMotions(task: Task, steps: PricedStep[]): ResultMotion[] {
  const rows = IdMap.of(task.configs)
  const configOf = (id: number): Config => task.configs[rows.get(id)]
  const depot = (ID: number, config: number | null): ResultMotion => {
    const Name = ID === START_MOTION_ID ? 'VirtualStartDepot' : 'VirtualFinishDepot'
    const place = config === null ? { id: ID, name: Name, position: [], resource: -1 } : configOf(config)
    return { ID, Name, Reversed: false, Configs: [resultConfig(place)] }
  }
  return [
    depot(START_MOTION_ID, task.startDepot),
    ...steps.map(({ motion, reversed, configs: visited }) => ({
      ID: reversed ? 0 - motion.id : motion.id,
      Name: reversed ? `${motion.name}_Reverse` : motion.name || null,
      Reversed: reversed,
      Configs: visited.map((id) => resultConfig(configOf(id))),
    })),
    depot(task.cyclic ? START_MOTION_ID : FINISH_MOTION_ID, endDepot(task)),
  ]
}
