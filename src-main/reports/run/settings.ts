import type { RunRecord } from '@shared/api/runs'
import { settingsOf } from '@shared/runs/settings'
import type { AlgorithmDescription } from '@shared/search/description'
import type { ProblemKind } from '@shared/search/problem-spec'
import { facts, paragraph, type Block } from '../document'

const COMMANDS: Partial<Record<ProblemKind, string>> = { sequencing: 'solve TASK', cell: 'solve CELL' }

const shellWord = (word: string): string =>
  /^[\w.,=+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`

/** Every setting is spelled out, so that neither the task's own nor a later default can change the run. */
function commandOf({ kind, algorithm, parameters, seed, threads, budget }: RunRecord): string {
  const flags = [
    ['algorithm', algorithm],
    ...Object.entries(parameters).flatMap(([name, value]) =>
      value === '' ? [] : [['set', `${name}=${value}`]],
    ),
    ...Object.entries({
      seed,
      threads,
      'time-limit': Math.ceil(budget.timeLimit ?? 0),
      'max-evaluations': budget.evaluations,
      'max-iterations': budget.iterations,
      stall: budget.stall,
      target: budget.target,
    }),
  ]
  const words = flags.flatMap(([flag, value]) =>
    value === undefined ? [] : `--${flag} ${shellWord(String(value))}`,
  )
  return ['seqwright', COMMANDS[kind] ?? 'optimize PROBLEM', ...words].join(' ')
}

export function settingsBlocks(run: RunRecord, algorithm?: AlgorithmDescription): Block[] {
  const settings = facts([...settingsOf(run, algorithm)].filter(([label]) => label !== 'Started'))
  if (run.start)
    return [
      settings,
      paragraph('This run went on from an earlier result. Repeat it with Run again, on its page.', 'muted'),
    ]
  const caveat = run.budget.timeLimit
    ? ' Under a time limit, the result also depends on the speed of the machine.'
    : ''
  return [
    settings,
    paragraph(
      `To repeat the run, choose Run again on its page, or give this command a file of the same revision.${caveat}`,
      'muted',
    ),
    paragraph(commandOf(run), 'command'),
  ]
}
