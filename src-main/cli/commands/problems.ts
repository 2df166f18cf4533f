import { Argument, type Command } from 'commander'
import { withSolveFlags } from '../flags'

export default function (program: Command): void {
  withSolveFlags(program.command('optimize'), 'all cores for a task or with a time limit, else 1')
    .description('solve a formula, assignment, ordering or benchmark problem')
    .argument(
      '<PROBLEM>',
      'a JSON, QAPLIB or task file; bbob:FUNCTION:INSTANCE:DIMENSION or the same for pbo; or an example such as example:spring',
    )
    .option('--quiet', 'print no warnings and no summary')
    .action(async (problem, flags) => (await import('../actions/optimize')).optimize(problem, flags))

  program
    .command('evaluate')
    .description('read a comma-separated point from each line of standard input, and print its value')
    .summary('evaluate points of a benchmark function')
    .addArgument(new Argument('<SUITE>').choices(['bbob', 'pbo']))
    .argument('<FUNCTION>', 'from 1 to 24 in bbob, and to 25 in pbo')
    .argument('<INSTANCE>', 'from 1')
    .action(async (suite, id, instance) =>
      (await import('../actions/evaluate')).evaluate(suite, id, instance),
    )
}
