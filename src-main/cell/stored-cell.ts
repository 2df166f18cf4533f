import { createHash } from 'node:crypto'
import type { Cycle } from '@shared/cell/cycle'
import type { CellSpec } from '@shared/cell/model'
import { InputError } from '@shared/input/diagnostic'
import type { Solution } from '@shared/search/job'
import type { ProblemSpec } from '@shared/search/problem-spec'
import type { CellFiles } from '@worker/cell/load/cell-files'
import type { LoadedCell } from '@worker/cell/load/load-cell'
import type { Project } from '../store/project'

/** One of a cell's files, which may have come along with it and not be stored yet. */
export function storedBytes(project: Project, { files, contents }: CellSpec, hash: string): Buffer {
  const brought = contents && Object.hasOwn(contents, hash)
  const bytes = brought ? Buffer.from(contents[hash], 'base64') : project.files.get(hash)
  if (bytes) return bytes
  throw new InputError('The project does not hold this file.', {
    file: Object.keys(files).find((path) => files[path] === hash),
    hint: 'Add it to the cell again.',
  })
}

/** A problem fit to leave the project, for a thread or another machine. Only a cell lacks anything. */
export function withContents<Spec extends ProblemSpec>(project: Project, problem: Spec): Spec {
  if (problem.kind !== 'cell') return problem
  const hashes = [...new Set(Object.values(problem.files))]
  const contents = hashes.map((hash) => [hash, storedBytes(project, problem, hash).toString('base64')])
  return { ...problem, contents: Object.fromEntries(contents) }
}

/** Reads a file only if this thread has not parsed it yet. */
export async function storedFiles(project: Project, spec: CellSpec): Promise<CellFiles> {
  const { filesOf } = await import('@worker/cell/load/cell-files')
  return filesOf(spec, (hash) => storedBytes(project, spec, hash))
}

/** For background threads. The loader is imported here, since the main thread needs only `withContents`. */
export async function loadStoredCell(project: Project, spec: CellSpec): Promise<LoadedCell> {
  const { loadCell } = await import('@worker/cell/load/load-cell')
  return loadCell(spec.cell, await storedFiles(project, spec))
}

/** A cell, and what a run's solution has its arm do. */
export async function loadCycle(
  project: Project,
  spec: CellSpec,
  solution: Solution | null,
): Promise<{ loaded: LoadedCell; cycle: Cycle | null }> {
  const [loaded, { Workplace }, { cycleOf }] = await Promise.all([
    loadStoredCell(project, spec),
    import('@worker/cell/workplace'),
    import('@worker/cell/cycle'),
  ])
  return { loaded, cycle: solution && cycleOf(new Workplace(loaded), solution) }
}

/** The last answer. A run's page and each preview of its report ask the same, and it can take seconds. */
let listed: { key: string; time: number | null } | undefined

/** The seconds that a solution's operations take in listed order. */
export async function loadListedTime(
  project: Project,
  spec: CellSpec,
  solution: Solution,
): Promise<number | null> {
  const key = createHash('sha256')
    .update(JSON.stringify([spec, solution]))
    .digest('hex')
  if (listed?.key === key) return listed.time
  const [loaded, { Workplace }, { listedTimeOf }] = await Promise.all([
    loadStoredCell(project, spec),
    import('@worker/cell/workplace'),
    import('@worker/cell/listed-time'),
  ])
  listed = { key, time: listedTimeOf(new Workplace(loaded), solution) }
  return listed.time
}
