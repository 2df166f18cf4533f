import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CellExample } from '@shared/api/tasks'
import { readCell } from '@shared/cell/cell-file'
import { RESOURCES_FOLDER } from '../installation'

const FOLDER = join(RESOURCES_FOLDER, 'examples')

/** Their ids end in .cell, which tells them from the example tasks. */
export default function listCellExamples(): CellExample[] {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith('.cell.json'))
    .sort()
    .map((file) => {
      const { cell } = readCell(readFileSync(join(FOLDER, file)), file)
      const id = file.slice(0, -'.json'.length)
      return {
        id,
        title: cell.title ?? id,
        summary: cell.description ?? '',
        problem: { kind: 'cell', cell, files: {} },
      }
    })
}
