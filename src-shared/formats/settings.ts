import { DISTANCE_FUNCTIONS, STRATEGY_ALGORITHMS, type Strategy, type Task } from '../task/model'
import type { ValueReader } from './value-reader'

type Value = string | number | boolean | null

/** A key of the task language that holds one value. All three forms are read and written from this. */
export interface Setting {
  field: keyof Task
  /** Its name in .seq. */
  key: string
  /** Its place in JSON and XML. */
  path: [string] | [group: string, name: string]
  /** Undefined keeps the default. */
  read(text: string, reader: ValueReader): Value | undefined
  /** In the spelling that ProSeqqo reads. */
  write(task: Task): Value
}

type FieldOf<T> = { [K in keyof Task]-?: Task[K] extends T ? K : never }[keyof Task]
type Read = (text: string, key: string, reader: ValueReader) => Value | undefined

const PROSEQQO_SPELLINGS: Record<string, string> = {
  Euclidean: 'Euclidian',
  TrapezoidTimeWithTieBreaker: 'TrapezoidTimeDistanceWithTimeBreaker',
}

function setting(field: FieldOf<Value>, key: string, read: Read, path: Setting['path'] = [key]): Setting {
  return {
    field,
    key,
    path,
    read: (text, reader) => read(text, key, reader),
    write: (task) => PROSEQQO_SPELLINGS[String(task[field])] ?? task[field],
  }
}

const flag: Read = (text, key, reader) => reader.boolean(text, key)
const amount: Read = (text, key, reader) => reader.number(text, key)

/** ProSeqqo writes −1 for "none". */
const integerOr =
  (none: Value): Read =>
  (text, key, reader) => {
    const value = reader.integer(text, key)
    return value === -1 ? none : value
  }

const oneOf =
  <T extends string>(names: readonly T[], aliases?: Record<string, T>): Read =>
  (text, key, reader) =>
    reader.choice(text, key, names, aliases)

const distanceFunction = oneOf(DISTANCE_FUNCTIONS, {
  Euclidian: 'Euclidean',
  Trapezoid: 'TrapezoidTime',
  TrapezoidTimeWithTimeBreaker: 'TrapezoidTimeWithTieBreaker',
  TrapezoidTimeDistanceWithTimeBreaker: 'TrapezoidTimeWithTieBreaker',
})
const changeover = oneOf(['None', 'Constant', 'Matrix'], { Off: 'None', ResourceMatrix: 'Matrix' })

export const SETTINGS: readonly Setting[] = [
  setting('validate', 'Validate', flag),
  setting('cyclic', 'Cyclic', flag),
  setting('startDepot', 'StartDepot', integerOr(null)),
  setting('finishDepot', 'FinishDepot', integerOr(null)),
  setting('strategy', 'LocalSearchStrategy', oneOf(Object.keys(STRATEGY_ALGORITHMS) as Strategy[])),
  setting('timeLimit', 'TimeLimit', integerOr(0)),
  setting('useMip', 'UseMIPprecedenceSolver', flag),
  setting('useShortcuts', 'UseShortcutInAlternatives', flag),
  setting('distanceFunction', 'DistanceFunction', distanceFunction, ['DistanceFunction', 'Function']),
  setting('idlePenalty', 'IdlePenalty', amount),
  setting('bidirectionalByDefault', 'BidirectionMotionDefault', flag),
  setting('addMotionLength', 'AddMotionLengthToCost', flag),
  setting('addInMotionChangeover', 'AddInMotionChangeoverToCost', flag),
  setting('changeover', 'ResourceChangeover', changeover, ['ResourceFunction', 'ResourceSource']),
  setting('changeoverFunction', 'ResourceChangeoverFunction', oneOf(['Add', 'Max']), [
    'ResourceFunction',
    'ResourceDistanceFunction',
  ]),
  setting('changeoverConstant', 'ChangeoverConstant', amount, ['ResourceFunction', 'ResourceCostConstant']),
]

/** The two keys that hold a value for each joint. */
export const JOINT_LIMITS = [
  { field: 'trapezoidAcceleration', key: 'TrapezoidAcceleration' },
  { field: 'trapezoidSpeed', key: 'TrapezoidSpeed' },
] as const
