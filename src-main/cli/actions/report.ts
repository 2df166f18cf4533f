import type { ReportSubject } from '@shared/api/reports'
import type { RunSummary } from '@shared/api/runs'
import { InputError } from '@shared/input/diagnostic'
import { extensionOf } from '@shared/formats/lines'
import { REPORT_FORMATS, SECTIONS, type ReportFormat } from '@shared/reports/outline'
import { everything } from '../../compare/load-selection'
import { SavedComparisons } from '../../compare/saved-comparisons'
import { checkOutput, writeWholeFile } from '../../files/write'
import { writeReport } from '../../reports/write-report'
import { projectInfo, type Project } from '../../store/project'
import { readProject } from '../../store/read-project'
import { print, printDiagnostics } from '../output'
import { named, runFilter } from '../run-filter'

interface Flags {
  output: string
  runs?: number[]
  task?: string
  experiment?: string
  comparison?: string
  sections?: string[]
  title?: string
  notes?: string
}

function formatOf(file: string): ReportFormat {
  const extension = extensionOf(file).slice(1)
  if (Object.hasOwn(REPORT_FORMATS, extension)) return extension as ReportFormat
  const known = Object.keys(REPORT_FORMATS).map((format) => `.${format}`)
  throw new InputError('A report cannot be written in this format.', {
    file,
    hint: `End the name in one of ${known.join(' ')}.`,
  })
}

/** The runs that match every flag. */
function narrow(project: Project, flags: Flags): RunSummary[] {
  const runs = project.runs.all(runFilter(project, flags))
  if (flags.task === undefined) return runs
  const tasks = project.runs.all().map(({ problem }) => ({ name: problem }))
  const { name } = named('runs of a task', flags.task, tasks)
  return runs.filter(({ problem }) => problem === name)
}

function subjectOf(project: Project, flags: Flags, format: ReportFormat): ReportSubject {
  const isNarrowed = (flags.runs ?? flags.task ?? flags.experiment) !== undefined
  if (flags.comparison !== undefined) {
    if (isNarrowed)
      throw new InputError('A saved comparison names its own runs.', {
        hint: 'Leave out --runs, --task and --experiment.',
      })
    return {
      kind: 'comparison',
      ...named('saved comparison', flags.comparison, new SavedComparisons(project.db).list()),
    }
  }
  const runs = narrow(project, flags)
  const imports = isNarrowed ? [] : everything(project).imports
  // Scripts read a CSV file, so its columns must not depend on how many runs there happen to be.
  const isData = format === 'csv' || format === 'zip'
  const isSingle = runs.length === 1 && imports.length === 0 && (!isData || flags.runs?.length === 1)
  if (isSingle) return { kind: 'run', id: runs[0].id }

  // A run that is selected by its id is compared even if it did not finish, so only --runs selects that way.
  const [finished, others] = [true, false].map((wanted) =>
    runs
      .filter(({ status }) => (flags.runs !== undefined || status === 'finished') === wanted)
      .map(({ id }) => id),
  )
  const selection = { runs: finished, tasks: [], experiments: [], imports }
  const name =
    flags.experiment ?? flags.task ?? (isNarrowed ? '' : `All runs of ${projectInfo(project.path).name}`)
  return { kind: 'comparison', name, request: { selection, settings: {} }, unfinished: others }
}

export async function report(file: string, flags: Flags): Promise<void> {
  const { output, title, notes } = flags
  const format = formatOf(output)
  checkOutput(output, [file])
  const { content, diagnostics } = await readProject(file, (project) => {
    const subject = subjectOf(project, flags, format)
    const sections = flags.sections?.flatMap((id) =>
      id === 'all' ? Object.keys(SECTIONS[subject.kind]) : id,
    )
    return writeReport(project, { subject, title, notes, sections }, format)
  })
  await writeWholeFile(output, content)
  printDiagnostics(diagnostics)
  print(`Wrote ${output}.`)
}
