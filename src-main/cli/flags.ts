import { InvalidArgumentError, type Command } from 'commander'
import type { Parameters } from '@shared/search/description'

/** The parser of a flag that takes a whole number. */
export const wholeNumber =
  (min: number, max = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text)
    if (Number.isInteger(value) && value >= min && value <= max) return value
    const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`
    throw new InvalidArgumentError(`Use a whole number ${range}.`)
  }

export function finiteNumber(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text)
  throw new InvalidArgumentError('Use a number.')
}

export const threadCount = wholeNumber(1, 256)

export const words = (text: string): string[] => text.split(',').map((word) => word.trim())

export const numbers = (text: string): number[] => words(text).map(finiteNumber)
export const lowerCase = (text: string): string => text.toLowerCase()

export const FRAME = '<X,Y,Z,RX,RY,RZ>'

/** The parser of a flag that takes a list, and may be repeated. */
export const listOf =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, ...words(text).map(parse)]

function setting(text: string, earlier: Parameters = {}): Parameters {
  const at = text.indexOf('=')
  if (at < 1) throw new InvalidArgumentError('Write it as KEY=VALUE.')
  return { ...earlier, [text.slice(0, at).trim()]: text.slice(at + 1) }
}

export interface SolveFlags {
  output?: string
  algorithm?: string
  set?: Parameters
  timeLimit?: number
  maxEvaluations?: number
  maxIterations?: number
  stall?: number
  target?: number
  seed?: number
  threads?: number
  project?: string
  history?: string
  json?: boolean
}

/** The flags of every command that makes one run. */
export const withSolveFlags = (command: Command, threads = 'all cores'): Command =>
  command
    .option('-o, --output <RESULT>', 'write the result to this file')
    .option('--algorithm <ID>', 'one of those that `seqwright algorithms` lists')
    .option('--set <KEY=VALUE>', 'set a parameter of the algorithm; can be repeated', setting)
    .option('--time-limit <MS>', 'stop after this many milliseconds; 0 for no limit', wholeNumber(0))
    .option('--max-evaluations <N>', 'stop after this many evaluations', wholeNumber(1))
    .option('--max-iterations <N>', 'stop after this many iterations', wholeNumber(1))
    .option('--stall <N>', 'stop after this many iterations without improvement', wholeNumber(1))
    .option('--target <VALUE>', 'stop at a value this good or better', finiteNumber)
    .option('--seed <N>', 'seed of the random numbers (default: 1)', wholeNumber(0))
    .option('--threads <N>', `threads to search on (default: ${threads})`, threadCount)
    .option('--project <FILE>', 'store the run in this project')
    .option('--history <FILE>', 'write every evaluation to this CSV file; uses one thread')
    .option('--json', 'print the result as JSON')

export const ENCODING = [
  '--encoding <NAME>',
  'of a file that is not UTF-8, such as shift_jis or windows-1250',
] as const

export const withEncoding = (command: Command): Command =>
  command.option(...ENCODING).hook('preAction', async () => {
    const { encoding } = command.opts()
    if (encoding !== undefined) (await import('../files/read')).assumeEncoding(encoding)
    // It is no setting of the action.
    delete command.opts().encoding
  })
