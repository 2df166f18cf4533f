import { Option, type Command } from 'commander'
import { LOG_FORMATS } from '@shared/logging/formats'
import { listOf, threadCount, wholeNumber } from '../flags'

export default function (program: Command): void {
  program
    .command('experiment')
    .description('run problems × algorithms × seeds from a JSON description; the same name again resumes it')
    .argument('<SPEC>')
    .requiredOption('--project <FILE>', 'store the runs in this project')
    .option('--queue <URL>', 'have `seqwright worker` processes do the runs, through redis://…')
    .addOption(
      new Option('--threads <N>', 'runs at a time on this computer (default: all cores)')
        .argParser(threadCount)
        .conflicts('queue'),
    )
    .option('--retry-failed', 'run the failed runs again')
    .option('--dry-run', 'only print the number of runs and the expected duration')
    .option('--json', 'print the summary as JSON')
    .action(async (spec, flags) => (await import('../actions/experiment')).runExperiment(spec, flags))

  program
    .command('worker')
    .description("do experiments' runs from a cluster")
    .requiredOption('--queue <URL>', 'redis://[user:password@]host[:port][/database]')
    .option('--threads <N>', 'runs at a time (default: all cores)', threadCount)
    .action(async (flags) => (await import('../actions/worker')).runWorker(flags))

  program
    .command('logs')
    .description("export a project's runs for COCO, IOHprofiler, behaviour analysis or a spreadsheet")
    .argument('<PROJECT>')
    .requiredOption('-o, --output <PATH>', 'a new folder or a .zip file; for csv, a file')
    .addOption(new Option('--format <FORMAT>', 'needed unless PATH ends in .csv').choices(LOG_FORMATS))
    .option('--experiment <NAME>', 'only the runs of this experiment')
    .option('--runs <IDS>', 'only these runs, separated by commas', listOf(wholeNumber(1)))
    .action(async (project, flags) => (await import('../actions/logs')).exportLogs(project, flags))
}
