import { isAngle, PROGRAM_FORMATS, statedUnits } from '@shared/programs/settings'
import type { CoordinateUnit, ExportChoices, ProgramFormat } from '@shared/programs/settings'
import { knownRobotOf } from '@shared/robot/annotations'
import type { Arm } from '@shared/robot/arm'
import type { Task } from '@shared/task/model'

/** What a task says about the machine that it is meant for. */
export interface Machine {
  stated?: CoordinateUnit
  inJoints: boolean
  arm?: Arm
  hasTools: boolean
}

export function machineOf(task: Task, chosen: CoordinateUnit | null | undefined): Machine {
  const stated = statedUnits(task)
  const units = chosen ?? stated
  return {
    stated,
    inJoints: units ? isAngle(units) : task.configs[0].position.length === 6,
    arm: knownRobotOf(task)?.arm,
    hasTools: task.configs.some(({ resource }) => resource),
  }
}

export function usualFormat({ inJoints, arm }: Machine): ProgramFormat {
  if (!inJoints) return 'gcode'
  const own = Object.entries(PROGRAM_FORMATS).find(([, { maker }]) => maker === arm?.maker)
  return (own?.[0] ?? 'csv') as ProgramFormat
}

/** The settings that make a difference to this format. */
export function applicable(
  format: ProgramFormat,
  { inJoints, arm, hasTools }: Machine,
): Set<keyof ExportChoices> {
  const moves = format !== 'svg' && format !== 'csv'
  const robot = moves && format !== 'gcode'
  const applies: Record<keyof ExportChoices, boolean> = {
    units: true,
    workSpeed: moves,
    travelSpeed: robot,
    jointSpeed: robot && inJoints,
    approach: moves,
    depth: moves && !inJoints,
    spindle: format === 'gcode',
    toolChanges: moves && hasTools,
    toolFrame: robot && !inJoints,
    workFrame: robot && !inJoints,
    coupling: robot && arm?.coupled === true,
  }
  return new Set((Object.keys(applies) as (keyof ExportChoices)[]).filter((key) => applies[key]))
}
