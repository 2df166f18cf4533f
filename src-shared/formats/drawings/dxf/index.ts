import { quote } from '../../../input/diagnostic'

import { radians } from '../../../robot/pose'
import { IMPORT_LIMITS } from '../../import-limits'
import type { ImportLog, Sizing } from '../../import-log'
import type { LengthUnit } from '../../units'
import { expandedCount } from '../expansion'
import { multiply, rotation, scaling, translation, type Matrix } from '../geometry'
import { Pen, type Piece, type Style } from '../pen'
import { ENTITY_KINDS, facesDown } from './entities'
import { nest, readSections, type DxfRecord } from './records'

const INSUNITS: Record<number, LengthUnit> = {
  1: 'inch',
  2: 'ft',
  4: 'mm',
  5: 'cm',
  6: 'm',
  9: 'mil',
  13: 'um',
}
const COLOURS = ['', 'red', 'yellow', 'green', 'cyan', 'blue', 'magenta', 'white']
const [BY_BLOCK, BY_LAYER] = [0, 256]
const FROZEN = 1
const EXTERNAL = 4
/** Reading this many group codes takes about as long as drawing a point. */
const CODES_PER_POINT = 8

/** Where the entities of a block land, and what they inherit. */
interface Placement extends Style {
  matrix: Matrix
  depth: number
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

function statedUnits(header: DxfRecord | undefined, log: ImportLog): LengthUnit | undefined {
  const index = header?.values.findIndex((value) => value.toUpperCase() === '$INSUNITS') ?? -1
  const code = index < 0 ? 0 : Number(header!.values[index + 1])
  if (code !== 0 && !INSUNITS[code]) log.warn(`The drawing's unit, number ${code}, is not one that is known.`)
  return INSUNITS[code]
}

/** Walks the entities of the model, and of the blocks that they insert. */
class Expander {
  constructor(
    private readonly layers: Map<string, DxfRecord>,
    private readonly blocks: Map<string, DxfRecord>,
    private readonly pen: Pen,
    private readonly log: ImportLog,
  ) {}

  drawModel(entities: DxfRecord[], unit: number): void {
    const inside = (entity: DxfRecord): [DxfRecord[], number] => {
      const block = entity.type === 'INSERT' && this.blocks.get(entity.text(2).toUpperCase())
      return block ? [block.children, arrayOf(entity).reduce((columns, rows) => columns * rows)] : [[], 0]
    }
    this.pen.foresee(expandedCount(entities, inside))
    this.draw(entities, { matrix: scaling(unit, unit), layer: '0', colour: 'white', depth: 0 })
  }

  private draw(entities: DxfRecord[], parent: Placement): void {
    for (const entity of entities) {
      this.pen.spend(1 + entity.codes.length / CODES_PER_POINT + entity.children.length)
      const style = this.styleOf(entity, parent)
      const fault = this.whyHidden(entity, style.layer) ?? this.drawEntity(entity, { ...parent, ...style })
      if (fault) this.log.skip(entity.type, fault, entity.line)
    }
  }

  private drawEntity(entity: DxfRecord, placement: Placement): string | void {
    const kind = ENTITY_KINDS.get(entity.type)
    if (!kind && entity.type !== 'INSERT') return 'only curves and points are imported'
    const ownPlane = kind?.ownPlane ?? true
    const tilted = Math.hypot(entity.number(210), entity.number(220)) > 1e-6
    if (tilted && (ownPlane || entity.type === 'ELLIPSE')) return 'it is not parallel to the XY plane'
    const matrix =
      ownPlane && facesDown(entity) ? multiply(placement.matrix, scaling(-1, 1)) : placement.matrix
    if (!kind) return this.insert(entity, { ...placement, matrix })

    if (
      [entity, ...entity.children].some((part) => [30, 31, 38].some((z) => Math.abs(part.number(z)) > 1e-6))
    ) {
      this.log.warn('Some entities lie off the XY plane. They were laid flat on it.')
    }
    this.pen.use(matrix, placement, entity.line)
    return kind.draw(entity, this.pen) ?? this.log.count(kind.noun)
  }

  private insert(insert: DxfRecord, parent: Placement): string | void {
    const name = insert.text(2)
    const block = this.blocks.get(name.toUpperCase())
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

  private styleOf(entity: DxfRecord, parent: Style): Style {
    // What lies on layer 0 inside a block takes the layer of the insert.
    const name = ['', '0'].includes(entity.text(8)) ? parent.layer : entity.text(8)
    const entry = this.layers.get(name.toUpperCase())
    const index = entity.codes.includes(420) ? null : entity.number(62, BY_LAYER)
    const colour = index === BY_BLOCK ? parent.colour : colourOf(index === BY_LAYER ? entry : entity)
    return { layer: entry?.text(2) ?? name, colour }
  }

  private whyHidden(entity: DxfRecord, layer: string): string | undefined {
    const entry = this.layers.get(layer.toUpperCase())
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
  const unit = log.useUnits(sizing, statedUnits(section('HEADER')[0], log))
  if (section('OBJECTS').some(({ type }) => type === 'SPATIAL_FILTER')) {
    log.warn('Clipping is ignored, so clipped blocks are imported whole.')
  }
  const pen = new Pen(sizing.tolerance, log)
  const expander = new Expander(
    byName(section('TABLES'), 'LAYER'),
    byName(nest(section('BLOCKS')), 'BLOCK'),
    pen,
    log,
  )
  expander.drawModel(nest(section('ENTITIES')), unit)
  return pen.pieces
}
