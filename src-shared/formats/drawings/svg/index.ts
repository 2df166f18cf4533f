import { quote } from '../../../input/diagnostic'
import { LIMITS } from '../../../input/limits'
import { IMPORT_LIMITS } from '../../import-limits'
import type { ImportLog, Sizing } from '../../import-log'
import { readXml, type XmlElement } from '../../xml'
import { measureXml } from '../../xml-size'
import { expandedCount } from '../expansion'
import { multiply, translation, type Matrix } from '../geometry'
import { Pen, type Piece } from '../pen'
import { fitViewBox, Unusable, transformIn, viewBoxIn } from './attributes'
import { pageOf, type Page } from './page'
import { drawPath } from './path'
import { lengthsOf, SHAPES } from './shapes'
import { colourName, StyleSheet, type Properties } from './styles'

const CONTAINERS = ['g', 'a', 'svg', 'symbol', 'switch']
/** These draw nothing by themselves, so there is nothing to report. */
const UNDRAWN =
  /^(defs|symbol|title|desc|metadata|style|script|namedview|clipPath|mask|marker|pattern|filter|\w+Gradient)$/
/** Reading this many characters of attributes takes about as long as drawing a point. */
const CHARACTERS_PER_POINT = 40
/** Of an element, in points. */
const ELEMENT_EFFORT = 3

/** What an element inherits. */
interface Context extends Pick<Properties, 'stroke' | 'fill' | 'visibility'> {
  matrix: Matrix
  viewport: number[]
  layer: string
  /** Levels of `use`, and of all elements. */
  uses: number
  depth: number
}

class Walker {
  private readonly byId = new Map<string, XmlElement>()
  private readonly styles = new StyleSheet()
  private hasLayers = false

  constructor(
    root: XmlElement,
    private readonly pen: Pen,
    private readonly log: ImportLog,
  ) {
    this.index(root)
  }

  drawRoot(root: XmlElement, { matrix, viewport }: Page): void {
    const inside = (element: XmlElement): [readonly XmlElement[], number] => [
      ((element.name === 'use' && this.targetOf(element)) || element).children,
      1,
    ]
    this.pen.foresee(ELEMENT_EFFORT * expandedCount(root.children, inside))
    const context = this.inherit(root, this.styles.propertiesOf(root), {
      matrix,
      viewport,
      layer: '',
      uses: 0,
      depth: 0,
    })
    for (const child of root.children) if (!UNDRAWN.test(child.name)) this.draw(child, context)
  }

  private index(element: XmlElement): void {
    const { id, 'inkscape:groupmode': mode } = element.attributes
    if (id !== undefined && !this.byId.has(id)) this.byId.set(id, element)
    if (element.name === 'style') this.styles.add(element.text)
    this.hasLayers ||= mode === 'layer'
    for (const child of element.children) this.index(child)
  }

  /** `use` is the element that refers to this one, if any. */
  private draw(element: XmlElement, parent: Context, use?: XmlElement): void {
    this.pen.spend(ELEMENT_EFFORT + Object.values(element.attributes).join('').length / CHARACTERS_PER_POINT)
    try {
      const properties = this.styles.propertiesOf(element)
      if (properties.display === 'none') throw new Unusable('it is hidden')
      const context = this.inherit(element, properties, parent)
      if (element.name === 'use') this.drawUse(element, context)
      else if (CONTAINERS.includes(element.name))
        this.drawChildren(element, this.inViewport(element, context, use))
      else this.drawShape(element, context)
    } catch (error) {
      if (!(error instanceof Unusable)) throw error
      this.log.skip(`<${element.name}>`, error.message, element.line)
    }
  }

  private inherit({ name, attributes }: XmlElement, properties: Properties, parent: Context): Context {
    if ((properties['clip-path'] ?? properties.mask ?? 'none') !== 'none') {
      this.log.warn('Clipping and masks are ignored, so clipped shapes are imported whole.')
    }
    // Programs other than Inkscape write each layer as a named group at the top.
    const isLayer = this.hasLayers
      ? attributes['inkscape:groupmode'] === 'layer'
      : name === 'g' && parent.depth === 1
    const label = isLayer ? (attributes['inkscape:label'] ?? attributes.id) : undefined
    const matrix = multiply(parent.matrix, transformIn(properties.transform))
    return { ...parent, ...properties, matrix, layer: label ?? parent.layer, depth: parent.depth + 1 }
  }

  private inViewport(element: XmlElement, context: Context, use: XmlElement | undefined): Context {
    if (element.name !== 'svg' && element.name !== 'symbol') return context
    const length = lengthsOf(element, context.viewport)
    const override = lengthsOf(use ?? element, context.viewport)
    const box = viewBoxIn(element.attributes.viewBox)
    const size = ['width', 'height'].map((name, i) =>
      override(name, length(name, context.viewport[i] || box?.[2 + i])),
    )
    const fit = box ? [fitViewBox(box, size, element.attributes.preserveAspectRatio)] : []
    const matrix = multiply(context.matrix, translation(length('x'), length('y')), ...fit)
    return { ...context, matrix, viewport: box?.slice(2) ?? size }
  }

  private drawChildren({ name, children }: XmlElement, context: Context): void {
    this.pen.spend(children.length)
    const drawn = children.filter((child) => !UNDRAWN.test(child.name))
    const chosen =
      name === 'switch' ? drawn.filter((child) => child.name !== 'foreignObject').slice(0, 1) : drawn
    for (const child of chosen) this.draw(child, context)
  }

  private targetOf({ attributes }: XmlElement): XmlElement | undefined {
    const link = Object.entries(attributes).find(([name]) => /(^|:)href$/.test(name))?.[1]
    return link?.startsWith('#') ? this.byId.get(link.slice(1)) : undefined
  }

  private drawUse(use: XmlElement, context: Context): void {
    const target = this.targetOf(use)
    if (!target) throw new Unusable('what it refers to is not in this file')
    if (context.uses >= IMPORT_LIMITS.nesting || context.depth > LIMITS.nesting) {
      const message = `${quote(target.attributes.id)} is used within itself, or nested more than ${IMPORT_LIMITS.nesting} deep.`
      throw this.log.error(message, 'Unlink the clones.', use.line)
    }
    const length = lengthsOf(use, context.viewport)
    const matrix = multiply(context.matrix, translation(length('x'), length('y')))
    this.draw(target, { ...context, matrix, uses: context.uses + 1 }, use)
  }

  private drawShape(
    element: XmlElement,
    { matrix, viewport, layer, stroke, fill, visibility }: Context,
  ): void {
    const shape = SHAPES.get(element.name)
    if (!shape) throw new Unusable('only paths and shapes are imported')
    if (visibility === 'hidden' || visibility === 'collapse') throw new Unusable('it is hidden')
    // LibreOffice puts such a box around every shape.
    if (fill === 'none' && stroke === 'none') throw new Unusable('it has neither stroke nor fill')
    if (fill === 'none' && stroke === undefined) {
      this.log.warn(
        'Some shapes have no fill and state no stroke, so they may be invisible. They were imported.',
      )
    }
    const colour = colourName([stroke, fill].find((paint) => paint && paint !== 'none') ?? 'black')
    this.pen.use(matrix, { layer, colour }, element.line)
    const subpaths = drawPath(shape(lengthsOf(element, viewport), element), this.pen)
    if (subpaths === 0) throw new Unusable('it draws nothing')
    this.log.count(element.name)
    if (element.name === 'path') this.log.count('subpath', subpaths)
  }
}

/** An embedded photo can be most of a file, and is never imported. Its line ends stay, to keep the numbers. */
const withoutPictures = (text: string): string =>
  text.replace(/href="data:[^"<]*"/g, (link) => `href="data:${link.replace(/[^\n]+/g, '')}"`)

export function readSvg(text: string, sizing: Sizing, log: ImportLog): { pieces: Piece[]; page?: number[] } {
  const pen = new Pen(sizing.tolerance, log)
  const lean = withoutPictures(text)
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
    new Walker(root, pen, log).drawRoot(root, page)
    return { pieces: pen.pieces, page: page.size }
  } catch (error) {
    if (!(error instanceof Unusable)) throw error
    throw log.error(
      `The page cannot be measured: ${error.message}.`,
      'Give it a width and height in mm.',
      root.line,
    )
  }
}
