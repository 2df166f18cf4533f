import type { FileData } from '@shared/api/contract'
import { writeCell } from '@shared/cell/cell-file'
import { InputError, quote } from '@shared/input/diagnostic'
import { packFiles } from '../cell/archive'
import { layOutFiles } from '../cell/file-layout'
import { storedBytes } from '../cell/stored-cell'
import { safeFileName, shortName, toFileData } from '../files/file-data'
import { withProject, type Project } from '../store/project'

async function archiveOf(project: Project, id: number): Promise<FileData> {
  const { name, problem } = project.tasks.get(id)
  if (problem.kind !== 'cell') throw new InputError(`${quote(name)} is not a cell.`)
  const stem = safeFileName(shortName(name))
  const bytesOf = (hash: string): Uint8Array => storedBytes(project, problem, hash)
  const files = Object.entries(await layOutFiles(problem, bytesOf)).map(([path, hash]) => ({
    path,
    bytes: bytesOf(hash),
  }))
  const cell = { path: `${stem}.cell.json`, bytes: Buffer.from(writeCell(problem.cell)) }
  return toFileData(`${stem}.zip`, packFiles([...files, cell]))
}

export default function exportCell({ project, id }: { project: string; id: number }): Promise<FileData> {
  return withProject(project, (open) => archiveOf(open, id), { readonly: true })
}
