import { quote } from '../../../input/diagnostic'
import { radians } from '../../../robot/pose'
import { IMPORT_LIMITS } from '../../import-limits'
import type { ImportLog, Sizing } from '../../import-log'
import { breakIntoDashes } from '../dashes'
import { expandedCount } from '../expansion'
import { multiply, rotation, scaling, translation, type Matrix } from '../geometry'
import { Pen, type Piece, type Style } from '../pen'
import { ENTITY_KINDS, facesDown } from './entities'
import { patternOf, whyGuide } from './line-types'
import { nest, readSections, type DxfRecord } from './records'
import { unitOf, variableOf } from './units'

const COLOURS = ['', 'red', 'yellow', 'green', 'cyan', 'blue', 'magenta', 'white']
const [BY_BLOCK, BY_LAYER] = [0, 256]
const GUIDE_LAYER = /^(cent(er|re)[ _-]?lines?|construction([ _-]?lines?)?|mittellinien?|hilfslinien?)$/i
const FROZEN = 1
const EXTERNAL = 4
/** Reading this many group codes takes about as long as drawing a point. */
const CODES_PER_POINT = 8

/** Where the entities of a block land, and what they inherit. */
interface Placement extends Style {
  matrix: Matrix
  depth: number
  /** In capitals. */
  lineType: string
}

interface Tables {
  layers: Map<string, DxfRecord>
  blocks: Map<string, DxfRecord>
  lineTypes: Map<string, DxfRecord>
  /** Of all line types' patterns. */
  dashScale: number
}

const byName = (records: DxfRecord[], type: string): Map<string, DxfRecord> =>
  new Map(records.filter((r) => r.type === type).map((record) => [record.text(2).toUpperCase(), record]))

/** The columns and rows of an insert. */
const arrayOf = (insert: DxfRecord): number[] => [70, 71].map((code) => Math.max(1, insert.number(code)))

function colourOf(record: DxfRecord | undefined): string {
  const rgb = record?.number(420, -1) ?? -1
  if (rgb >= 0) return `#${(rgb & 0xffffff).toString(16).padStart(6, '0')}`
  const index = Math.abs(record?.number(62, 7) ?? 7)
  return COLOURS[index] || `colour ${index}`
}

/** Walks the entities of the model, and of the blocks that they insert. */
class Expander {
  constructor(
    private readonly tables: Tables,
    private readonly cleansUp: boolean,
    private readonly pen: Pen,
    private readonly log: ImportLog,
  ) {}

  drawModel(entities: DxfRecord[], unit: number): void {
    const inside = (entity: DxfRecord): [DxfRecord[], number] => {
      const block = entity.type === 'INSERT' && this.tables.blocks.get(entity.text(2).toUpperCase())
      return block ? [block.children, arrayOf(entity).reduce((columns, rows) => columns * rows)] : [[], 0]
    }
    this.pen.foresee(expandedCount(entities, inside))
    this.draw(entities, { matrix: scaling(unit, unit), layer: '0', colour: 'white', lineType: '', depth: 0 })
  }

  private draw(entities: DxfRecord[], parent: Placement): void {
    for (const entity of entities) {
      this.pen.spend(1 + entity.codes.length / CODES_PER_POINT + entity.children.length)
      const placement = { ...parent, ...this.styleOf(entity, parent) }
      const fault = this.whyHidden(entity, placement.layer) ?? this.drawEntity(entity, placement)
      if (fault) this.log.skip(entity.type, fault, entity.line)
    }
  }

  private drawEntity(entity: DxfRecord, placement: Placement): string | void {
    const kind = ENTITY_KINDS.get(entity.type)
    if (!kind && entity.type !== 'INSERT') {
      if (/TEXT|DIMENSION/.test(entity.type))
        this.pen.markSkipped(placement.matrix, (pen) => pen.dot(entity.point(10)))
      return 'only curves and points are imported'
    }
    const ownPlane = kind?.ownPlane ?? true
    const tilted = Math.hypot(entity.number(210), entity.number(220)) > 1e-6
    if (tilted && (ownPlane || entity.type === 'ELLIPSE')) return 'it is not parallel to the XY plane'
    const matrix =
      ownPlane && facesDown(entity) ? multiply(placement.matrix, scaling(-1, 1)) : placement.matrix
    if (!kind) return this.insert(entity, { ...placement, matrix })
    const guide = this.cleansUp && this.whyNotCut(entity, placement)
    if (guide) {
      this.pen.markSkipped(matrix, (pen) => kind.draw(entity, pen))
      return guide
    }

    if (
      [entity, ...entity.children].some((part) => [30, 31, 38].some((z) => Math.abs(part.number(z)) > 1e-6))
    ) {
      this.log.warn('Some entities lie off the XY plane. They were laid flat on it.')
    }
    this.pen.use(matrix, placement, entity.line)
    const first = this.pen.pieces.length
    const fault = kind.draw(entity, this.pen)
    if (fault) return fault
    this.log.count(kind.noun)
    if (this.cleansUp && entity.type !== 'POINT') this.dash(entity, first, { ...placement, matrix })
  }

  private dash(entity: DxfRecord, first: number, { lineType, matrix }: Placement): void {
    const pattern = patternOf(lineType, this.tables.lineTypes.get(lineType))
    const scale = this.tables.dashScale * entity.number(48, 1)
    if (!pattern)
      this.log.warn(
        `The file does not define the dashes of ${quote(lineType)}, so those lines are imported solid.`,
      )
    else if (pattern.length > 0)
      breakIntoDashes(
        this.pen,
        first,
        { pattern: pattern.map((length) => length * Math.abs(scale)), offset: 0, matrix },
        false,
        this.log,
      )
  }

  private whyNotCut({ type }: DxfRecord, { layer, lineType }: Placement): string | undefined {
    if (this.tables.layers.get(layer.toUpperCase())?.number(290, 1) === 0) return 'its layer does not plot'
    if (type === 'POINT') return undefined
    return (
      whyGuide(lineType) ??
      (GUIDE_LAYER.test(layer) ? 'its layer is named for centre or construction lines' : undefined)
    )
  }

  private insert(insert: DxfRecord, parent: Placement): string | void {
    const name = insert.text(2)
    const block = this.tables.blocks.get(name.toUpperCase())
    if (!block) return 'its block is not defined'
    if (block.flag(EXTERNAL)) return 'its block is in another file'
    if (parent.depth >= IMPORT_LIMITS.nesting) {
      const message = `Block ${quote(name)} is nested more than ${IMPORT_LIMITS.nesting} deep.`
      throw this.log.error(message, 'A block may not contain itself.', insert.line)
    }
    const [[x, y], [baseX, baseY]] = [insert.point(10), block.point(10)]
    const grid = multiply(parent.matrix, translation(x, y), rotation(radians(insert.number(50))))
    const copy = multiply(scaling(insert.number(41, 1), insert.number(42, 1)), translation(-baseX, -baseY))
    const [columns, rows] = arrayOf(insert)
    this.pen.spend(columns * rows)
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const matrix = multiply(grid, translation(column * insert.number(44), row * insert.number(45)), copy)
        this.draw(block.children, { ...parent, matrix, depth: parent.depth + 1 })
      }
    }
  }

  private styleOf(entity: DxfRecord, parent: Placement): Style & Pick<Placement, 'lineType'> {
    // What lies on layer 0 inside a block takes the layer of the insert.
    const name = ['', '0'].includes(entity.text(8)) ? parent.layer : entity.text(8)
    const entry = this.tables.layers.get(name.toUpperCase())
    const index = entity.codes.includes(420) ? null : entity.number(62, BY_LAYER)
    const colour = index === BY_BLOCK ? parent.colour : colourOf(index === BY_LAYER ? entry : entity)
    const own = entity.text(6).toUpperCase() || 'BYLAYER'
    const lineType =
      own === 'BYBLOCK' ? parent.lineType : own === 'BYLAYER' ? (entry?.text(6).toUpperCase() ?? '') : own
    return { layer: entry?.text(2) ?? name, colour, lineType }
  }

  private whyHidden(entity: DxfRecord, layer: string): string | undefined {
    const entry = this.tables.layers.get(layer.toUpperCase())
    if (entity.number(67) === 1) return 'it is in paper space'
    if (entity.number(60) === 1) return 'it is invisible'
    if (layer.toUpperCase() === 'DEFPOINTS') return 'it is on the Defpoints layer'
    // Switching a layer off, unlike freezing it, leaves the other layers of its inserts visible.
    const off = entity.type !== 'INSERT' && entry !== undefined && entry.number(62) < 0
    return off || entry?.flag(FROZEN) ? 'its layer is off or frozen' : undefined
  }
}

export function readDxf(text: string, sizing: Sizing, log: ImportLog): Piece[] {
  const sections = readSections(text, log)
  const section = (name: string): DxfRecord[] => sections.get(name) ?? []
  const [header] = section('HEADER')
  const entities = nest(section('ENTITIES'))
  const blocks = byName(nest(section('BLOCKS')), 'BLOCK')
  const inserted = new Set(
    entities.flatMap(
      (entity) => (entity.type === 'INSERT' && blocks.get(entity.text(2).toUpperCase())) || [],
    ),
  )
  const drawn = [...entities, ...[...inserted].flatMap(({ children }) => children)].filter(
    (entity) => (ENTITY_KINDS.has(entity.type) || entity.type === 'INSERT') && entity.number(67) !== 1,
  )
  const unit = unitOf(header, drawn, sizing, log)
  if (section('OBJECTS').some(({ type }) => type === 'SPATIAL_FILTER')) {
    log.warn('Clipping is ignored, so clipped blocks are imported whole.')
  }
  const pen = new Pen(sizing.tolerance, log)
  const [layers, lineTypes] = ['LAYER', 'LTYPE'].map((type) => byName(section('TABLES'), type))
  const tables = { layers, blocks, lineTypes, dashScale: variableOf(header, '$LTSCALE') || 1 }
  new Expander(tables, sizing.cleanUp, pen, log).drawModel(entities, unit)
  return pen.pieces
}
