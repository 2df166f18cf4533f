import type { FileNotice } from '@shared/api/project'
import type { Project } from '../store/project'
import { clearStatus, EXIT, note } from './output'

function describe({ kind, from, path, reason }: FileNotice): string {
  switch (kind) {
    case 'moved':
      return `warning: ${from} has moved. The project is now saved to ${path}.`
    case 'lost':
      return `warning: ${from} has been deleted, replaced or moved away. Changes will go to a new file at the end.`
    case 'recovered':
      return `warning: The project that was in ${from} is now in ${path}.`
    case 'unrecovered':
      return `error: The project that was in ${from} could not be written to a new file. ${reason}`
  }
}

/** Says what has become of the file of an open project. */
export function printFileNotice(notice: FileNotice): void {
  clearStatus()
  note(describe(notice))
  if (notice.kind === 'unrecovered') process.exitCode = EXIT.badInput
}

/** Tells of a project's file for as long as a command works on it. */
export function reportOn(project: Project): void {
  if (project.onShare)
    note(`warning: ${project.path} is on a network share. Use it from one computer at a time.`)
  project.keeper?.onNotice(printFileNotice)
  project.lock.onWaiting((waiting) => {
    clearStatus()
    note(waiting ? `Waiting for another program to unlock ${project.path}.` : 'The project is unlocked.')
  })
}
