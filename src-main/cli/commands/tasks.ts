import type { Command } from 'commander'
import { withEncoding, withSolveFlags } from '../flags'

const QUIET = ['--quiet', 'print no warnings and no summary'] as const

export default function (program: Command): void {
  withEncoding(withSolveFlags(program.command('solve')))
    .description("find the best sequence of a task; flags override the task's own settings")
    .summary('find the best sequence of a task')
    .argument('<TASK>', 'a .seq, .txt, .json, .xml or TSPLIB file, or a cell')
    .option(...QUIET)
    .action(async (task, flags) => (await import('../actions/solve')).solve(task, flags))

  withEncoding(program.command('check'))
    .description(
      "list a task's problems; of a cell, what cannot be reached; with a result, verify and price it",
    )
    .summary('verify a task or a cell, and a result')
    .argument('<TASK>')
    .argument('[RESULT]')
    .option('--json', 'print the findings as JSON')
    .action(async (task, result, flags) => (await import('../actions/check')).check(task, result, flags))

  withEncoding(program.command('convert'))
    .description('write a task or a result in another format, chosen by extension')
    .argument('<IN>')
    .argument('<OUT>', 'a .seq, .txt, .json or .xml file')
    .option(...QUIET)
    .action(async (from, to, flags) => (await import('../actions/convert')).convert(from, to, flags))
}
