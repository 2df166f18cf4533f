import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { cellNameOf, isCellFile } from '@shared/cell/detect'
import { InputError } from '@shared/input/diagnostic'
import { formatDuration, formatNumber, plural } from '@shared/display'
import { readExperiment } from '@shared/experiments/spec-file'
import { stemOf } from '@shared/formats/lines'
import { loadTask } from '@shared/formats/task-file'
import { isProblemFile, loadProblem } from '@shared/problems/problem-file'
import { designExperiment, type Design } from '../../experiments/design'
import { estimateRunTime, totalTime } from '../../experiments/estimate'
import type { Executor } from '../../experiments/executor'
import { openExecutor } from '../../experiments/open-executor'
import { fileExperiment } from '../../experiments/filing'
import { Grids } from '../../experiments/grid'
import { projectTask } from '../../experiments/project-task'
import { Runner } from '../../experiments/runner'
import type { Source } from '../../experiments/sources'
import { Experiments } from '../../experiments/table'
import { readUserFile } from '../../files/read'
import { seqTextOf } from '../../files/seq-text'
import { withProject, type Project } from '../../store/project'
import { Pool } from '../../threads/pool'
import { printExperiment, progressReporter } from '../experiment-output'
import { reportOn } from '../file-notice'
import { interruption } from '../interrupt'
import { clearStatus, EXIT, note, print, printDiagnostics, printJson } from '../output'
import { builtInProblem, isBuiltIn } from '../problem-argument'

interface ExperimentFlags {
  project: string
  queue?: string
  threads?: number
  retryFailed?: boolean
  dryRun?: boolean
  json?: boolean
}

const FOLLOW_MS = 250

/** A file beside the description comes first, then a task of that name in the project. */
async function findTask(
  reference: string,
  specFile: string,
  projectFile: string,
  pool: Pool,
): Promise<Source> {
  if (isBuiltIn(reference)) return builtInProblem(reference)
  const file = isAbsolute(reference) ? reference : join(dirname(specFile), reference)
  if (!existsSync(file) && existsSync(projectFile)) {
    const stored = await withProject(
      projectFile,
      (project) => project.tasks.findByName(reference) && projectTask(project, pool, reference),
    )
    if (stored) return stored
  }
  const bytes = await readUserFile(file)
  if (isCellFile(bytes, file)) {
    const { spec, diagnostics } = await (await import('../../cell/open-cell')).openCell(file, bytes)
    printDiagnostics(diagnostics)
    return { name: cellNameOf(file), problem: spec }
  }
  if (isProblemFile(bytes, file)) return { name: stemOf(file), problem: loadProblem(bytes, file) }
  const { task, diagnostics } = await loadTask(bytes, file)
  printDiagnostics(diagnostics)
  return { name: stemOf(file), problem: { kind: 'sequencing', task }, text: seqTextOf(bytes, file) }
}

async function readDesign(file: string, flags: ExperimentFlags, pool: Pool): Promise<Design> {
  const { spec, warnings } = readExperiment(await readUserFile(file), file)
  printDiagnostics(warnings)
  try {
    return await designExperiment(spec, (reference) => findTask(reference, file, flags.project, pool))
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.diagnostics.map((found) => ({ file, ...found })))
      : error
  }
}

async function forecast(
  { schedule }: Design,
  runs: number,
  pool: Pool,
): Promise<{ duration: number | null; text: string }> {
  const duration = totalTime(await estimateRunTime(schedule, pool), runs, pool.size)
  const time =
    duration === null ? 'for a time that cannot be told yet' : `in about ${formatDuration(duration)}`
  return { duration, text: `on ${plural(pool.size, 'thread')} ${time}` }
}

/** Runs the experiment. If another process is at it, follows that one, and takes over should it die. */
async function runOrFollow(
  project: Project,
  id: number,
  executor: Executor,
  signal: AbortSignal,
): Promise<void> {
  const experiments = new Experiments(project.db)
  const report = progressReporter()
  while (!signal.aborted) {
    const runner = Runner.start(project, id, executor, report)
    if (runner) {
      signal.addEventListener('abort', () => runner.stop('cancel', 'paused'))
      return runner.ended
    }
    note('Another process is running this experiment. Following it.')
    while (!signal.aborted && experiments.summary(id).status === 'running') {
      report(experiments.summary(id))
      await sleep(FOLLOW_MS)
    }
    if (experiments.summary(id).status !== 'interrupted') return
  }
}

async function carryOut(
  project: Project,
  design: Design,
  executor: Executor,
  pool: Pool,
  flags: ExperimentFlags,
): Promise<void> {
  reportOn(project)
  const experiments = new Experiments(project.db)
  const id = fileExperiment(project, design)
  if (flags.retryFailed) experiments.forgetFailures(id)
  const { name, runs, finished, failed } = experiments.summary(id)
  const left = runs - finished - failed
  if (left > 0) {
    const signal = interruption()
    const where = executor.queue ? `through ${executor.queue}` : (await forecast(design, left, pool)).text
    note(
      `${name}: ${left < runs ? `the last ${formatNumber(left)} of ` : ''}${plural(runs, 'run')} ${where}.`,
    )
    await runOrFollow(project, id, executor, signal).finally(clearStatus)
  }
  const summary = experiments.summary(id)
  printExperiment(summary, new Grids(project.db).of(id), flags.json ?? false)
  if (summary.finished < summary.runs) process.exitCode = EXIT.noSolution
}

export async function runExperiment(file: string, flags: ExperimentFlags): Promise<void> {
  const pool = new Pool(flags.threads)
  if (flags.queue === undefined) pool.warm(pool.size)
  const design = await readDesign(file, flags, pool)
  printDiagnostics(design.warnings)
  if (flags.dryRun) {
    const { spec, runs } = design
    const { duration, text } = await forecast(design, runs, pool)
    if (flags.json) return printJson({ name: spec.name, runs, threads: pool.size, duration })
    return print(`${spec.name}: ${plural(runs, 'run')} ${text}.`)
  }
  const executor = await openExecutor(pool, flags.queue)
  try {
    await withProject(flags.project, (project) => carryOut(project, design, executor, pool, flags))
  } finally {
    await executor.close()
  }
}
