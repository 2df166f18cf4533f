import { LIMITS } from '@shared/input/limits'
import { coverResources, dimensionOf, setDimension, setDistanceFunction } from '@shared/task/edits/costs'
import { STRATEGY_ALGORITHMS, usesTrapezoid, type DistanceFunction, type Task } from '@shared/task/model'

export type Value = string | number | boolean | null

/** One control of the settings form. Without `options` it takes a number, or is a check box for a boolean. */
export interface Setting {
  key: keyof Task | 'dimension' | 'units'
  label: string
  help: string
  value: Value
  options?: { value: Value; label: string; group?: string }[]
  number?: { unit?: string; placeholder?: string; min?: number; max?: number; integer?: boolean }
  set: (task: Task, value: never) => Task
}

const TSPLIB = 'Rounded, as in TSPLIB'
const DISTANCES: Record<DistanceFunction, [label: string, help: string, group?: string]> = {
  Euclidean: ['Straight line', 'The length of the straight line between two positions.'],
  Max: ['Longest axis', 'For axes that move at once and at one speed.'],
  Manhattan: ['Sum of axes', 'For axes that move one after another.'],
  TrapezoidTime: ['Joint time', 'The time of the slowest joint, from rest to rest.'],
  TrapezoidTimeWithTieBreaker: ['Joint time with tie breaker', 'Adds 1% of the mean time of all joints.'],
  Matrix: ['Cost matrix', 'Your own cost for each pair, under Cost matrix.'],
  RoundedEuclidean: ['Straight line, rounded', 'EUC_2D and EUC_3D.', TSPLIB],
  CeilingEuclidean: ['Straight line, rounded up', 'CEIL_2D.', TSPLIB],
  PseudoEuclidean: ['Pseudo-Euclidean', 'ATT.', TSPLIB],
  RoundedManhattan: ['Sum of axes, rounded', 'MAN_2D and MAN_3D.', TSPLIB],
  RoundedMax: ['Longest axis, rounded', 'MAX_2D and MAX_3D.', TSPLIB],
  Geographic: ['Great circle in kilometres', 'GEO: positions in degrees and minutes.', TSPLIB],
  GeographicMetres: ['Great circle in metres', 'GEOM: positions in decimal degrees.', TSPLIB],
}
const UNITS = ['mm', 'cm', 'm', 'inch', 'deg', 'rad']

const named = (labels: Record<string, string>): Setting['options'] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }))

/** "GreedyDescent" gives "Greedy descent". */
const spaced = (name: string): string => name.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)

function setUnits(task: Task, units: string): Task {
  const { Units: _old, ...others } = task.annotations
  return { ...task, annotations: units ? { ...others, Units: units } : others }
}

/** The form's groups, with only the settings that have an effect on this task. */
export function settingsOf(task: Task): Record<string, Setting[]> {
  const own = (key: keyof Task, label: string, help: string, more: Partial<Setting> = {}): Setting => ({
    key,
    label,
    help,
    value: task[key] as Value,
    set: (it, value) => ({ ...it, [key]: value }),
    ...more,
  })
  const units = task.annotations.Units ?? ''
  const unit = usesTrapezoid(task) ? 's' : task.distanceFunction === 'Matrix' ? '' : units
  const charge = (key: keyof Task, label: string, help: string): Setting =>
    own(key, label, help, {
      number: { unit, min: 0, placeholder: '0' },
      set: (it, value) => ({ ...it, [key]: value ?? 0 }),
    })
  const depot = { number: { integer: true, placeholder: 'anywhere' } }
  const changes = task.changeover !== 'None'

  const groups: Record<string, (Setting | false)[]> = {
    Path: [
      own('startDepot', 'Start depot', 'The ID of the configuration to start at.', depot),
      (!task.cyclic || task.finishDepot !== null) &&
        own('finishDepot', 'Finish depot', 'The ID of the configuration to end at.', depot),
      own('cyclic', 'Return to the start', 'The path ends where it began.'),
      own('bidirectionalByDefault', 'Motions are reversible', 'Unless a motion says otherwise.'),
      {
        key: 'dimension',
        label: 'Axes',
        help: 'Values in each position: 2, 3, or one for each joint.',
        value: dimensionOf(task) || null,
        number: { integer: true, min: 1, max: LIMITS.dimensions, placeholder: 'none' },
        set: (it, value: number | null) => (value === null ? it : setDimension(it, value)),
      },
      {
        key: 'units',
        label: 'Unit of positions',
        help: 'Labels results and exports. It converts nothing.',
        value: units,
        options: [...new Set(['', ...UNITS, units])].map((value) => ({
          value,
          label: value || 'Not stated',
        })),
        set: setUnits,
      },
    ],
    Cost: [
      own('distanceFunction', 'Distance', DISTANCES[task.distanceFunction][1], {
        options: Object.entries(DISTANCES).map(([value, [label, , group]]) => ({ value, label, group })),
        set: setDistanceFunction,
      }),
      charge('idlePenalty', 'Idle penalty', 'Added to each move between motions, as for lifting a pen.'),
      own('addMotionLength', 'Count the work too', 'Adds the length of the motions themselves.'),
    ],
    Changeovers: [
      own('changeover', 'Changeover cost', 'For changing between the resources of two configurations.', {
        options: named({ None: 'None', Constant: 'The same for all', Matrix: 'By a matrix' }),
        set: (it, changeover: Task['changeover']) => coverResources({ ...it, changeover }),
      }),
      (task.changeover === 'Constant' || task.changeoverConstant < 0) &&
        charge('changeoverConstant', 'Cost of one changeover', 'Whenever the resource differs.'),
      changes &&
        own('changeoverFunction', 'A changeover happens', 'While moving, only the greater cost counts.', {
          options: named({ Add: 'On top of the move', Max: 'While moving' }),
        }),
      changes &&
        own('addInMotionChangeover', 'Count changeovers inside motions', 'Even if the work is not counted.'),
    ],
    Solver: [
      own('strategy', 'Strategy', 'What the Solve button runs. Automatic is the strongest.', {
        options: Object.keys(STRATEGY_ALGORITHMS).map((value) => ({ value, label: spaced(value) })),
      }),
      own('timeLimit', 'Time limit', 'Without one, it stops when it no longer improves.', {
        value: task.timeLimit / 1000 || null,
        number: { unit: 's', min: 0, placeholder: 'none' },
        set: (it, seconds: number | null) => ({ ...it, timeLimit: Math.round(1000 * (seconds ?? 0)) }),
      }),
      own('useMip', 'Also use the MIP solver', 'To find a first sequence under hard precedences.'),
      own('useShortcuts', 'Shortcuts in alternatives', 'Keeps only their best inner paths.'),
      own('validate', 'Give advice', 'Warns of what is legal but probably not meant.'),
    ],
  }
  return Object.fromEntries(
    Object.entries(groups).map(([title, all]) => [title, all.filter((it) => it !== false)]),
  )
}
