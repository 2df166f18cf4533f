import { quote } from '../../../input/diagnostic'
import { LIMITS } from '../../../input/limits'
import { IMPORT_LIMITS } from '../../import-limits'
import type { ImportLog } from '../../import-log'
import type { XmlElement } from '../../xml'
import { breakIntoDashes, drawnLength } from '../dashes'
import { expandedCount } from '../expansion'
import { boxOf, multiply, scaling, translation, type Matrix } from '../geometry'
import { Unusable, type Pen, type Piece } from '../pen'
import { fitViewBox, lengthIn, viewBoxIn } from './attributes'
import { coversPage, type Page } from './page'
import { dashesOf, isZero, paintOf } from './paint'
import { drawPath } from './path'
import { lengthsOf, SHAPES } from './shapes'
import { cascaded, StyleSheet, type Properties } from './styles'
import { transformOf } from './transform'

const CONTAINERS = ['g', 'a', 'svg', 'symbol', 'switch']
/** These draw nothing by themselves, so there is nothing to report. */
const UNDRAWN =
  /^(defs|symbol|title|desc|metadata|style|script|namedview|clipPath|mask|marker|pattern|filter|\w+Gradient)$/
/** Reading this many characters of attributes takes about as long as drawing a point. */
const CHARACTERS_PER_POINT = 40
/** Of an element, in points. */
export const ELEMENT_EFFORT = 3

/** What an element inherits. */
interface Context {
  properties: Properties
  /** Whether it, or something around it, has an opacity of 0. */
  isClear: boolean
  /** It is drawn only to find its bounds, and nothing is reported. */
  measures: boolean
  matrix: Matrix
  viewport: number[]
  layer: string
  /** Levels of `use`, and of all elements. */
  uses: number
  depth: number
}

/** Draws the elements of a document. */
export class Walker {
  private readonly byId = new Map<string, XmlElement>()
  private readonly parents = new Map<XmlElement, XmlElement>()
  private readonly styles: StyleSheet
  private hasLayers = false
  /** With the names of their elements. */
  private readonly backgrounds = new Map<Piece, string>()

  constructor(
    private readonly root: XmlElement,
    private readonly page: Page,
    private readonly cleansUp: boolean,
    private readonly pen: Pen,
    private readonly log: ImportLog,
  ) {
    this.styles = new StyleSheet(this.parents, (effort) => pen.spend(effort))
    this.index(root)
  }

  drawRoot(): Piece[] {
    const { root, pen, log, backgrounds } = this
    const inside = (element: XmlElement): [readonly XmlElement[], number] => [
      ((element.name === 'use' && this.targetOf(element)) || element).children,
      1,
    ]
    pen.foresee(ELEMENT_EFFORT * expandedCount(root.children, inside))
    const { matrix, viewport } = this.page
    const outside = {
      matrix,
      viewport,
      layer: '',
      properties: {},
      isClear: false,
      measures: false,
      uses: 0,
      depth: 0,
    }
    const context = this.inherit(root, this.styles.propertiesOf(root), outside)
    for (const child of root.children) if (!UNDRAWN.test(child.name)) this.draw(child, context)
    // With nothing on it, a shape as large as the page is the part.
    if (backgrounds.size === pen.pieces.length) return pen.pieces
    for (const [{ line, points }, name] of backgrounds) {
      log.skip(`<${name}>`, 'it fills the page, as a background does', line)
      log.mark('skipped', points)
    }
    return pen.pieces.filter((piece) => !backgrounds.has(piece))
  }

  private index(element: XmlElement): void {
    const { id, 'inkscape:groupmode': mode } = element.attributes
    if (id !== undefined && !this.byId.has(id)) this.byId.set(id, element)
    if (element.name === 'style' && !this.styles.add(element.text))
      this.log.warn(
        'Some rules of the style sheet cannot be read or are in another file, so hidden shapes may be imported.',
      )
    this.hasLayers ||= mode === 'layer'
    for (const child of element.children) {
      this.parents.set(child, element)
      this.index(child)
    }
  }

  /** `use` is the element that refers to this one, if any. */
  private draw(element: XmlElement, parent: Context, use?: XmlElement): void {
    this.pen.spend(ELEMENT_EFFORT + Object.values(element.attributes).join('').length / CHARACTERS_PER_POINT)
    try {
      const own = this.styles.propertiesOf(element)
      if (own.display === 'none') throw new Unusable('it is hidden')
      this.drawContent(element, this.inherit(element, own, parent, use), use)
    } catch (error) {
      if (!(error instanceof Unusable)) throw error
      if (!parent.measures) this.log.skip(`<${element.name}>`, error.message, element.line)
    }
  }

  private drawContent(element: XmlElement, context: Context, use?: XmlElement): void {
    if (element.name === 'use') this.drawUse(element, context)
    else if (CONTAINERS.includes(element.name))
      this.drawChildren(element, this.inViewport(element, context, use))
    else this.drawShape(element, context)
  }

  private inherit(element: XmlElement, own: Properties, parent: Context, use?: XmlElement): Context {
    const { name, attributes } = element
    if ((own['clip-path'] ?? own.mask ?? 'none') !== 'none') {
      this.log.warn('Clipping and masks are ignored, so clipped shapes are imported whole.')
    }
    // Programs other than Inkscape write each layer as a named group at the top.
    const isLayer = this.hasLayers
      ? attributes['inkscape:groupmode'] === 'layer'
      : name === 'g' && parent.depth === 1
    const label = isLayer ? (attributes['inkscape:label'] ?? attributes.id) : undefined
    const context = {
      ...parent,
      properties: cascaded(parent.properties, own),
      isClear: parent.isClear || isZero(own.opacity),
      layer: label ?? parent.layer,
      depth: parent.depth + 1,
    }
    const bounds = (): number[] => this.boundsOf(element, context, use)
    return { ...context, matrix: multiply(parent.matrix, transformOf(own, parent.viewport, bounds)) }
  }

  /** As x, y, width and height, before the element's own transform. */
  private boundsOf(element: XmlElement, context: Context, use?: XmlElement): number[] {
    const first = this.pen.pieces.length
    this.drawContent(element, { ...context, matrix: scaling(1, 1), measures: true }, use)
    const points = this.pen.pieces.splice(first).flatMap((piece) => piece.points)
    const { min, max } = boxOf(points.length > 0 ? points : [[0, 0]])
    return [...min, max[0] - min[0], max[1] - min[1]]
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

  private drawShape(element: XmlElement, context: Context): void {
    const { matrix, viewport, layer, properties } = context
    const { pen, log } = this
    const length = lengthsOf(element, viewport)
    const shape = SHAPES.get(element.name)
    if (!shape) {
      if (context.measures) return
      pen.markSkipped(matrix, (spare) => spare.dot([length('x'), length('y')]))
      throw new Unusable('only paths and shapes are imported')
    }
    const [stroke, fill] = [paintOf(properties, 'stroke'), paintOf(properties, 'fill')]
    const unseen = context.measures ? undefined : this.whyUnseen(context, Boolean(stroke ?? fill))
    if (unseen) {
      pen.markSkipped(matrix, (spare) => drawPath(shape(length, element), spare))
      throw new Unusable(unseen)
    }
    const first = pen.pieces.length
    pen.use(matrix, { layer, colour: stroke ?? fill ?? 'black' }, element.line)
    const subpaths = drawPath(shape(length, element), pen)
    if (context.measures) return
    if (subpaths === 0) throw new Unusable('it draws nothing')
    log.count(element.name)
    if (element.name === 'path') log.count('subpath', subpaths)
    // A stroke without length shows as a dot if its ends are round or square.
    const dots = /round|square/.test(properties['stroke-linecap'] ?? '')
    if (dots) for (const piece of pen.pieces.slice(first)) if (piece.points.length === 1) piece.role = 'point'
    if (!this.cleansUp) return
    const isBehindAll = first === this.backgrounds.size
    if (
      isBehindAll &&
      fill &&
      (stroke ?? fill) === fill &&
      subpaths === 1 &&
      coversPage(pen.pieces[first], this.page)
    )
      this.backgrounds.set(pen.pieces[first], element.name)
    else if (stroke) this.dash(element, context, first, dots)
  }

  private whyUnseen({ properties, isClear: clear }: Context, isPainted: boolean): string | undefined {
    const { visibility, fill, stroke } = properties
    if (visibility === 'hidden' || visibility === 'collapse') return 'it is hidden'
    if (clear) return 'it is hidden by an opacity of 0'
    if (isPainted) return undefined
    if (fill !== 'none' || (stroke ?? 'none') !== 'none') return 'it is hidden, as its paint is transparent'
    // LibreOffice puts such a box around every shape.
    if (stroke === 'none') return 'it has neither stroke nor fill'
    this.log.warn(
      'Some shapes have no fill and state no stroke, so they may be invisible. They were imported.',
    )
  }

  private dash(
    { attributes }: XmlElement,
    { properties, viewport, matrix }: Context,
    first: number,
    dots: boolean,
  ): void {
    const diagonal = Math.hypot(...viewport) / Math.SQRT2
    const lengths = dashesOf(properties, diagonal)
    if (lengths.length === 0) return
    const stated = Number(attributes.pathLength)
    const drawn = this.pen.pieces.slice(first).reduce((sum, piece) => sum + drawnLength(piece, matrix), 0)
    const scale = stated > 0 ? drawn / stated : 1
    const offset = scale * lengthIn(properties['stroke-dashoffset'] ?? '0', 'stroke-dashoffset', diagonal)
    breakIntoDashes(
      this.pen,
      first,
      { pattern: lengths.map((length) => scale * length), offset, matrix },
      dots,
      this.log,
    )
  }
}
