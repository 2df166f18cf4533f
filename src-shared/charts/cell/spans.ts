import type { Activity, Cycle, Segment, TimedDetour } from '../../cell/cycle'
import type { Cell } from '../../cell/model'

/** A stretch of a cycle with one activity, in seconds. */
export interface CycleSpan {
  activity: Activity
  /** The place in the order of the operation that it belongs or leads to. The way home comes after the last. */
  step: number
  start: number
  end: number
}

/** An operation in its turn, or the way home. */
export interface CycleStep {
  /** Null for the way home. */
  operation: number | null
  name: string
  /** When the operation begins with its way in, and ends with its way out. */
  start: number
  end: number
  /** With the travel and any tool change that lead to it. */
  split: Record<Activity, number>
  /** Of the detours on the way there. */
  vias: number
}

export interface DetourSpan extends TimedDetour {
  step: number
  end: number
}

/** Each segment with its time and its step. */
function timed({ operations, trajectory }: Cycle): (CycleSpan & { segment: Segment })[] {
  const steps = new Map(operations.map((operation, step) => [operation, step]))
  let [time, next] = [0, 0]
  return trajectory.segments.map((segment) => {
    const { activity, operation, duration } = segment
    const step = operation === null ? next : steps.get(operation)!
    if (operation !== null) next = step + 1
    return { segment, activity, step, start: time, end: (time += duration) }
  })
}

export function cycleSpans(cycle: Cycle): CycleSpan[] {
  const spans: CycleSpan[] = []
  for (const { segment, ...span } of timed(cycle)) {
    const last = spans.at(-1)
    if (span.end === span.start) continue
    if (last?.activity === span.activity && last.step === span.step) last.end = span.end
    else spans.push(span)
  }
  return spans
}

export function detourSpans(cycle: Cycle): DetourSpan[] {
  const segments = timed(cycle)
  return cycle.detours.map((detour) => ({
    ...detour,
    step: segments[detour.segment].step,
    end: segments[detour.segment + detour.vias].end,
  }))
}

export function cycleSteps(cell: Cell, cycle: Cycle): CycleStep[] {
  const steps = [...cycle.operations, null].map((operation): CycleStep => ({
    operation,
    name: operation === null ? 'Return home' : cell.operations[operation].name,
    start: Infinity,
    end: 0,
    split: { travel: 0, work: 0, dwell: 0, toolChange: 0 },
    vias: 0,
  }))
  for (const { segment, activity, step: index, start, end } of timed(cycle)) {
    const step = steps[index]
    step.split[activity] += segment.duration
    step.start = Math.min(step.start, segment.operation === null ? Infinity : start)
    step.end = end
  }
  for (const step of steps) step.start = Math.min(step.start, step.end)
  for (const { step, vias } of detourSpans(cycle)) steps[step].vias += vias
  const { travel, toolChange } = steps.at(-1)!.split
  return travel + toolChange > 0 ? steps : steps.slice(0, -1)
}
