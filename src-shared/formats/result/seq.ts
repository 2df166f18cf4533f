import { checkLines, linesOf } from '../lines'
import { escapeText, splitFields, splitKey } from '../seq/fields'
import { fieldText } from '../seq/write'
import { keyword, type ValueReader } from '../value-reader'
import type { LooseResult } from './create'
import { sequenceOf, type StatedResult } from './stated'

const SCALARS = [
  'Created',
  'StatusCode',
  'StatusMessage',
  'FullTime',
  'SolverTime',
  'PreSolverTime',
  'CostSum',
] as const
const OUR_SCALARS = ['Algorithm', 'Seed', 'Optimal', 'LowerBound'] as const

/** This form has no MotionResult, so it writes motion 0 reversed as -0, which other programs read as 0. */
export function writeSeqResult(result: LooseResult): string {
  const ids = result.MotionIDs.map((id, i) => (id === 0 && result.MotionResult[i]?.Reversed ? '-0' : id))
  const entries = [
    ...SCALARS.map((key) => [key, result[key]] as const),
    ['MotionIDs', ids.join(', ')] as const,
    ['MotionCosts', result.MotionCosts.join('; ')] as const,
    ...OUR_SCALARS.map((key) => [key, result[key]] as const),
    ...Object.entries(result.CostSplit ?? {}).map(([part, cost]) => [`${part}Cost`, cost] as const),
  ]
  return entries
    .filter(([, value]) => value !== null)
    .map(([key, value]) => `${key}: ${escapeText(fieldText(value))}\n`)
    .join('')
}

export function readSeqResult(text: string, reader: ValueReader): StatedResult {
  checkLines(text)
  let ids: number[] | undefined
  let statedCost: number | null = null
  for (const [content, line] of linesOf(text)) {
    const entry = splitKey(splitFields(content.trim()))
    if (!entry) continue
    reader.place = line
    if (keyword(entry.key) === 'costsum') statedCost = reader.number(entry.values.join(';'), 'CostSum')
    if (keyword(entry.key) !== 'motionids') continue
    if (ids) reader.error('MotionIDs is given twice.', 'Keep one result to a file.')
    const words = entry.values.join(' ').match(/[^\s,;[\]]+/g) ?? []
    ids = words.map((word) => reader.integer(word, 'A MotionID'))
  }
  reader.place = undefined
  return {
    sequence: sequenceOf(ids ?? reader.abort('The file has no MotionIDs.', 'Give a result, not a task.')),
    statedCost,
  }
}
