import { InvalidArgumentError, Option, type Command } from 'commander'
import { CLOCKS, CONVENTIONS } from '@shared/compare/comparison'
import type { Target } from '@worker/compare/measures/tables'
import { TABLES } from '../analyze-tables'
import { finiteNumber, listOf, wholeNumber } from '../flags'

function positiveNumber(text: string): number {
  if (finiteNumber(text) > 0) return Number(text)
  throw new InvalidArgumentError('Use a number above 0.')
}

const target = (text: string): Target =>
  text.endsWith('%') ? { gap: finiteNumber(text.slice(0, -1)) / 100 } : { value: finiteNumber(text) }

export default function (program: Command): void {
  program
    .command('analyze')
    .description('compare the runs of projects, and of COCO or IOHprofiler folders or archives')
    .argument('<SOURCE...>')
    .addOption(new Option('--table <NAME>', 'print this table instead of the verdict').choices(TABLES))
    .addOption(
      new Option('--convention <TOOL>', 'whose ERT (default: ioh for its own logs, else coco)').choices(
        CONVENTIONS,
      ),
    )
    .option('--targets <A,B>', 'values to reach; 1% is that far behind the best known value', listOf(target))
    .option('--budgets <A,B>', 'the rows of the tables fixed-budget and ecdf', listOf(positiveNumber))
    .option('--budget <TIME>', 'cut every run off after this many evaluations, or seconds', positiveNumber)
    .addOption(new Option('--clock <UNIT>', 'what time is counted in').choices(CLOCKS))
    .option('--no-balance', 'count every run once, however often its instance was run')
    .option('--append', 'join the runs of each instance end to end, as restarts')
    .option('--folder-names', 'name algorithms after their sources, as cocopp does')
    .option('--project <FILE>', 'also import the logs into this project')
    .option('--csv', 'print the table as CSV')
    .action(async (sources, flags) => (await import('../actions/analyze')).analyze(sources, flags))

  program
    .command('behaviour')
    .description("compute the 13 indicators of a population's search behaviour")
    .argument('<FOLDER>', 'the behaviour files of one run, an archive of them, or a project')
    .option('--run <ID>', 'the run of the project', wholeNumber(1))
    .option('--json', 'print them as JSON')
    .action(async (folder, flags) => (await import('../actions/behaviour')).showBehaviour(folder, flags))
}
