import { join } from 'node:path'
import { InputError } from '@shared/input/diagnostic'
import { suggest } from '@shared/input/suggest'
import { claimFolder, fieldSafe } from '../folder'

/** The two generations of COCO whose files differ. */
export type CocoVersion = '2.5' | '2.8'

const RELEASES = { '2.5': '2.5.1', '2.8': '2.8.2' }

const DEFAULTS = {
  outer_folder: 'exdata',
  result_folder: 'default',
  algorithm_name: 'ALG',
  algorithm_info: '',
  settings: '',
  number_target_triggers: '20',
  log_target_precision: '1e-8',
  lin_target_precision: '1e5',
  number_evaluation_triggers: '20',
  base_evaluation_triggers: '1,2,5',
  precision_x: '8',
  precision_f: '15',
  precision_g: '3',
  log_discrete_as_int: '0',
  log_nondominated: 'all',
  log_decision_variables: 'low_dim',
}
type Key = keyof typeof DEFAULTS

/** COCO's option string, or its pairs as an object, whose values may then hold quotes. */
export type GivenOptions = string | Partial<Record<Key | 'target_precision', string | number>>

export interface CocoOptions {
  version: CocoVersion
  release: string
  /** The new folder that the observer writes into. */
  folder: string
  name: string
  info: string
  settings: string
  targetsPerDecade: number
  smallestTarget: number
  linearStep: number
  bases: number[]
  precisionX: number
  precisionF: number
  nondominated: 'all' | 'final' | 'none'
  decisionVariables: 'all' | 'low_dim' | 'none'
}

function parsePairs(text: string): Record<string, string> {
  const pairs: Record<string, string> = {}
  const pair = /\s*(\w+)\s*:\s*(?:"([^"]*)"|([^\s"]+))/y
  const trimmed = text.trimEnd()
  while (pair.lastIndex < trimmed.length) {
    const rest = trimmed.slice(pair.lastIndex, pair.lastIndex + 40).trim()
    const [, given, quoted, plain] = pair.exec(trimmed) ?? []
    if (!given) {
      throw new InputError(`The observer options cannot be read from "${rest}".`, {
        hint: 'Write key: value, and put a value with spaces in double quotes.',
      })
    }
    pairs[given] = quoted ?? plain
  }
  return pairs
}

function keyOf(given: string): Key {
  const key = given === 'target_precision' ? 'log_target_precision' : given
  if (Object.hasOwn(DEFAULTS, key)) return key as Key
  throw new InputError(`There is no observer option "${key}".`, { hint: suggest(key, Object.keys(DEFAULTS)) })
}

/** Checks the options, and makes the result folder. */
export function openObserver(options: GivenOptions, version: CocoVersion): CocoOptions {
  if (!Object.hasOwn(RELEASES, version))
    throw new InputError(`There are no files of COCO "${version}".`, { hint: "Use '2.8' or '2.5'." })
  const given = { ...DEFAULTS, ...(version === '2.5' && { number_target_triggers: '100' }) }
  for (const [key, value] of Object.entries(typeof options === 'string' ? parsePairs(options) : options)) {
    if (value !== undefined) given[keyOf(key)] = String(value)
  }
  const refuse = (key: Key, hint: string): never => {
    throw new InputError(`${key} cannot be "${given[key]}".`, { hint })
  }
  const positive = (key: Key): number =>
    Number(given[key]) > 0 && Number.isFinite(Number(given[key]))
      ? Number(given[key])
      : refuse(key, 'Use a number above 0.')
  const whole = (key: Key, max: number, part = given[key]): number =>
    /^\s*\d+\s*$/.test(part) && Number(part) >= 1 && Number(part) <= max
      ? Number(part)
      : refuse(key, `Use whole numbers from 1 to ${max}.`)
  const choice = <Word extends string>(key: Key, words: Word[]): Word =>
    words.find((word) => word === given[key]) ?? refuse(key, suggest(given[key], words))

  return {
    version,
    release: RELEASES[version],
    name: fieldSafe(given.algorithm_name),
    info: given.algorithm_info.replace(/[\r\n]+/g, ' '),
    settings: fieldSafe(given.settings),
    targetsPerDecade: whole('number_target_triggers', 1e6),
    smallestTarget: positive('log_target_precision'),
    linearStep: positive('lin_target_precision'),
    bases: given.base_evaluation_triggers
      .split(',')
      .map((part) => whole('base_evaluation_triggers', 1e9, part)),
    precisionX: whole('precision_x', 32),
    precisionF: whole('precision_f', 32),
    nondominated: choice('log_nondominated', ['all', 'final', 'none']),
    decisionVariables: choice('log_decision_variables', ['all', 'low_dim', 'none']),
    // Last, so that refused options leave no folder behind.
    folder: claimFolder(join(given.outer_folder, given.result_folder), version === '2.5' ? 3 : 4),
  }
}
