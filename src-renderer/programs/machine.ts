import { formatOfMaker, isAngle, statedUnits } from '@shared/programs/settings'
import type { CoordinateUnit, ExportChoices, ExportSettings, ProgramFormat } from '@shared/programs/settings'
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
  return inJoints ? (formatOfMaker(arm?.maker) ?? 'csv') : 'gcode'
}

/** The settings that make a difference to this format. */
export function applicable(
  format: ProgramFormat,
  { inJoints, arm, hasTools }: Machine,
  mode: ExportSettings['mode'],
): Set<keyof ExportChoices> {
  const moves = format !== 'svg' && format !== 'csv'
  const gcode = format === 'gcode'
  const robot = moves && !gcode
  const isIn = (...modes: (typeof mode)[]): boolean => gcode && modes.includes(mode)
  const applies: Record<keyof ExportChoices, boolean> = {
    ...{ units: true, allowSkipped: false, toolChanges: moves && hasTools },
    ...{
      workSpeed: moves,
      plungeSpeed: moves,
      approach: moves,
      tolerance: moves,
      arcs: moves,
      maxLines: moves,
      template: moves,
    },
    ...{ travelSpeed: moves, jointSpeed: robot && inJoints, override: robot },
    ...{ depth: moves && !inJoints && !isIn('plasma'), passes: moves && !inJoints && !isIn('plasma') },
    ...{
      dialect: gcode,
      mode: gcode,
      spindle: isIn('spindle'),
      spinUp: isIn('spindle'),
      power: isIn('laser', 'plasma'),
    },
    ...{ pierceDelay: isIn('plasma'), pierceHeight: isIn('plasma'), cutHeight: isIn('plasma') },
    ...{ toolFrame: robot && !inJoints, workFrame: robot && !inJoints, home: robot && !inJoints },
    coupling: (robot || format === 'csv') && Boolean(arm?.coupled || arm?.coupling),
  }
  return new Set((Object.keys(applies) as (keyof ExportChoices)[]).filter((key) => applies[key]))
}
