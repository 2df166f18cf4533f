import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { FileData } from '@shared/api/contract'
import { InputError } from '@shared/input/diagnostic'
import { formatNumber } from '@shared/display'
import type { Job } from '@shared/search/job'
import { withContents } from '../../cell/stored-cell'
import { toFileData } from '../../files/file-data'
import type { Project } from '../../store/project'
import type { Pool } from '../../threads/pool'

/** The file travels to the window in one piece. */
const MOST_EVALUATIONS = 250_000
const COMMAND_HINT = 'seqwright optimize --history writes the evaluations of a run of any length.'

function checkRepeatable({ threads, budget }: Pick<Job, 'threads' | 'budget'>, evaluations: number): void {
  if (threads > 1 || budget.timeLimit !== undefined) {
    throw new InputError('This run had a time limit or several threads, so it cannot be repeated exactly.', {
      hint: 'Run it again on one thread, with a limit on evaluations only.',
    })
  }
  if (evaluations > MOST_EVALUATIONS) {
    throw new InputError(`This run has more than ${formatNumber(MOST_EVALUATIONS)} evaluations.`, {
      hint: COMMAND_HINT,
    })
  }
}

/** A project keeps only a run's improvements, so the CSV of every evaluation comes from repeating it. */
export async function historyOfRun(project: Project, pool: Pool, id: number): Promise<FileData> {
  const { summary, job, outcome } = project.runs.load(id)
  if (summary.status !== 'finished') throw new InputError(`Run ${id} has not finished.`)
  checkRepeatable(job, outcome.evaluations)
  const problem = withContents(project, project.revisions.get(summary.revisionId).problem)
  const folder = await mkdtemp(join(tmpdir(), 'seqwright-'))
  try {
    const history = join(folder, 'history.csv')
    const again = await pool.run({ ...job, problem }, { history })
    if (again.value !== outcome.value || again.evaluations !== outcome.evaluations) {
      throw new InputError('Repeating this run gave another result, so its evaluations are not known.', {
        hint: 'It may be from another version of Seqwright. Run it again.',
      })
    }
    return toFileData(`run ${id} evaluations.csv`, await readFile(history))
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
