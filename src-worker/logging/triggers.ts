import { InputError } from '@shared/input/diagnostic'
import { TRIGGER_HINT, type TriggerSpec } from '@shared/logging/run-log'
import type { RunState, LoggedProblem } from './logger'
import { evaluationSchedule, Timetable } from './schedule'

type Fires = (state: RunState) => boolean

/** A function is a trigger of the caller's own. It is called once per run, so its state starts afresh. */
export type Trigger =
  TriggerSpec | ((problem: LoggedProblem) => Fires) | { any: Trigger[] } | { all: Trigger[] }

function onDeltaImprovement(delta: number, { maximize }: LoggedProblem): Fires {
  const sign = maximize ? -1 : 1
  let last = NaN
  return ({ currentY }) => {
    if (!(sign * (last - currentY) > delta) && !Number.isNaN(last)) return false
    last = currentY
    return true
  }
}

function onViolation({ violations }: RunState): boolean {
  for (let i = 0; i < violations.length; i++) if (violations[i] > 0) return true
  return false
}

function each(interval: number, start = 0): Fires {
  if (!Number.isInteger(interval) || interval < 1) {
    throw new InputError(`A trigger cannot fire each ${interval} evaluations.`, {
      hint: 'Use a whole number from 1.',
    })
  }
  // IOHprofiler subtracts `start` in unsigned 64 bits, so it also fires before `start`, in another phase.
  const earlyPhase = start - Number(2n ** 64n % BigInt(interval))
  const passes = (phase: number, from: number, to: number): boolean =>
    Math.floor((to - phase) / interval) > Math.floor((from - phase) / interval)
  return ({ previous, evaluations }) =>
    passes(start, Math.max(previous, start - 1), evaluations) ||
    passes(earlyPhase, previous, Math.min(evaluations, start - 1))
}

function on(schedule: Iterator<number>): Fires {
  const timetable = new Timetable(schedule)
  return ({ evaluations, previous }) => timetable.passes(evaluations, previous)
}

function during(ranges: [number, number][]): Fires {
  return ({ previous, evaluations }) => {
    for (const [first, last] of ranges) if (evaluations >= first && previous < last) return true
    return false
  }
}

/** Stops at the first trigger that gives `settling`, so later ones do not see that evaluation. */
function combine(triggers: Fires[], settling: boolean): Fires {
  if (triggers.length === 1) return triggers[0]
  return (state) => {
    for (const fires of triggers) if (fires(state) === settling) return settling
    return !settling
  }
}

/** A trigger made ready for one run. */
export function arm(trigger: Trigger, problem: LoggedProblem): Fires {
  const armAll = (triggers: Trigger[]): Fires[] => triggers.map((one) => arm(one, problem))
  if (typeof trigger === 'function') return trigger(problem)
  if (trigger === 'always') return () => true
  if (trigger === 'improvement') return ({ improved }) => improved
  if (trigger === 'violation') return onViolation
  if (trigger === 'schedule') return on(evaluationSchedule(problem.dimension))
  if (typeof trigger === 'object' && trigger !== null) {
    if ('deltaImprovement' in trigger) return onDeltaImprovement(trigger.deltaImprovement, problem)
    if ('at' in trigger && Array.isArray(trigger.at)) return on(trigger.at.toSorted((a, b) => a - b).values())
    if ('each' in trigger) return each(trigger.each, trigger.start)
    if ('during' in trigger && Array.isArray(trigger.during) && trigger.during.every(Array.isArray))
      return during(trigger.during)
    if ('any' in trigger && Array.isArray(trigger.any)) return combine(armAll(trigger.any), true)
    if ('all' in trigger && Array.isArray(trigger.all)) return combine(armAll(trigger.all), false)
  }
  throw new InputError(`There is no trigger ${JSON.stringify(trigger)}.`, {
    hint: TRIGGER_HINT,
  })
}
