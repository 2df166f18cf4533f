import { buffer } from 'node:stream/consumers'
import { LIGHT } from '@shared/charts/palette'
import type { Diagnostic } from '@shared/input/diagnostic'
import { printable, type Block, type ReportDocument, type Section } from '../../document'
import { BODY, drawBlock, leastHeight, MUTED } from './blocks'
import { PAGE, Sheet } from './sheet'

const HEADING_HEIGHT = 22
const GAP = 7

function drawHeader(sheet: Sheet, { title, subtitle, stamp }: ReportDocument): void {
  sheet.flow(title, { size: 20, bold: true })
  sheet.y += 2
  sheet.flow(subtitle, BODY)
  sheet.flow(stamp, MUTED)
  sheet.y += GAP
  sheet.fill(1.5, LIGHT.accent)
  sheet.y += GAP
}

function drawSection(sheet: Sheet, section: Section): void {
  const { title, blocks } = section
  // A heading, or a line that leads into a picture, stays with what follows it.
  const leadsOn = (block: Block, i: number): boolean =>
    block.kind === 'paragraph' && (block.tone === 'heading' || blocks[i + 1]?.kind === 'picture')
  const heights = blocks.map(
    (block, i) => leastHeight(block) + (leadsOn(block, i) ? leastHeight(blocks[i + 1]) + GAP : 0),
  )
  sheet.y += GAP
  sheet.need(HEADING_HEIGHT + heights[0])
  sheet.doc.outline.addItem(printable(title))
  sheet.write(
    title,
    { size: 13, bold: true, color: LIGHT.accent },
    { x: PAGE.left, y: sheet.y, width: PAGE.width },
  )
  sheet.y += HEADING_HEIGHT
  blocks.forEach((block, i) => {
    sheet.need(heights[i])
    drawBlock(sheet, block, section)
    sheet.y += GAP
  })
}

function drawFooters(sheet: Sheet, title: string): void {
  const { count } = sheet.doc.bufferedPageRange()
  const line = { x: PAGE.left, y: PAGE.bottom + 22, height: 12 }
  for (let page = 0; page < count; page++) {
    sheet.doc.switchToPage(page)
    sheet.write(title, MUTED, { ...line, width: PAGE.width - 90 })
    sheet.write(`Page ${page + 1} of ${count}`, MUTED, { ...line, width: PAGE.width, align: 'right' })
  }
}

/** A4 pages with embedded fonts, and with every chart as vectors. */
export async function writePdf(
  report: ReportDocument,
): Promise<{ content: Uint8Array; diagnostics: Diagnostic[] }> {
  const sheet = new Sheet(report.title)
  drawHeader(sheet, report)
  report.sections.forEach((section, i) => {
    if (report.sections[i - 1]?.ownPage) sheet.need(Infinity)
    drawSection(sheet, section)
  })
  drawFooters(sheet, report.title)
  sheet.doc.end()
  return { content: await buffer(sheet.doc), diagnostics: sheet.diagnostics }
}
