import { LIMITS } from '../../input/limits'
import { FINISH_MOTION_ID, START_MOTION_ID, type Config, type Motion, type Task } from '../model'
import { isUsable, type At, type Findings } from './findings'

export const undefinedConfigHint = (task: Task): string =>
  `Add it to ${task.distanceFunction === 'Matrix' ? 'ConfigMatrix' : 'ConfigList'}, or correct the ID.`

/** Returns the ConfigIDs that exist. */
export function checkConfigs(task: Task, findings: Findings): Set<number> {
  const ids = new Set<number>()
  task.configs.forEach(({ id, resource }, row) => {
    const at: At = ['configs', row]
    if (!findings.requireId(at, 'A ConfigID', id)) return
    if (id === -1) findings.error(at, 'ConfigID -1 is reserved for "no depot".', 'Use another ID.')
    if (ids.has(id))
      findings.error(at, `ConfigID ${id} is used twice.`, 'Give each configuration its own ID.')
    if (resource !== null) findings.requireId(at, 'A ResourceID', resource)
    ids.add(id)
  })
  checkPositions(task, findings)
  return ids
}

/** The commonest length of a position, so that the odd row gets the blame even when it comes first. */
export function dimensionOf(configs: Config[]): number {
  const counts = new Map<number, number>()
  for (const { position } of configs) {
    if (position.length > 0 && position.every(isUsable))
      counts.set(position.length, (counts.get(position.length) ?? 0) + 1)
  }
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0])[0]
}

function checkPositions({ configs, distanceFunction }: Task, findings: Findings): void {
  const measured = distanceFunction !== 'Matrix'
  const dimension = distanceFunction.startsWith('Geographic') ? 2 : dimensionOf(configs)
  configs.forEach(({ id, position }, row) => {
    const fault = (problem: string, hint: string): void =>
      findings.error(['configs', row], `Configuration ${id} has ${problem}.`, hint)
    if (position.length > LIMITS.dimensions) {
      fault(`${position.length} values`, `The limit is ${LIMITS.dimensions}.`)
    } else if (measured && position.length === 0) {
      fault('no position', 'Give it one, such as [10;20], or use DistanceFunction: Matrix.')
    } else if (measured && dimension > 0 && position.length !== dimension) {
      fault(
        `a position of length ${position.length}, where ${dimension} is expected`,
        'Give all positions the same length, with ";" between the values.',
      )
    } else if (!position.every(isUsable)) {
      const value = position.find((value) => !isUsable(value))!
      findings.requireNumber(['configs', row], `A value of configuration ${id}`, value)
    }
  })
}

/** Returns the motions by ID. */
export function checkMotions(task: Task, configIds: Set<number>, findings: Findings): Map<number, Motion> {
  if (task.motions.length === 0) {
    findings.error(
      ['motions'],
      'The task has no motions.',
      'Add a row to ProcessHierarchy, such as 1;1;1;1;[1].',
    )
  }
  const motions = new Map<number, Motion>()
  task.motions.forEach((motion, row) => {
    const at: At = ['motions', row]
    const { id, configs } = motion
    findings.requireId(at, 'A ProcessID', motion.process)
    findings.requireId(at, 'An AlternativeID', motion.alternative)
    findings.requireId(at, 'A TaskID', motion.task)
    if (findings.requireId(at, 'A MotionID', id)) checkMotionId(id, motions.has(id), at, findings)
    motions.set(id, motion)

    if (configs.length === 0)
      findings.error(at, `Motion ${id} visits no configuration.`, 'List at least one.')
    const unknown = configs.find((config) => !configIds.has(config))
    if (unknown !== undefined) {
      findings.error(
        at,
        `Motion ${id} visits configuration ${unknown}, which is not defined.`,
        undefinedConfigHint(task),
      )
    }
  })
  return motions
}

function checkMotionId(id: number, taken: boolean, at: At, findings: Findings): void {
  if (id < 0) {
    findings.error(
      at,
      `MotionID ${id} is negative.`,
      'Use 0 or more: in a result, a minus marks a reversed motion.',
    )
  } else if (id === START_MOTION_ID || id === FINISH_MOTION_ID) {
    findings.error(at, `MotionID ${id} is reserved for a depot in results.`, 'Use another ID.')
  } else if (taken) {
    findings.error(
      at,
      `MotionID ${id} is used twice.`,
      'Give each row its own MotionID, also across processes.',
    )
  }
}

export function checkDepots(task: Task, configIds: Set<number>, findings: Findings): void {
  const { cyclic, startDepot, finishDepot } = task
  for (const [key, name] of [
    ['startDepot', 'StartDepot'],
    ['finishDepot', 'FinishDepot'],
  ] as const) {
    const depot = task[key]
    if (depot === null || configIds.has(depot)) continue
    findings.error(
      [key],
      `${name} is configuration ${depot}, which is not defined.`,
      undefinedConfigHint(task),
    )
  }
  if (cyclic && finishDepot !== null && finishDepot !== startDepot) {
    findings.warning(
      ['finishDepot'],
      `FinishDepot ${finishDepot} is ignored, because a cyclic task ends where it starts.`,
      'Remove it, or set Cyclic: False.',
    )
  }
  if (cyclic && startDepot === null && task.processPrecedences.length + task.motionPrecedences.length > 0) {
    findings.error(
      ['cyclic'],
      'A cyclic task with precedences needs a StartDepot: a closed loop has no "before".',
      'Add a StartDepot, or set Cyclic: False.',
    )
  }
}
