import type { NewRobot } from '@shared/api/import'
import type { Cell } from '@shared/cell/model'
import { newCell } from '@worker/cell/new-cell'
import { withStoredFiles } from '../import/stored-files'

export default function createCell(request: {
  project: string
  robot: NewRobot
  files: Record<string, string>
}): Promise<Cell> {
  return withStoredFiles(request, (files) => newCell(request.robot, files))
}
