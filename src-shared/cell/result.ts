import type { Data } from '../formats/document/node'
import { layOut } from '../formats/document/json-layout'
import {
  createResult,
  statusOf,
  type Ending,
  type ResultMotion,
  type RunFacts,
  type TaskResult,
} from '../formats/result/create'
import type { Joints } from '../robot/arm'
import type { Outcome } from '../search/job'
import { createTask, FINISH_MOTION_ID, START_MOTION_ID } from '../task/model'
import { detourTimeOf, type Cycle, type Segment } from './cycle'
import type { Cell } from './model'
import { firstJoints, lastJoints } from './playback'
import { routeOf } from './route'

export type ResultVisit = {
  Operation: string
  Stage: number
  Entry: number
  Spin: number
  Reversed: boolean
  Joints: number[]
}

/** A task result's keys, in which a motion is an operation by its place in the cell from 1, and then a cell's own. */
export type CellResult = TaskResult & {
  Operations: string[]
  Skipped: { Name: string; Reason: string }[]
  TimeSplit: Record<'Travel' | 'Work' | 'Dwell' | 'ToolChange', number> | null
  DetourTime: number | null
  ClosestApproach: {
    Time: number
    Distance: number
    Clearance: number
    Body: string
    Obstacle: string
  } | null
  Visits: ResultVisit[]
  Detours: { Transfer: number; Vias: number[][] }[]
  Stranded: { Operation: string; After: string | null; From: number[]; To: number[] }[]
  Trajectory: { Speeds: number[]; Accelerations: number[]; Segments: Data[] } | null
}

const capitalised = (data: object): Record<string, Data> =>
  Object.fromEntries(Object.entries(data).map(([key, value]) => [key[0].toUpperCase() + key.slice(1), value]))

export function resultTrajectory(cell: Cell, { trajectory }: Cycle): CellResult['Trajectory'] {
  const nameIn = (list: { name: string }[] = [], index: number | null): string | null =>
    list[index ?? -1]?.name ?? null
  return {
    Speeds: trajectory.speeds,
    Accelerations: trajectory.accelerations,
    Segments: trajectory.segments.map(({ kind, duration, activity, operation, tool, part, ...course }) =>
      capitalised({
        ...{ kind, duration, activity, operation: nameIn(cell.operations, operation) },
        ...{ tool: nameIn(cell.tools, tool), part: nameIn(cell.recipes, part), ...course },
      }),
    ),
  }
}

function motionsOf(
  cell: Cell,
  { trajectory: { segments }, operations }: Cycle,
  reversed: Set<number>,
): ResultMotion[] {
  let configs = 0
  const motion = (ID: number, Name: string, tool: number, ends: Joints[]): ResultMotion => ({
    ID: reversed.has(ID - 1) ? -ID : ID,
    Name,
    Reversed: reversed.has(ID - 1),
    Configs: ends.map((joints) => ({
      ID: configs++,
      Name,
      Configuration: [...joints],
      Resource: { ID: tool },
    })),
  })
  const segmentsOf = Map.groupBy(segments, ({ operation }) => operation)
  const endsOf = (own: Segment[]): Joints[] => [firstJoints(own[0]), lastJoints(own.at(-1)!)]
  const last = segments.at(-1)!
  return [
    motion(START_MOTION_ID, 'Home', segments[0].tool, [cell.robot.home]),
    ...operations.map((index) => {
      const own = segmentsOf.get(index)!
      return motion(index + 1, cell.operations[index].name, own[0].tool, endsOf(own))
    }),
    motion(cell.cyclic === false ? FINISH_MOTION_ID : START_MOTION_ID, 'End', last.tool, [lastJoints(last)]),
  ]
}

/** From home to the first operation, and then each operation with the way to the next. */
function motionCosts({ trajectory: { segments } }: Cycle): number[] {
  const costs = [0]
  let current: number | null = null
  for (const { operation, duration } of segments) {
    if (operation !== null && operation !== current) costs.push(0)
    current = operation ?? current
    costs[costs.length - 1] += duration
  }
  return costs
}

/** The result of a run on a cell. Times come from the trajectory, never from the algorithm. */
export function createCellResult(
  cell: Cell,
  cycle: Cycle | null,
  outcome: Ending & Pick<Outcome, 'skipped'>,
  facts: RunFacts,
): CellResult {
  const head = createResult(createTask(), { ...outcome, solution: null }, facts)
  const Skipped = (cycle?.skipped ?? outcome.skipped ?? []).map(({ name, reason }) => ({
    Name: name,
    Reason: reason,
  }))
  if (!cycle || !outcome.solution)
    return {
      ...{ ...head, Operations: [], Skipped, TimeSplit: null, DetourTime: null, ClosestApproach: null },
      ...{ Visits: [], Detours: [], Stranded: [], Trajectory: null },
    }
  const { travel, work, dwell, toolChange } = cycle.split
  const { visits, detours, strandings } = routeOf(outcome.solution, cell.robot.home.length)
  const { closest } = cycle
  const motions = motionsOf(
    cell,
    cycle,
    new Set(visits.flatMap((visit) => (visit.reversed ? visit.operation : []))),
  )
  const optimal = outcome.stopReason === 'optimal'
  return {
    ...head,
    MotionIDs: motions.map(({ ID }) => ID),
    MotionCosts: motionCosts(cycle),
    CostSum: cycle.time,
    ...statusOf(outcome),
    Optimal: optimal,
    LowerBound: optimal ? cycle.time : head.LowerBound,
    CostSplit: { Travel: travel, Work: work + dwell, IdlePenalty: 0, Changeover: toolChange },
    MotionResult: motions,
    ConfigResult: motions.flatMap(({ Configs }) => Configs),
    Operations: cycle.operations.map((index) => cell.operations[index].name),
    Skipped,
    TimeSplit: { Travel: travel, Work: work, Dwell: dwell, ToolChange: toolChange },
    DetourTime: detourTimeOf(cycle),
    ClosestApproach: closest && {
      ...{ Time: closest.time, Distance: closest.distance, Clearance: closest.clearance },
      ...{ Body: closest.body, Obstacle: closest.obstacle },
    },
    Visits: visits.map(({ operation, stage, entry, spin, reversed, joints }) => ({
      ...{ Operation: cell.operations[operation].name, Stage: stage, Entry: entry, Spin: spin },
      ...{ Reversed: reversed, Joints: [...joints] },
    })),
    Detours: detours.map(({ transfer, vias }) => ({ Transfer: transfer, Vias: vias.map((via) => [...via]) })),
    Stranded: strandings.map(({ operation, after, from, to }) => ({
      Operation: cell.operations[operation].name,
      After: after === null ? null : cell.operations[after].name,
      From: [...from],
      To: [...to],
    })),
    Trajectory: resultTrajectory(cell, cycle),
  }
}

export const writeCellResult = (result: CellResult): string => `${layOut(result)}\n`
