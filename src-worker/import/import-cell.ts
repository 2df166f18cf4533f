import type { Destination, ImportedCell } from '@shared/api/import'
import type { Cell } from '@shared/cell/model'
import { recipeOf } from '@shared/cell/defaults'
import { validateCell } from '@shared/cell/validate'
import { ImportLog } from '@shared/formats/import-log'
import { checkRoom } from '@shared/import/add-work'
import type { CellReport } from '@shared/import/cell-report'
import { checkCellSettings } from '@shared/import/cell-settings'
import { fromOrigin } from '@shared/import/origin'
import { importSettingsSchema, type ImportChoices } from '@shared/import/settings'
import { readWork, reportOf, summarize, type Progress } from '@shared/import/work'
import { InputError, quote, refuseErrors } from '@shared/input/diagnostic'
import { linkPoses, type Linkage } from '@shared/robot/linkage'
import { xyzwprOf } from '@shared/robot/orientation'
import { IDENTITY } from '@shared/robot/pose'
import type { CellFiles } from '../cell/load/cell-files'
import { Fitting, sampleOf } from './fitting'
import { layOut, type Layout } from './layout'
import { siteOf, type Site } from './site'

export interface CellImport {
  bytes: Uint8Array
  file: string
  choices?: ImportChoices
  destination: Destination
  files: CellFiles
  /** The reach of at most so many operations is looked at. */
  mostChecked?: number
}

/** ROS-Industrial's URDFs name the controller's frame `base`, and it need not be their root. */
function warnOfBase(linkage: Linkage, log: ImportLog): void {
  const link = linkage.links.findIndex(({ name }) => name === 'base')
  if (link < 0) return
  const pose = linkPoses(
    linkage,
    linkage.joints.map(() => 0),
    IDENTITY,
  )[link]
  const frame = xyzwprOf(pose).map((value) => Number(value.toFixed(3)) + 0)
  if (frame.every((value) => value === 0)) return
  log.warn(
    `The poses are measured from the URDF's root link ${quote(linkage.links[0].name)}, which is not its link "base".`,
    `If they are the controller's, give the work frame ${frame.join(',')} (--work-frame).`,
  )
}

function reportOn(cell: Cell, site: Site, layout: Layout, mostChecked: number): CellReport {
  const added = cell.operations.slice(layout.cell.operations.length)
  const reach = new Fitting(site).reach(cell, sampleOf(added, mostChecked))
  const recipes = [...new Set(added.map(({ recipe }) => recipe))].map((recipe) =>
    recipeOf(cell, { name: '', recipe }),
  )
  return {
    robot: site.inventory.linkage.name,
    stand: site.isNew ? cell.obstacles!.map(({ name }) => name) : [],
    links: site.inventory.linkage.links.map(({ name }) => name),
    home: cell.robot.home,
    placedAt: layout.isPlaced ? layout.frame! : null,
    tools: [...new Set(recipes.map(({ tool }) => cell.tools?.[tool]?.name ?? 'The bare tip'))],
    touches: [...new Set(recipes.flatMap(({ touches }) => touches))],
    checked: reach.length,
    total: added.length,
    unreached: reach.flatMap(({ name, reason }) => (reason === null ? [] : [{ name, reason }])),
  }
}

/**
 * Makes a cell from a drawing, a drill file or a table, or adds its work to one. What the arm cannot do stays
 * in the cell. Faults in the input end up in the report.
 */
export async function importCell(request: CellImport): Promise<ImportedCell> {
  const { bytes, file, choices = {}, destination, files, mostChecked = Infinity } = request
  const settings = importSettingsSchema.parse(choices)
  const log = new ImportLog(file)
  const progress: Progress = { groups: [] }
  try {
    const existing = 'cell' in destination ? destination.cell : undefined
    const changeover = settings.changeover ?? existing?.toolChange?.time
    const resources = settings.resources ?? (settings.recipe === undefined ? undefined : false)
    const work = await readWork(bytes, { ...settings, changeover, resources, forRobot: true }, progress, log)
    checkCellSettings(settings, work, existing !== undefined, log)
    checkRoom(existing?.operations ?? [], work, log)

    const site = await siteOf(destination, files, settings, log)
    const layout = layOut(
      site,
      site.isNew ? fromOrigin(work, site.inventory.linkage.arm, progress, log) : work,
      progress,
      log,
    )
    const cell = new Fitting(site).add(layout.cell, layout.work, layout.frame, log)
    refuseErrors(validateCell(cell, site.inventory))
    if (site.isNew && progress.table && !layout.frame) warnOfBase(site.inventory.linkage, log)

    progress.cell = reportOn(cell, site, layout, mostChecked)
    progress.made = summarize(
      work.operations,
      (cell.precedences?.length ?? 0) - (existing?.precedences?.length ?? 0),
    )
    return { cell, report: reportOf(progress, log) }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { cell: null, report: reportOf(progress, log, error.diagnostics) }
  }
}
