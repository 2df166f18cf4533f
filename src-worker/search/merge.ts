import { FaultError } from '@shared/search/fault'
import type { Outcome, StopReason, TracePoint } from '@shared/search/job'

/** Which lane's reason speaks for the run. */
const WEIGHT: StopReason[] = [
  'optimal',
  'infeasible',
  'target',
  'cancelled',
  'time',
  'evaluations',
  'iterations',
  'stall',
  'completed',
  'fault',
]

/** The outcome of a run that has found nothing. */
export const emptyOutcome = (stopReason: StopReason): Outcome => ({
  stopReason,
  value: null,
  solution: null,
  bound: null,
  conflict: [],
  elapsed: 0,
  evaluations: 0,
  iterations: 0,
  trace: [],
})

/** Several lanes' improvements as one trace that only gets better, in time and in evaluations. */
export function mergeTraces(traces: TracePoint[][], maximize: boolean): TracePoint[] {
  const merged: TracePoint[] = []
  for (const point of traces.flat().sort((a, b) => a.elapsed - b.elapsed)) {
    const last = merged.at(-1)
    if (!last) merged.push(point)
    else if (maximize ? point.value > last.value : point.value < last.value) {
      merged.push({ ...point, evaluations: Math.max(point.evaluations, last.evaluations) })
    }
  }
  return merged
}

/** The outcome of a run from those of its lanes, in lane order. The first of equally good lanes wins. */
export function mergeOutcomes(lanes: Outcome[], maximize: boolean): Outcome {
  const merged = combine(lanes, maximize)
  const faults = lanes.flatMap((lane) => lane.faults ?? [])
  if (faults.length === 0) return merged
  // A lane may have ended on a bound from the part that broke down later.
  const proven = merged.stopReason === 'optimal' || merged.stopReason === 'infeasible'
  return {
    ...merged,
    faults,
    bound: null,
    conflict: [],
    stopReason: proven ? 'completed' : merged.stopReason,
  }
}

/** The same for a run that has ended. Throws if faults have left it without a solution. */
export function conclude(lanes: Outcome[], maximize: boolean): Outcome {
  const outcome = mergeOutcomes(lanes, maximize)
  if (outcome.faults && outcome.solution === null) throw new FaultError(outcome.faults)
  return outcome
}

function combine(lanes: Outcome[], maximize: boolean): Outcome {
  if (lanes.length === 1) return lanes[0]
  const sign = maximize ? -1 : 1
  const rank = ({ value }: Outcome): number => (value === null ? Infinity : sign * value)
  const best = lanes.reduce((a, b) => (rank(b) < rank(a) ? b : a))
  const stopReason = WEIGHT.find((reason) => lanes.some((lane) => lane.stopReason === reason))!
  const bounds = lanes.flatMap(({ bound }) => (bound === null ? [] : sign * bound))
  const evaluations = lanes.reduce((sum, lane) => sum + lane.evaluations, 0)
  const trace = mergeTraces(
    lanes.map((lane) => lane.trace),
    maximize,
  )
  return {
    ...best,
    ...(lanes[0].log && { log: lanes[0].log }),
    stopReason,
    bound: stopReason === 'optimal' ? best.value : bounds.length > 0 ? sign * Math.max(...bounds) : null,
    conflict: lanes.find((lane) => lane.conflict.length > 0)?.conflict ?? [],
    elapsed: Math.max(...lanes.map((lane) => lane.elapsed)),
    evaluations,
    iterations: Math.max(...lanes.map((lane) => lane.iterations)),
    trace: trace.map((point) => ({ ...point, evaluations: Math.min(point.evaluations, evaluations) })),
  }
}
