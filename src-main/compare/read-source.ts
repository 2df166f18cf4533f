import { InputError } from '@shared/input/diagnostic'
import { readLogs, type Logs } from '@worker/compare/readers/read-logs'
import { explainFileError } from '../files/errors'
import { isProjectFile } from '../files/file-data'
import { projectInfo } from '../store/project'
import { readProject } from '../store/read-project'
import { everything, loadSelection } from './load-selection'

/** Puts a fault of the file system in plain words, naming the file in the folder that it was about. */
export function reading<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path)
  } catch (error) {
    throw explainFileError(error, (error as NodeJS.ErrnoException).path ?? path, 'read')
  }
}

/** The runs of a project, a folder or an archive. */
export async function readSource(path: string): Promise<Logs> {
  if (!isProjectFile(path)) return reading(path, readLogs)
  const { runs, diagnostics } = await readProject(path, (project) =>
    loadSelection(project, everything(project)),
  )
  if (runs.length === 0) throw new InputError('The project has no finished runs.', { file: path })
  return { name: projectInfo(path).name, runs, diagnostics }
}
