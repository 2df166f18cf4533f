import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Project } from '@main/store/project'

/** Reads a plain copy of the one file, as a mail would carry it. Copying in this process would drop its locks. */
export function inCopyOf<T>(file: string, read: (project: Project) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'seqwright-copy-'))
  const copy = join(folder, 'copy.seqw')
  let project: Project | undefined
  try {
    execFileSync(process.execPath, ['-e', 'fs.copyFileSync(...process.argv.slice(1))', file, copy])
    project = new Project(copy)
    return read(project)
  } finally {
    project?.close()
    rmSync(folder, { recursive: true })
  }
}

export const taskNames = ({ tasks }: Project) =>
  tasks
    .list()
    .map(({ name }) => name)
    .sort()

export const tasksInCopyOf = (file: string) => inCopyOf(file, taskNames)
