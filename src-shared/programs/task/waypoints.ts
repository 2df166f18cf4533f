import Papa from 'papaparse'
import { xyzwprOf } from '../../robot/orientation'
import { degrees } from '../../robot/pose'
import type { Config } from '../../task/model'
import { FORMULA } from '../../formats/csv'
import type { Coupling } from '../../robot/arm'
import { coupled } from '../axes'
import type { Itinerary } from './itinerary'
import { isAngle } from '../settings'
import { decimal } from '../text'

const POSE_COLUMNS = ['x_mm', 'y_mm', 'z_mm', 'rx_deg', 'ry_deg', 'rz_deg']

/** One row for each configuration visited, in the task's own units. A robot's rows also hold the tool's pose. */
export function writeWaypoints(
  { task, start, passes, finish, units, robot }: Itinerary,
  coupling?: Coupling,
): string {
  const dimensions = task.configs[0].position.length
  const inJoints = isAngle(units)
  const arm = inJoints && dimensions === 6 ? robot : null
  const axes = task.configs[0].position.map((_, i) =>
    inJoints ? `j${i + 1}` : dimensions <= 3 ? 'xyz'[i] : `c${i + 1}`,
  )

  const valuesOf = ({ position }: Config): number[] => {
    const pose = arm ? xyzwprOf(arm.forward(units === 'rad' ? position.map(degrees) : position)) : []
    return [
      ...(inJoints && dimensions === 6 ? coupled(position, coupling) : position),
      ...pose.map((value) => Number(decimal(value))),
    ]
  }
  const stop = (name: string, config?: Config): unknown[][] =>
    config ? [['', '', '', name, '', config.id, ...valuesOf(config)]] : []
  const rows = passes.flatMap(({ step, motion, configs }, i) =>
    configs
      .slice(passes[i - 1]?.step === step ? 1 : 0)
      .map((config) => [
        step,
        motion.process,
        motion.id,
        motion.name || config.name,
        config.resource ?? '',
        config.id,
        ...valuesOf(config),
      ]),
  )
  const fields = [
    ...['step', 'process', 'motion', 'name', 'resource', 'config'],
    ...axes.map((axis) => (units ? `${axis}_${units}` : axis)),
    ...(arm ? POSE_COLUMNS : []),
  ]
  const data = [...stop('Start', start), ...rows, ...stop('Finish', finish)]
  return `${Papa.unparse({ fields, data }, { newline: '\n', escapeFormulae: FORMULA })}\n`
}
