import {
  DEFAULT_TRIGGERS,
  POSITION,
  type LogRequest,
  type RunLog,
  type TrackedLog,
} from '@shared/logging/run-log'
import type { Observer } from '../search/observer'
import { BehaviourObserver } from './behaviour/observer'
import type { Logger } from './logger'
import { observe } from './observe'
import { toColumn } from './properties'
import { arm } from './triggers'

/** Keeps one run's table to a few megabytes. */
const MOST_FIELDS = 500_000

function tableLogger({ track = [], triggers = DEFAULT_TRIGGERS }: LogRequest, table: TrackedLog): Logger {
  const columns = track.filter((name) => name !== POSITION).map(toColumn)
  for (const { name } of columns) table.values[name] = []
  if (track.includes(POSITION)) table.positions = []
  return {
    open(problem) {
      const fires = arm({ any: triggers }, problem)
      let fields = 0
      return {
        log(state) {
          if (!fires(state)) return
          if (fields >= MOST_FIELDS) return void (table.truncated = true)
          table.evaluations.push(state.evaluations)
          for (const { name, read } of columns) table.values[name].push(read(state))
          table.positions?.push(Array.from(state.position))
          fields += 1 + columns.length + (table.positions ? state.position.length : 0)
        },
        end() {},
      }
    },
  }
}

/** Gathers, as plain data, what a job asks to have logged. `next` still sees everything. */
export function createRecorder(request: LogRequest, next: Observer = {}): Observer & { result(): RunLog } {
  const tracked: TrackedLog | undefined = request.track?.length ? { evaluations: [], values: {} } : undefined
  const behaviour = request.behaviour ? new BehaviourObserver() : undefined
  const observers: Observer[] = [next]
  if (tracked) observers.push(observe(tableLogger(request, tracked)))
  if (behaviour) observers.push(behaviour)
  return {
    begin: (problem) => observers.forEach((observer) => observer.begin?.(problem)),
    evaluation(evaluation) {
      for (const observer of observers) observer.evaluation?.(evaluation)
    },
    population: (population) => observers.forEach((observer) => observer.population?.(population)),
    restart: () => observers.forEach((observer) => observer.restart?.()),
    end: (outcome) => observers.forEach((observer) => observer.end?.(outcome)),
    result: () => ({ tracked, behaviour: behaviour?.log }),
  }
}
