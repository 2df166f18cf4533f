import { expect } from 'vitest'
import { readCell, writeCell } from '@shared/cell/cell-file'
import type { Cell } from '@shared/cell/model'
import type { ImportChoices } from '@shared/import/settings'
import { filesOf } from '@worker/cell/load/cell-files'
import { importCell } from '@worker/import/import-cell'
import { specOf } from '../cell/workplace'

/** To a built-in arm's new cell, or to a cell that is there. */
export const attempt = (
  file: string,
  content: string,
  choices: ImportChoices = {},
  to: string | Cell = 'ur5e',
) =>
  importCell({
    bytes: Buffer.from(content),
    file,
    choices,
    destination: typeof to === 'string' ? { robot: { model: to } } : { cell: to },
    files: filesOf(specOf(null)),
  })

/** Imports what must succeed, and gives the cell as its file would. */
export async function imported(...request: Parameters<typeof attempt>) {
  const { cell, report } = await attempt(...request)
  expect(report.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
  const warnings = report.diagnostics.map(({ message }) => message).join('\n')
  return { cell: readCell(Buffer.from(writeCell(cell!)), 'a.cell.json').cell, ...report.cell!, warnings }
}

export async function refusal(...request: Parameters<typeof attempt>) {
  const { cell, report } = await attempt(...request)
  expect(cell).toBeNull()
  return report.diagnostics[0]
}
