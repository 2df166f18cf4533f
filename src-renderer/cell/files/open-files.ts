import { plural } from '@shared/display'
import { call } from '../../app/api'
import { ask, showDiagnostics } from '../../app/feedback'
import { router } from '../../app/router'
import { pageOf } from '../../tasks/task-actions'
import { newCell, showingCell } from '../cell-actions'
import { openCell } from '../open-cell'
import { changeArm } from './arm-actions'
import { addObstacleFiles, withObstacles } from './file-actions'
import { holdsArm, holdsCell } from './kinds'
import { checkFiles, pickFolder, readFiles, storeFiles } from './upload'
import { addWorkFromFile } from './work-actions'

async function importCell(files: File[]): Promise<void> {
  const { task, diagnostics } = await call('cells/import', { files: await readFiles(files) })
  await router.push(pageOf(task))
  // The editor lists what is wrong with the cell, but cannot know what happened while reading.
  const notes = diagnostics.filter(({ at }) => !at)
  if (notes.length > 0) void showDiagnostics(`Notes on ${task.name}`, notes)
}

/** A cell opens. An arm or a mesh joins the cell that is showing, or else starts a new one. */
export async function openCellFiles(files: File[]): Promise<void> {
  const any = async (holds: typeof holdsCell): Promise<boolean> =>
    (await Promise.all(files.map(holds))).includes(true)
  if (await any(holdsCell)) return importCell(files)
  const hasArm = await any(holdsArm)
  const id = showingCell()
  if (id === undefined) {
    if (hasArm) return newCell(files)
    const hashes = await storeFiles(files)
    return newCell(undefined, async (spec) => (await checkFiles(withObstacles(spec, hashes, 'part'))).spec)
  }
  const { document } = await openCell(id)
  const uses = [
    { title: 'A fixture', run: () => addObstacleFiles(document, 'fixture', files) },
    { title: 'The part', run: () => addObstacleFiles(document, 'part', files) },
    ...(hasArm ? [{ title: 'The arm', run: () => changeArm(document, files) }] : []),
  ]
  const what = files.length === 1 ? files[0].name : `the ${plural(files.length, 'file')}`
  const question = `Add ${what} as what? The part moves with the work frame, and tools may touch it. A fixture stays where it is.`
  const answer = await ask(
    'Add to the cell',
    question,
    uses.map(({ title }) => title),
  )
  if (answer !== undefined) await uses[answer].run()
}

export async function addToShowingCell(file: File): Promise<void> {
  await addWorkFromFile((await openCell(showingCell()!)).document, file)
}

export async function importFolder(): Promise<void> {
  const files = await pickFolder()
  if (files.length > 0) await openCellFiles(files)
}
