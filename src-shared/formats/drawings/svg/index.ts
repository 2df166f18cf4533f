import { quote } from '../../../input/diagnostic'
import type { ImportLog, Sizing } from '../../import-log'
import { readXml } from '../../xml'
import { measureXml } from '../../xml-size'
import { Pen, Unusable, type Piece } from '../pen'
import { withEntities } from './entities'
import { pageOf } from './page'
import { ELEMENT_EFFORT, Walker } from './walker'

/** An embedded photo can be most of a file, and is never imported. Its line ends stay, to keep the numbers. */
const withoutPictures = (text: string): string =>
  text.replace(/href="data:[^"<]*"/g, (link) => `href="data:${link.replace(/[^\n]+/g, '')}"`)

export function readSvg(text: string, sizing: Sizing, log: ImportLog): { pieces: Piece[]; page?: number[] } {
  const pen = new Pen(sizing.tolerance, log)
  const lean = withEntities(withoutPictures(text), log)
  pen.foresee(ELEMENT_EFFORT * measureXml(lean, log.file))
  const root = readXml(lean, log.file)
  if (root.name !== 'svg')
    throw log.error(`The root element is ${quote(root.name)}, not "svg".`, 'Export plain SVG.', root.line)
  try {
    const page = pageOf(root, sizing, log)
    if (log.units.source === 'assumed' && text.slice(0, 1000).includes('Adobe Illustrator')) {
      log.warn(
        'Illustrator counts 72 units to the inch, so the drawing is probably a quarter too small.',
        'Check its size, and set the units to pt (--units pt).',
      )
    }
    return { pieces: new Walker(root, page, sizing.cleanUp, pen, log).drawRoot(), page: page.size }
  } catch (error) {
    if (!(error instanceof Unusable)) throw error
    throw log.error(
      `The page cannot be measured: ${error.message}.`,
      'Give it a width and height in mm.',
      root.line,
    )
  }
}
