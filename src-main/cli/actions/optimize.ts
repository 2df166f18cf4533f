import { InputError } from '@shared/input/diagnostic'
import { extensionOf } from '@shared/formats/lines'
import { createProblemResult, type ProblemResult } from '@shared/problems/result'
import { listedValue, type ConstraintResult } from '@shared/problems/solution'
import type { VariableValue } from '@shared/problems/variables'
import { describeValue, DISTANCE_UNIT } from '@shared/runs/basis'
import type { Job, Outcome } from '@shared/search/job'
import { optimumOf } from '@worker/problems/bbob/instance'
import { writeWholeFile } from '../../files/write'
import type { SolveFlags } from '../flags'
import { formatValue, note, print, printJson, printTable } from '../output'
import { readProblemArgument } from '../problem-argument'
import { describeRun, runFromFlags } from '../run'

/** What other commands write for these extensions is not what this one would. */
const OTHER_FORMATS = ['.csv', '.seq', '.tour', '.xml']

const show = (value: VariableValue): string =>
  typeof value === 'number' ? formatValue(value) : String(value)

const constraintRow = ({ constraint, satisfied, violation, penalty }: ConstraintResult): string[] => [
  satisfied ? 'Holds' : 'Broken',
  violation > 0 || penalty > 0
    ? `${constraint}  (violation ${violation.toPrecision(3)}, penalty ${penalty.toPrecision(3)})`
    : constraint,
]

function printSummary(job: Job, outcome: Outcome, result: ProblemResult): void {
  const { bestValue, bestPosition, objective, penalty, constraints = [], permutations } = result
  const search = ['Search', describeRun(job, outcome)]
  if (bestPosition === null) {
    print(['No solution was found.', ...outcome.conflict.map((rule) => `  ${rule}`)].join('\n'))
    return printTable([search])
  }
  const parts = [
    ['Objective', formatValue(objective ?? null)],
    ['Penalty', formatValue(penalty ?? null)],
  ]
  const listed =
    job.problem.kind === 'sequencing' || job.problem.kind === 'cell' ? null : listedValue(job.problem)
  const optimum = job.problem.kind === 'bbob' ? optimumOf(job.problem) : null
  printTable([
    ['Best value', formatValue(bestValue)],
    ...(optimum === null ? [] : [['Distance', describeValue(bestValue, { unit: DISTANCE_UNIT, optimum })]]),
    ...(listed === null ? [] : [['As listed', formatValue(listed)]]),
    ...(constraints.length > 0 ? parts : []),
    ...(Array.isArray(bestPosition)
      ? [['Position', bestPosition.map(show).join(', ')]]
      : Object.entries(bestPosition).map(([name, value]) => [`  ${name}`, show(value)])),
    ...constraints.map(constraintRow),
    ...(permutations ? [['Orders', formatValue(permutations)]] : []),
    search,
  ])
}

function warnings({ problem }: Job, { stopReason }: Outcome, result: ProblemResult): string[] {
  if (result.bestPosition === null && problem.kind !== 'sequencing' && stopReason !== 'cancelled') {
    return [
      'No point that was tried has a finite value. Look for a division by zero, or a root or logarithm of a negative number.',
    ]
  }
  const broken = result.constraints?.filter(({ satisfied }) => !satisfied).length
  if (!broken) return []
  return [
    `The best point breaks ${broken} of the constraints. Raise the quadratic penalty, or add a count penalty.`,
  ]
}

export async function optimize(argument: string, flags: SolveFlags & { quiet?: boolean }): Promise<void> {
  if (flags.output !== undefined && OTHER_FORMATS.includes(extensionOf(flags.output))) {
    throw new InputError('optimize writes its result only as JSON.', {
      file: flags.output,
      hint: 'Name a .json file.',
    })
  }
  const { job, outcome } = await runFromFlags(flags, argument, () =>
    readProblemArgument(argument, flags.quiet),
  )
  const result = createProblemResult(job, outcome)
  // The answer is printed even if it cannot be written.
  try {
    if (flags.output !== undefined) await writeWholeFile(flags.output, `${JSON.stringify(result, null, 2)}\n`)
  } finally {
    if (flags.json) printJson(result)
    else if (!flags.quiet) printSummary(job, outcome, result)
    if (!flags.quiet) for (const warning of warnings(job, outcome, result)) note(`warning: ${warning}`)
  }
}
