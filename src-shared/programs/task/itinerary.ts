import { InputError, quote, type Diagnostic } from '../../input/diagnostic'
import { robotOf } from '../../robot/annotations'
import { degrees } from '../../robot/pose'
import type { Robot } from '../../robot/robot'
import { checkSequence } from '../../task/check'
import { endDepot, isClosedLoop, type Config, type Motion, type Task } from '../../task/model'
import type { Sequence } from '../../task/sequence'
import type { Point } from '../../formats/drawings/geometry'
import { IMPORT_LIMITS } from '../../formats/import-limits'
import { MILLIMETRES } from '../../formats/units'
import { isAngle, statedUnits, type CoordinateUnit } from '../settings'

/** A stretch that the tool works without lifting: a motion, or the part of it that has one resource. */
export interface Pass {
  /** The motion's place in the sequence, from 1. */
  step: number
  motion: Motion
  configs: Config[]
  resource: number | null
}

/** A solution as the positions that it visits. */
export interface Itinerary {
  task: Task
  cost: number
  start?: Config
  passes: Pass[]
  /** Where the last move ends: a depot, or the first point of a closed loop. */
  finish?: Config
  /** Undefined if neither the task nor the user says. */
  units?: CoordinateUnit
  robot: Robot | null
}

/** An itinerary in millimetres, or in degrees if it is `inJoints`. */
export interface ScaledItinerary extends Itinerary {
  units: CoordinateUnit
  inJoints: boolean
  positionOf(config: Config): Point
}

function splitByResource(configs: Config[]): Config[][] {
  const parts: Config[][] = []
  configs.forEach((config, i) => {
    if (i > 0 && config.resource === configs[i - 1].resource) parts.at(-1)!.push(config)
    // The new tool takes over where the old one stopped, so that no stretch is lost.
    else parts.push(i === 0 ? [config] : [configs[i - 1], config])
  })
  return parts
}

export function itineraryOf(task: Task, sequence: Sequence, units: CoordinateUnit | undefined): Itinerary {
  if (task.configs.some(({ position }) => position.length === 0)) {
    throw new InputError('The task is a cost matrix without coordinates, so there are no points to export.', {
      hint: 'Its result file lists the order.',
    })
  }
  const verdict = checkSequence(task, sequence)
  if (!verdict.valid) throw new InputError(`The result does not solve this task. ${verdict.violations[0]}`)
  const byId = new Map(task.configs.map((config) => [config.id, config]))
  const passes = verdict.steps.flatMap(({ motion, configs }, i) =>
    splitByResource(configs.map((id) => byId.get(id)!)).map((part) => ({
      step: i + 1,
      motion,
      configs: part,
      resource: part.at(-1)!.resource,
    })),
  )
  const finish = isClosedLoop(task) ? passes[0]?.configs[0] : byId.get(endDepot(task) ?? -1)
  return {
    task,
    cost: verdict.cost,
    start: byId.get(task.startDepot ?? -1),
    passes,
    finish,
    units: units ?? statedUnits(task),
    robot: robotOf(task),
  }
}

/** Only where one reading is the usual one: millimetres for points, and radians for small timed joints. */
function assumedUnits({ configs, distanceFunction, annotations }: Task): CoordinateUnit {
  const dimensions = configs[0].position.length
  const hint = 'State them (--units), or add Units to the task.'
  if (annotations.Units)
    throw new InputError(`The task's units, ${quote(annotations.Units)}, are not known.`, { hint })
  if (dimensions <= 3) return 'mm'
  const small = configs.every(({ position }) =>
    position.every((value) => Math.abs(value) <= 2 * Math.PI + 0.01),
  )
  if (dimensions === 6 && small && distanceFunction.startsWith('Trapezoid')) return 'rad'
  throw new InputError(`The task does not say in what units its ${dimensions} coordinates are.`, { hint })
}

export function scaled(itinerary: Itinerary, warnings: Diagnostic[]): ScaledItinerary {
  const { task } = itinerary
  const units = itinerary.units ?? assumedUnits(task)
  if (!itinerary.units) {
    const message = `The task states no units, so ${units === 'rad' ? 'joint values in radians' : 'millimetres'} were assumed.`
    warnings.push({ severity: 'warning', message, hint: 'State them if that is wrong (--units).' })
  }
  const inJoints = isAngle(units)
  const dimensions = task.configs[0].position.length
  if (inJoints ? dimensions !== 6 : dimensions < 2 || dimensions > 3) {
    const needed = inJoints ? 'six joint values' : 'two or three lengths'
    throw new InputError(`A position in ${units} must be ${needed}, but this task's have ${dimensions}.`, {
      hint: 'Export a CSV of waypoints instead.',
    })
  }
  const factor = units === 'deg' ? 1 : units === 'rad' ? degrees(1) : MILLIMETRES[units]
  const positionOf = ({ id, position }: Config): Point => {
    const values = position.map((value) => value * factor)
    if (values.every((value) => Math.abs(value) <= IMPORT_LIMITS.coordinate)) return values
    throw new InputError(`Configuration ${id} is too far out for any machine.`, { hint: 'Check the units.' })
  }
  return { ...itinerary, units, inJoints, positionOf }
}
