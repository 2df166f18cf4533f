import { CELL_DEFAULTS } from '../cell/defaults'
import { plural } from '../display'
import type { ImportLog } from '../formats/import-log'
import { inDegrees } from '../programs/settings'
import { xyzwprOf } from '../robot/orientation'
import { compose, degrees, invert, type Pose } from '../robot/pose'
import type { Robot } from '../robot/robot'
import { offset } from '../robot/thin'
import { hierarchyOf, type ProcessNode } from '../task/hierarchy'
import { isBidirectional, type Task } from '../task/model'
import { omissionsOf } from '../task/omissions'
import { resourceNames } from '../task/resource-names'
import type { Operation } from './operation'
import { IMPORT_DEFAULTS } from './settings'
import type { Work } from './work'

/** Millimetres and degrees. Joint values are stored rounded. */
const SAME = 0.01
const MOST_SPIN_STEPS = 72

/** Thousandths take the rounding of the joint values off again. */
const frameOf = (pose: Pose): number[] => xyzwprOf(pose).map((value) => Number(value.toFixed(3)) + 0)
const isAt = (a: Pose, b: Pose): boolean => Math.hypot(...offset(a, b)) < SAME

/** The fewest equal steps about the tool axis that give every turn among a stage's motions. */
function spinStepsOf(processes: ProcessNode[], poseOf: (config: number) => Pose): number {
  const turns = new Set<number>()
  for (const { motions } of processes.flatMap(({ alternatives }) => alternatives[0].tasks)) {
    const [first, ...others] = motions.map(({ configs }) => poseOf(configs[0]))
    for (const other of others.filter((pose) => isAt(pose, first))) {
      const { x, z } = compose(invert(first), other)
      if (z[2] > 1 - 1e-6) turns.add(Number(degrees(Math.atan2(x[1], x[0])).toFixed(3)))
    }
  }
  const fits = (step: number): boolean =>
    [...turns].every((turn) => Math.abs(turn - step * Math.round(turn / step)) < SAME)
  return Array.from({ length: MOST_SPIN_STEPS }, (_, i) => i + 1).find((count) => fits(360 / count)) ?? 1
}

function warnOfLosses(task: Task, processes: ProcessNode[], log: ImportLog): void {
  const choices = processes.filter(({ alternatives }) => alternatives.length > 1).length
  const [rules, omitted] = [task.motionPrecedences.length, omissionsOf(task).length]
  if (choices > 0)
    log.warn(`Only the first alternative of ${plural(choices, 'process', 'processes')} is taken.`)
  if (rules > 0)
    log.warn(
      `The cell has none of the task's ${plural(rules, 'motion precedence')}.`,
      'Add precedences between its operations.',
    )
  if (omitted > 0)
    log.warn(
      `The task had left out ${plural(omitted, 'operation')}, so the cell lacks them too.`,
      'Import the original file as a cell to have them all.',
    )
}

/**
 * The work that a task's joint values do on the `original` robot, as poses in the work frame, for a cell with the
 * `wanted` one's tool and work frame. It has one operation for each of `processes`.
 */
export function workOfTask(
  task: Task,
  original: Robot,
  wanted: Robot,
  log: ImportLog,
): { work: Work; processes: number[] } {
  const processes = hierarchyOf(task)
  const configs = new Map(task.configs.map((config) => [config.id, config]))
  const poseOf = (id: number): Pose => original.forward(inDegrees(task, configs.get(id)!.position))
  const tools = resourceNames(task)
  warnOfLosses(task, processes, log)

  const operations = processes.map(({ id, alternatives: [{ tasks }] }): Operation => {
    const motions = tasks.map(({ motions: [first] }) => first)
    const paths = motions.map((motion) => motion.configs.map(poseOf))
    if (paths.length > 2 || (paths.length === 2 && paths.some(({ length }) => length > 1)))
      throw log.error(
        `Process ${id} is neither a pose, a path, nor a pick with its place.`,
        'Split it into processes of one task each.',
      )
    const { resource } = configs.get(motions[0].configs[0])!
    return {
      name: (paths.length > 1 ? motions[0].name.replace(/ pick$/, '') : motions[0].name) || `Process ${id}`,
      group: resource === null ? '' : tools.get(resource) || String(resource),
      paths: paths.map((path) => path.map(frameOf)),
      closed: paths[0].length > 2 && isAt(paths[0][0], paths[0].at(-1)!),
    }
  })
  const groups = [...Map.groupBy(operations, ({ group }) => group)].map(
    ([name, { length: count }], rank) => ({ name, count, rank, included: true }),
  )
  const settings: Work['settings'] = {
    ...IMPORT_DEFAULTS,
    innerFirst: false,
    direction: task.motions.some((motion) => isBidirectional(task, motion)) ? 'free' : 'locked',
    toolFrame: wanted.toolFrame.some((value) => value !== 0) ? [...wanted.toolFrame] : undefined,
    workFrame: [...wanted.workFrame],
    resources: groups.length > 1,
    changeover: task.changeover === 'Constant' ? task.changeoverConstant : CELL_DEFAULTS.toolChangeTime,
    acceleration:
      task.trapezoidAcceleration.length > 0
        ? Math.min(...inDegrees(task, task.trapezoidAcceleration))
        : CELL_DEFAULTS.acceleration,
    spinSteps: spinStepsOf(processes, poseOf),
    ...{ entryPoints: 2, maxConfigurations: 1, cyclic: true },
  }
  return { work: { operations, groups, settings }, processes: processes.map(({ id }) => id) }
}
