import { LIGHT } from '@shared/charts/palette'
import { sum } from '@worker/compare/statistics/quantiles'
import type { Table } from '../../document'
import { PAGE, type Sheet, type Style } from './sheet'

const BODY: Style = { size: 8 }
const HEAD: Style = { size: 7.5, bold: true }
const PADDING = { x: 5, y: 3 }
const MARK_WIDTH = 10
/** A field is cut off here, so that every row fits a page. */
const TALLEST_FIELD = 240
/** A word may claim this much of the width; longer ones are broken. */
const WIDEST_WORD = 110
export const ROW_HEIGHT = 15.5

/** Every column gets its longest word or number, and then a share of the rest by how much more it could use. */
function columnWidths(sheet: Sheet, { columns, rows, marks }: Table): number[] {
  const needs = columns.map(({ title, numeric }, i) => {
    const fields = [...new Set(rows.map((row) => row[i]))]
    const widest = (texts: string[], style: Style): number =>
      Math.max(0, ...texts.map((text) => sheet.widthOf(text, style)))
    const words = (texts: string[]): string[] => [...new Set(texts.flatMap((text) => text.split(' ', 20)))]
    const extra = 2 * PADDING.x + 1 + (marks && i === 0 ? MARK_WIDTH : 0)
    const head = widest(words([title]), HEAD)
    const whole = Math.min(PAGE.width / 2, widest(fields, BODY))
    const least = Math.max(head, Math.min(WIDEST_WORD, numeric ? whole : widest(words(fields), BODY)))
    return {
      least: least + extra,
      most: Math.max(head, whole) + extra,
      roomy: Math.max(whole, widest([title], HEAD)) + extra,
    }
  })
  const [least, most, roomy] = (['least', 'most', 'roomy'] as const).map((key) =>
    needs.map((need) => need[key]),
  )
  const between = (low: number[], high: number[]): number[] =>
    low.map((width, i) => width + ((high[i] - width) * (PAGE.width - sum(low))) / (sum(high) - sum(low)))
  const scaled = (widths: number[]): number[] => widths.map((width) => (width * PAGE.width) / sum(widths))
  if (sum(roomy) <= PAGE.width) return scaled(roomy)
  if (sum(most) <= PAGE.width) return between(most, roomy)
  return sum(least) <= PAGE.width ? between(least, most) : scaled(least)
}

/** Repeats the head on every page. */
export function drawTable(sheet: Sheet, table: Table): void {
  const { columns, rows, marks } = table
  const widths = columnWidths(sheet, table)
  const boxes = widths.map((width, i) => {
    const indent = marks && i === 0 ? MARK_WIDTH : 0
    const x = PAGE.left + sum(widths.slice(0, i)) + PADDING.x + indent
    return {
      x,
      width: Math.max(10, width - 2 * PADDING.x - indent),
      align: columns[i].numeric ? ('right' as const) : ('left' as const),
    }
  })
  const heightOf = (fields: string[], style: Style): number =>
    Math.min(
      TALLEST_FIELD,
      Math.max(...fields.map((field, i) => sheet.heightOf(field || ' ', style, boxes[i].width))),
    )
  const drawRow = (fields: string[], style: Style, height: number): void => {
    fields.forEach((field, i) =>
      sheet.write(field, style, { ...boxes[i], y: sheet.y + PADDING.y, height: height + 2 }),
    )
    sheet.y += height + 2 * PADDING.y - 1.5
  }
  const titles = columns.map(({ title }) => title)
  const headHeight = heightOf(titles, HEAD)
  const drawHead = (): void => {
    sheet.fill(headHeight + 2 * PADDING.y - 1.5, LIGHT.raised)
    drawRow(titles, HEAD, headHeight)
  }

  rows.forEach((fields, row) => {
    const height = heightOf(fields, BODY)
    if (sheet.need(height + 2 * PADDING.y + (row === 0 ? headHeight + 2 * PADDING.y : 0)) || row === 0)
      drawHead()
    if (marks) sheet.doc.circle(PAGE.left + PADDING.x + 3, sheet.y + ROW_HEIGHT / 2, 3).fill(marks[row])
    drawRow(fields, BODY, height)
    sheet.fill(0.4, LIGHT.border)
  })
}
