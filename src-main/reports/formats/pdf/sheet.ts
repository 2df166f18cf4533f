import { createRequire } from 'node:module'
import PDFDocument from 'pdfkit'
import { LIGHT } from '@shared/charts/palette'
import { quote, type Diagnostic } from '@shared/input/diagnostic'
import { printable } from '../../document'

const [REGULAR, BOLD, MONO] = ['DejaVuSansCondensed', 'DejaVuSansCondensed-Bold', 'DejaVuSansMono'].map(
  (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
)

/** Always the same path: PDFKit reads a font anew each time that it is asked for under a second name. */
export const fontFile = (bold = false): string => (bold ? BOLD : REGULAR)

/** A4, in points. */
export const PAGE = { left: 50, top: 52, width: 495, bottom: 782 }
const LINE_GAP = 1.5
/** PDFKit sets words from left to right only. */
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Nko}]/u
const MOST_QUOTED = 12

export interface Style {
  size: number
  bold?: boolean
  mono?: boolean
  color?: string
}

export interface Box {
  x: number
  y: number
  width: number
  /** Text that needs more ends in an ellipsis. */
  height?: number
  align?: 'left' | 'right'
}

/** PDFKit has no public way to ask for a glyph. */
interface WithFont {
  _font: { font: { hasGlyphForCodePoint(code: number): boolean } }
}

/** A PDF that is filled from top to bottom, and that remembers the characters it could not show. */
export class Sheet {
  readonly doc: PDFKit.PDFDocument
  /** Where the next thing goes. */
  y = PAGE.top
  private readonly unshown = new Set<string>()

  constructor(title: string) {
    this.doc = new PDFDocument({
      size: 'A4',
      margins: { top: PAGE.top, left: PAGE.left, right: PAGE.left, bottom: 842 - PAGE.bottom },
      font: fontFile(),
      bufferPages: true,
      displayTitle: true,
      lang: 'en',
      info: { Title: printable(title), Creator: 'Seqwright' },
    })
  }

  /** Turns the page unless this much is left of it, and tells whether it did. */
  need(height: number): boolean {
    if (this.y + height <= PAGE.bottom || this.y === PAGE.top) return false
    this.doc.addPage()
    this.y = PAGE.top
    return true
  }

  widthOf(text: string, style: Style): number {
    return this.use(style).widthOfString(printable(text))
  }

  heightOf(text: string, style: Style, width = PAGE.width): number {
    return this.use(style).heightOfString(printable(text), { width, lineGap: LINE_GAP })
  }

  /** Sets text in a box, and leaves `y` alone. */
  write(text: string, style: Style, { x, y, ...box }: Box): void {
    this.check(text, style)
    this.use(style).fillColor(style.color ?? LIGHT.text)
    this.doc.text(printable(text), x, y, { ...box, lineGap: LINE_GAP, ellipsis: box.height !== undefined })
  }

  /** Sets text at `y`, over as many pages as it takes. */
  flow(text: string, style: Style, indent = 0): void {
    this.write(text, style, { x: PAGE.left + indent, y: this.y, width: PAGE.width - 2 * indent })
    this.y = this.doc.y
  }

  fill(height: number, color: string, width = PAGE.width): void {
    this.doc.rect(PAGE.left, this.y, width, height).fill(color)
  }

  check(text: string, style: Style): void {
    const { font } = (this.use(style) as unknown as WithFont)._font
    for (const character of printable(text).match(/\P{ASCII}/gu) ?? []) {
      const isShown = font.hasGlyphForCodePoint(character.codePointAt(0)!) && !RIGHT_TO_LEFT.test(character)
      if (!isShown) this.unshown.add(character)
    }
  }

  get diagnostics(): Diagnostic[] {
    if (this.unshown.size === 0) return []
    const some = [...this.unshown].slice(0, MOST_QUOTED).join(' ')
    const more = this.unshown.size > MOST_QUOTED ? ` and ${this.unshown.size - MOST_QUOTED} more` : ''
    const message = `The PDF font cannot show some characters properly: ${quote(some)}${more}.`
    return [{ severity: 'warning', message, hint: 'Export HTML, and print that from a browser.' }]
  }

  private use({ size, bold, mono }: Style): PDFKit.PDFDocument {
    return this.doc.font(mono ? MONO : fontFile(bold)).fontSize(size)
  }
}
