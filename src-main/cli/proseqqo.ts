import { InputError } from '@shared/input/diagnostic'
import { suggest } from '@shared/input/suggest'

const FLAGS = new Map(
  Object.entries({
    input: ['-i', '-in', '-input'],
    output: ['-o', '-out', '-output'],
    convert: ['-c', '-convert'],
    log: ['-l', '-log'],
    version: ['-version'],
    help: ['-help'],
  }).flatMap(([meaning, flags]) => flags.map((flag) => [flag, meaning])),
)

const LOG_LEVELS = ['Trace', 'Debug', 'Info', 'Warning', 'Error', 'Critical', 'Off']
const QUIET_LEVELS = ['error', 'critical', 'off']
const TASK_FILE = /\.(seq|txt|json|xml)$/i

function readFlags(args: string[]): Record<string, string | undefined> {
  const given: Record<string, string> = {}
  for (let i = 0; i < args.length; i++) {
    const flag = args[i]
    const meaning = FLAGS.get(flag.toLowerCase())
    if (!meaning) {
      throw new InputError(`"${flag}" is not one of ProSeqqo's flags.`, {
        hint: 'Use `seqwright solve TASK` for the others.',
      })
    }
    const takesValue = meaning === 'input' || meaning === 'output' || meaning === 'log'
    if (takesValue && i + 1 === args.length) throw new InputError(`${flag} needs a value after it.`)
    given[meaning] = takesValue ? args[++i] : flag
  }
  return given
}

function quietFlag(level = 'Info'): string[] {
  if (!LOG_LEVELS.some((known) => known.toLowerCase() === level.toLowerCase())) {
    throw new InputError(`There is no log level "${level}".`, { hint: suggest(level, LOG_LEVELS) })
  }
  return QUIET_LEVELS.includes(level.toLowerCase()) ? ['--quiet'] : []
}

/** Rewrites a ProSeqqo command line as one of ours, and leaves any other as it is. */
export function translateProSeqqo(args: string[]): string[] {
  if (args.length === 1 && TASK_FILE.test(args[0])) {
    return ['solve', '-o', args[0].replace(TASK_FILE, '_out.json'), '--', args[0]]
  }
  if (!FLAGS.has(args[0]?.toLowerCase())) return args
  const { input, output, convert, log, version, help } = readFlags(args)
  if (help) return ['--help']
  if (version) return ['--version']
  if (input === undefined) throw new InputError('No task is named.', { hint: 'Add -i TASK.' })
  const quiet = quietFlag(log)
  if (!convert) return ['solve', ...quiet, ...(output === undefined ? [] : ['-o', output]), '--', input]
  if (output === undefined)
    throw new InputError('Converting needs a file to write.', { hint: 'Add -o FILE.' })
  return ['convert', ...quiet, '--', input, output]
}
