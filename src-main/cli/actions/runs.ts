import { existsSync } from 'node:fs'
import { isProjectFile } from '../../files/file-data'
import { withProject } from '../../store/project'
import { readProject } from '../../store/read-project'
import { formatOnScale, formatSeconds, note, printJson, printTable } from '../output'

export async function listRuns(file: string, flags: { json?: boolean }): Promise<void> {
  const open = isProjectFile(file) && !existsSync(file) ? withProject : readProject
  const runs = await open(file, ({ runs, bases }) =>
    runs.all().map((run) => ({ ...run, scale: bases.scaleOf(run.revisionId) })),
  )
  if (flags.json) {
    return printJson(
      runs.map(({ taskId, revisionId, revisionNumber, experimentId, place, createdAt, scale, ...run }) => ({
        ...run,
        revision: revisionNumber,
        created: new Date(createdAt).toISOString(),
      })),
    )
  }
  if (runs.length === 0) return note(`${file} has no runs yet.`)
  printTable([
    ['id', 'status', 'problem', 'algorithm', 'seed', 'best', 'search time'],
    ...runs.map(({ id, status, problem, algorithm, seed, best, scale, elapsed }) =>
      [id, status, problem, algorithm, seed, formatOnScale(best, scale), formatSeconds(elapsed)].map(String),
    ),
  ])
}
