import drawSvg from 'svg-to-pdfkit'
import { LIGHT } from '@shared/charts/palette'
import type { Figure } from '@shared/runs/figures'
import {
  captionOf,
  PICTURE_WIDTH,
  type Block,
  type Facts,
  type Paragraph,
  type Picture,
  type Section,
} from '../../document'
import { fontFile, PAGE, type Sheet, type Style } from './sheet'
import { drawTable, ROW_HEIGHT } from './table'

export const BODY: Style = { size: 9.5 }
export const MUTED: Style = { size: 8, color: LIGHT.muted }
const CAPTION: Style = { size: 9, bold: true }
const TONES: Record<NonNullable<Paragraph['tone']>, Style> = {
  lead: { size: 12, bold: true },
  heading: { size: 11, bold: true },
  warning: { size: 9 },
  muted: MUTED,
  command: { size: 8, mono: true },
}
const SCALE = PAGE.width / PICTURE_WIDTH
/** Charts are laid out for Arial, which is narrower than our font by this much. */
const CHART_TEXT = 0.92
const LABEL_WIDTH = 125
const FIGURE_GAP = 12
const LEGEND_LINE = 12
/** Of a caption and a note together. */
const TRIMMINGS = 30
/** A table of up to this many rows stays on one page. */
const FEW_ROWS = 8

function drawParagraph(sheet: Sheet, { text, tone }: Paragraph): void {
  const style = tone ? TONES[tone] : BODY
  if (tone !== 'warning' && tone !== 'command') return sheet.flow(text, style)
  const height = sheet.heightOf(text, style, PAGE.width - 16) + 7
  sheet.need(height)
  if (tone === 'command') sheet.fill(height, LIGHT.raised)
  else sheet.fill(Math.min(height, PAGE.bottom - sheet.y), LIGHT.warning, 2)
  sheet.y += 4
  sheet.flow(text, style, 8)
  sheet.y += 3
}

function drawFigures(sheet: Sheet, given: Figure[]): void {
  // A unit stays on the line of its number.
  const figures = given.map((figure) => ({ ...figure, detail: figure.detail.replace(/(?<=\d) /g, '\u00a0') }))
  const [value, small] = [
    { size: 13, bold: true },
    { ...MUTED, size: 7.5 },
  ]
  // A detail may take three lines.
  const needs = figures.map(
    (figure) =>
      Math.max(
        sheet.widthOf(figure.value, value),
        sheet.widthOf(figure.label, small),
        Math.min(110, sheet.widthOf(figure.detail, small) / 2.2),
      ) + FIGURE_GAP,
  )
  const scale = (PAGE.width - FIGURE_GAP) / needs.reduce((sum, need) => sum + need, 0)
  const fitted = (style: Style): Style => ({ ...style, size: style.size * Math.min(1, scale) })
  const widths = needs.map((need) => need * scale - FIGURE_GAP / 2)
  const height =
    44 + Math.max(...figures.map(({ detail }, i) => sheet.heightOf(detail, fitted(small), widths[i])))
  sheet.fill(height, LIGHT.raised)
  let x = PAGE.left + FIGURE_GAP
  figures.forEach((figure, i) => {
    const box = { x, width: widths[i] }
    const color = i === 0 ? LIGHT.accent : undefined
    sheet.write(figure.label, fitted(small), { ...box, y: sheet.y + 8, height: 12 })
    sheet.write(figure.value, { ...fitted(value), color }, { ...box, y: sheet.y + 19, height: 18 })
    sheet.write(figure.detail, fitted(small), { ...box, y: sheet.y + 37 })
    x += needs[i] * scale
  })
  sheet.y += height
}

function drawLegend(sheet: Sheet, legend: NonNullable<Picture['legend']>): void {
  let x = PAGE.left
  for (const { name, color } of legend) {
    const width = Math.min(140, sheet.widthOf(name, MUTED) + 2)
    if (x + 10 + width > PAGE.left + PAGE.width) {
      x = PAGE.left
      sheet.y += LEGEND_LINE
    }
    sheet.need(LEGEND_LINE)
    sheet.doc.circle(x + 3, sheet.y + 4.5, 3).fill(color)
    sheet.write(name, MUTED, { x: x + 10, y: sheet.y, width, height: LEGEND_LINE })
    x += width + 20
  }
  sheet.y += LEGEND_LINE
}

function drawFacts(sheet: Sheet, { facts }: Facts): void {
  const style = { size: 9 }
  const [label, value] = [
    { x: PAGE.left, width: LABEL_WIDTH - 8 },
    { x: PAGE.left + LABEL_WIDTH, width: PAGE.width - LABEL_WIDTH },
  ]
  for (const fact of facts) {
    const labelHeight = sheet.heightOf(fact[0], style, label.width)
    sheet.need(Math.max(labelHeight, sheet.heightOf(fact[1], style, value.width)) + 2)
    sheet.write(fact[0], { ...style, color: LIGHT.muted }, { ...label, y: sheet.y })
    sheet.write(fact[1], style, { ...value, y: sheet.y })
    sheet.y = sheet.doc.y + Math.max(0, labelHeight - sheet.heightOf(fact[1], style, value.width)) + 1.5
  }
}

function drawPicture(sheet: Sheet, { draw, height, note, legend }: Picture): void {
  if (note) sheet.flow(note, MUTED)
  const svg = draw().replace(/(<text[^>]*font-size:)([\d.]+)/g, (_, start, size) => start + size * CHART_TEXT)
  sheet.check(svg, BODY)
  const fontCallback = (_family: string, bold: boolean): string => fontFile(bold)
  const size = { width: PICTURE_WIDTH, height }
  sheet.doc.save().translate(PAGE.left, sheet.y).scale(SCALE)
  drawSvg(sheet.doc, svg, 0, 0, { ...size, assumePt: true, fontCallback })
  sheet.doc.restore()
  sheet.y += height * SCALE
  if (legend?.length) drawLegend(sheet, legend)
}

/** How much of a block must be on the page where it starts. */
export function leastHeight(block: Block | undefined): number {
  switch (block?.kind) {
    case 'picture':
      return block.height * SCALE + TRIMMINGS
    case 'table':
      return (Math.min(block.rows.length, FEW_ROWS) + 2) * ROW_HEIGHT + TRIMMINGS
    case 'facts':
      return Math.min(block.facts.length, FEW_ROWS) * 14
    case 'figures':
      return 80
    default:
      return 30
  }
}

export function drawBlock(sheet: Sheet, block: Block, section: Section): void {
  if (block.kind === 'paragraph') return drawParagraph(sheet, block)
  if (block.kind === 'facts') return drawFacts(sheet, block)
  if (block.kind === 'figures') return drawFigures(sheet, block.figures)
  const caption = captionOf(block, section)
  if (caption) {
    sheet.flow(caption, CAPTION)
    sheet.y += 3
  }
  if (block.kind === 'picture') return drawPicture(sheet, block)
  drawTable(sheet, block)
  sheet.y += 4
  if (block.note) sheet.flow(block.note, MUTED)
}
