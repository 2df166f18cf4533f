import type { Skipped } from '../cell/cycle'
import { boxOf, type Point } from '../formats/drawings/geometry'
import { IMPORT_LIMITS } from '../formats/import-limits'
import type { ImportLog } from '../formats/import-log'
import { formatNumber } from '../display'
import { robotAnnotations } from '../robot/annotations'
import { mostConfigurations, withinLimits } from '../robot/configurations'
import type { Robot } from '../robot/robot'
import { omissionAnnotation } from '../task/omissions'
import { createTask, type Precedence, type Task } from '../task/model'
import { withGroupOrder } from './group-order'
import type { Group } from './groups'
import { inValidOrder } from './listed-order'
import { dimensionsOf, isStroke, nounOf, pointsOf, waypointsOf, type Operation } from './operation'
import { TaskBuilder } from './task-builder'
import { entryWays, jointWays, nearestFirst, type Way } from './ways'
import { nestingOf, ranksOf, type Work } from './work'

export interface TaskWork extends Work {
  robot: Robot | null
}

function startOf({ operations, robot, settings: { start } }: TaskWork, log: ImportLog): Point | undefined {
  if (start === undefined) return undefined
  if (robot) {
    if (typeof start !== 'string' && start.length === 6 && withinLimits(robot.arm, start)) return start
    throw log.error(
      `The ${robot.arm.name} cannot start at ${start}.`,
      'Give six joint values in degrees, within its limits.',
    )
  }
  if (typeof start !== 'string') {
    if (start.length <= dimensionsOf(operations)) return start
    throw log.error(
      `The start has ${start.length} numbers, but the points have ${dimensionsOf(operations)}.`,
      'Leave out the rest.',
    )
  }
  if (start === 'origin') return [0, 0]
  const { min, max } = boxOf(pointsOf(operations), 3)
  return [(start.endsWith('left') ? min : max)[0], (start.startsWith('bottom') ? min : max)[1], max[2]]
}

/** The ways of each of an operation's paths, or the reason why the robot cannot do it. */
function waysOf(
  { paths, closed }: Operation,
  { robot, settings }: TaskWork,
  start: Point | undefined,
): Way[][] | string {
  const tasks = paths.map((path) => entryWays(path, closed, settings.entryPoints))
  if (!robot) return tasks
  const home = start ?? robot.arm.limits.map(([low, high]) => (low + high) / 2)
  const solved = tasks.map((entries) => {
    const tries = entries.map((path) => jointWays(robot, path, { ...settings, home }))
    const ways = tries.filter((found) => typeof found !== 'string').flat()
    return ways.length > 0 ? ways : tries[0]
  })
  return solved.find((found) => typeof found === 'string') ?? (solved as Way[][])
}

/** Refuses by the most that there could be, before any of it is worked out. */
function checkSize({ operations, robot, settings }: TaskWork, log: ImportLog): void {
  const waypoints = waypointsOf(operations, settings.entryPoints)
  const ways = robot
    ? Math.min(settings.maxConfigurations, settings.spinSteps * mostConfigurations(robot.arm))
    : 1
  const limit = robot ? IMPORT_LIMITS.robotConfigurations : IMPORT_LIMITS.waypoints
  if (waypoints * ways <= limit) return
  throw log.error(
    `The motions would have up to ${formatNumber(waypoints * ways)} points, and the limit is ${formatNumber(limit)}.`,
    `Use ${robot ? 'fewer configurations, ' : ''}fewer entry points or a larger tolerance.`,
  )
}

/** Tools that the file numbers, as T7 or 7, keep their numbers. */
function resourcesOf(groups: Group[]): Map<string, number> {
  const names = groups.filter((group) => group.included).map((group) => group.name)
  const own = names.map((name) => Number(/^T?(\d{1,4})( |$)/i.exec(name)?.[1]))
  const numbered = own.every((number) => number > 0) && new Set(own).size === own.length
  return new Map(names.map((name, i) => [name, numbered ? own[i] : i + 1]))
}

function precedencesOf(work: Work, log: ImportLog): Precedence[] {
  const nested = nestingOf(work, log)
  const rules = work.settings.ordered ? withGroupOrder(ranksOf(work), nested, log) : nested
  return rules.map(({ before, after }) => ({ before: before + 1, after: after + 1 }))
}

function addOperations(
  work: TaskWork,
  start: Point | undefined,
  resources: Map<string, number>,
  log: ImportLog,
): { builder: TaskBuilder; skipped: Skipped[] } {
  const builder = new TaskBuilder(work.robot ? 6 : dimensionsOf(work.operations))
  const skipped: Skipped[] = []
  let at = start
  const continuing = (ways: Way[]): Way[] => {
    const listed = at && work.robot ? nearestFirst(ways, at) : ways
    at = listed[0].at(-1)
    return listed
  }
  for (const operation of work.operations) {
    const tasks = waysOf(operation, work, start)
    const resource = resources.get(operation.group) ?? null
    if (typeof tasks === 'string') {
      log.skip(nounOf(operation), tasks, operation.line)
      skipped.push({ name: operation.name, reason: tasks })
    } else builder.add(operation, tasks.map(continuing), resource, work.settings.direction === 'free')
  }
  return { builder, skipped }
}

/** Returns the task with the operations that it holds, which are those that the robot can reach. */
export function buildTask(work: TaskWork, log: ImportLog): { task: Task; operations: Operation[] } {
  const { robot, settings } = work
  const start = startOf(work, log)
  const resources = resourcesOf(settings.resources ? work.groups : [])
  checkSize(work, log)

  const { builder, skipped } = addOperations(work, start, resources, log)
  const { configs, motions, operations } = builder
  const depot = start && {
    id: 0,
    position: builder.position(start),
    name: 'Start',
    resource: settings.resources ? 0 : null,
  }
  const changes = settings.resources && settings.changeover > 0
  const processPrecedences = precedencesOf({ ...work, operations }, log)
  const task = createTask({
    configs: depot ? [depot, ...configs] : configs,
    motions: inValidOrder(motions, processPrecedences),
    startDepot: depot ? depot.id : null,
    cyclic: settings.cyclic,
    processPrecedences,
    addMotionLength: operations.some(isStroke),
    ...(changes && { changeover: 'Constant', changeoverConstant: settings.changeover }),
    ...(robot && {
      distanceFunction: 'TrapezoidTime',
      trapezoidSpeed: robot.arm.speeds,
      trapezoidAcceleration: robot.arm.speeds.map(() => settings.acceleration),
    }),
    annotations: {
      ...(robot ? robotAnnotations(robot) : { Units: 'mm' }),
      ...omissionAnnotation(skipped),
      ...(settings.resources && {
        Resources: JSON.stringify(Object.fromEntries([...resources].map(([name, id]) => [id, name]))),
      }),
    },
  })
  if (task.cyclic && !depot && task.processPrecedences.length > 0) {
    throw log.error('A round trip with ordering rules needs a start.', 'Choose one (--start).')
  }
  return { task, operations }
}
