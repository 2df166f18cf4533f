import { withFolder, withoutSpareFiles } from '@shared/cell/edits/files'
import { changeRobot, fitToJoints, replaceArm } from '@shared/cell/edits/robot'
import type { CellSpec } from '@shared/cell/model'
import { openDialog } from '../../app/dialogs'
import type { CellDocument } from '../cell-document'
import ArmDialog from './ArmDialog.vue'
import { chooseFile, editFiles } from './file-actions'
import { checkFiles } from './upload'

/** Without its arm's files, whose names the next arm's may share. An arm that cannot be read keeps them. */
async function withoutArm(spec: CellSpec): Promise<CellSpec> {
  const read = await checkFiles(spec).catch(() => null)
  if (!read) return spec
  const { inventory } = read
  const cell = { ...spec.cell, robot: { home: [], base: spec.cell.robot.base } }
  return withoutSpareFiles({ ...spec, cell }, { ...inventory, linkage: { ...inventory.linkage, links: [] } })
}

export async function changeArm(document: CellDocument, files?: File[]): Promise<void> {
  const chosen = await openDialog<{ spec: CellSpec }>(ArmDialog, {
    title: 'Change the arm',
    action: 'Use this arm',
    files,
  })
  if (!chosen) return
  await editFiles(document, 'change arm', async (before) => {
    const { spec, prefix } = withFolder(await withoutArm(before), chosen.spec.files)
    const { robot } = chosen.spec.cell
    const paths = (['model', 'urdf', 'srdf'] as const).filter(
      (key) => (robot[key] ?? '') in chosen.spec.files,
    )
    const moved = Object.fromEntries(paths.map((key) => [key, prefix + robot[key]]))
    return { ...spec, cell: replaceArm(spec.cell, { ...robot, ...moved }) }
  })
}

export const changeTip = (document: CellDocument, tip: string | null): Promise<void> =>
  editFiles(document, 'change tip', async (before) => {
    const { spec, inventory } = await checkFiles({ ...before, cell: changeRobot(before.cell, { tip }) })
    return { ...spec, cell: fitToJoints(spec.cell, inventory.linkage) }
  })

export const chooseSrdf = (document: CellDocument): Promise<void> =>
  chooseFile(document, 'choose SRDF', ['srdf'], (cell, srdf) => changeRobot(cell, { srdf }))
