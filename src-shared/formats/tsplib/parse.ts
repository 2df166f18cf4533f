import { quote } from '../../input/diagnostic'
import { formatNumber } from '../../display'
import { LIMITS } from '../../input/limits'
import { nearest } from '../../input/suggest'
import type { DistanceFunction } from '../../task/model'
import { draftTask, type ParsedTask, type TaskDraft } from '../task-draft'
import { readCoordinates, readSets, type Node, type NodeSet } from './nodes'
import { scan, type Entries, type Entry } from './scan'
import { takePrecedences } from './sop'
import { LAYOUTS, readWeights, XRAY_SPEEDS, xrayWeights } from './weights'

const TYPES = ['TSP', 'ATSP', 'GTSP', 'AGTSP', 'SOP'] as const

const FUNCTIONS = {
  EUC_2D: ['RoundedEuclidean', 2],
  EUC_3D: ['RoundedEuclidean', 3],
  CEIL_2D: ['CeilingEuclidean', 2],
  CEIL_3D: ['CeilingEuclidean', 3],
  MAN_2D: ['RoundedManhattan', 2],
  MAN_3D: ['RoundedManhattan', 3],
  MAX_2D: ['RoundedMax', 2],
  MAX_3D: ['RoundedMax', 3],
  ATT: ['PseudoEuclidean', 2],
  GEO: ['Geographic', 2],
  GEOM: ['GeographicMetres', 2],
  XRAY1: ['Matrix', 3],
  XRAY2: ['Matrix', 3],
  EXPLICIT: ['Matrix', undefined],
} as const satisfies Record<string, [DistanceFunction, axes: number | undefined]>
type WeightType = keyof typeof FUNCTIONS

const KEYWORDS = new Set([
  ...['NAME', 'TYPE', 'COMMENT', 'DIMENSION', 'GTSP_SETS', 'EDGE_WEIGHT_TYPE', 'EDGE_WEIGHT_FORMAT'],
  ...['NODE_COORD_TYPE', 'DISPLAY_DATA_TYPE', 'NODE_COORD_SECTION', 'DISPLAY_DATA_SECTION'],
  ...['EDGE_WEIGHT_SECTION', 'GTSP_SET_SECTION'],
])

/** Parts of the format that change the problem in a way that no task can state. */
const REFUSED: Record<string, string> = {
  FIXED_EDGES_SECTION: 'edges that every tour must use',
  FIXED_EDGES: 'edges that every tour must use',
  EDGE_DATA_SECTION: 'a graph with only some edges',
  DEMAND_SECTION: 'vehicle loads',
  CAPACITY: 'vehicle loads',
  DEPOT_SECTION: 'depots for several vehicles',
}

/** Parses and validates a TSP, ATSP, GTSP or SOP file. A node's number is its ConfigID and MotionID. */
export function parseTsplib(text: string): ParsedTask {
  return draftTask((draft) => {
    new TsplibParser(scan(text, KEYWORDS, draft), draft).parse()
  })
}

class TsplibParser {
  constructor(
    private readonly entries: Entries,
    private readonly draft: TaskDraft,
  ) {}

  parse(): void {
    const { draft, entries } = this
    const type = this.choice('TYPE', TYPES)
    this.checkKeywords()
    const nodes = this.readNodes(this.readSize(), type === 'SOP')
    draft.task.cyclic = type !== 'SOP'
    const grouped = type.endsWith('GTSP') || entries.has('GTSP_SET_SECTION')
    const sets = grouped ? this.readSets(nodes) : nodes.map(({ id, line }) => ({ id, nodes: [id], line }))
    for (const { id: process, nodes, line } of sets) {
      draft.place = line
      for (const id of nodes) {
        draft.add('motions', {
          process,
          alternative: 1,
          task: 1,
          id,
          configs: [id],
          bidirectional: null,
          name: '',
        })
      }
    }
    if (type === 'SOP') this.readPrecedences(nodes)
    for (const [key, annotation] of [
      ['NAME', 'Title'],
      ['COMMENT', 'Description'],
    ]) {
      const value = entries.get(key)?.value
      if (value) draft.annotations.set(annotation, value)
    }
  }

  private require(key: string): Entry {
    const entry = this.entries.get(key)
    this.draft.place = entry?.line
    return (
      entry ??
      this.draft.abort(`The file has no ${key}.`, 'Add it, or check that this is a complete TSPLIB file.')
    )
  }

  /** Only the first word counts: some files add an author after it. */
  private choice<T extends string>(key: string, names: readonly T[]): T {
    const [word] = this.require(key).value.split(/\s/, 1)
    const found = names.find((name) => name === word.toUpperCase())
    return (
      found ?? this.draft.abort(`${key} ${quote(word)} is not supported.`, `Use one of: ${names.join(', ')}.`)
    )
  }

  private checkKeywords(): void {
    for (const [key, { line, rows }] of this.entries) {
      if (KEYWORDS.has(key)) continue
      this.draft.place = line
      const meant = nearest(key, [...KEYWORDS])
      if (key in REFUSED) {
        this.draft.error(
          `${key} gives ${REFUSED[key]}, which a task cannot express.`,
          'Remove it to solve the problem without it.',
        )
      } else if (meant || rows.length > 0) {
        this.draft.error(
          `${quote(key)} is not supported.`,
          meant ? `Did you mean ${meant}?` : 'Remove it to solve the problem without it.',
        )
      } else {
        this.draft.warning(
          `${quote(key)} is not a TSPLIB keyword, and is ignored.`,
          'Start the line with COMMENT:.',
        )
      }
    }
  }

  private readSize(): number {
    const { value } = this.require('DIMENSION')
    const size = /^\d+$/.test(value) ? Number(value) : 0
    if (size >= 1 && size <= LIMITS.nodes) return size
    return this.draft.abort(
      `DIMENSION is ${quote(value)}.`,
      `Give the number of nodes, from 1 to ${formatNumber(LIMITS.nodes)}.`,
    )
  }

  private readNodes(size: number, needsMatrix: boolean): Node[] {
    const { draft } = this
    const type = this.choice(
      'EDGE_WEIGHT_TYPE',
      needsMatrix ? ['EXPLICIT'] : (Object.keys(FUNCTIONS) as WeightType[]),
    )
    const [distanceFunction, axes] = FUNCTIONS[type]
    draft.task.distanceFunction = distanceFunction
    draft.mark('distanceFunction')
    if (distanceFunction === 'Matrix') draft.checkMatrixSize(size)

    const nodes =
      type === 'EXPLICIT'
        ? this.readExplicit(size)
        : readCoordinates(this.require('NODE_COORD_SECTION'), size, axes, draft)
    if (type === 'XRAY1' || type === 'XRAY2') {
      draft.task.costMatrix = xrayWeights(
        nodes.map(({ position }) => position),
        XRAY_SPEEDS[type],
      )
    }
    for (const { id, position, line } of nodes) {
      draft.place = line
      draft.add('configs', { id, position, name: '', resource: null })
    }
    return nodes
  }

  /** Coordinates beside a matrix are kept for drawing. */
  private readExplicit(size: number): Node[] {
    const { draft, entries } = this
    const layout = this.choice('EDGE_WEIGHT_FORMAT', LAYOUTS)
    const section = this.require('EDGE_WEIGHT_SECTION')
    draft.mark('costMatrix')
    draft.task.costMatrix = readWeights(section, layout, size, draft)
    const display = entries.get('DISPLAY_DATA_SECTION') ?? entries.get('NODE_COORD_SECTION')
    const drawn = display ? readCoordinates(display, size, undefined, draft) : []
    const positions = new Map(drawn.map(({ id, position }) => [id, position]))
    return Array.from({ length: size }, (_, row) => ({
      id: row + 1,
      position: positions.get(row + 1) ?? [],
      line: section.line,
    }))
  }

  private readSets(nodes: Node[]): NodeSet[] {
    const { draft } = this
    const sets = readSets(this.require('GTSP_SET_SECTION'), new Set(nodes.map(({ id }) => id)), draft)
    const stated = this.entries.get('GTSP_SETS')
    if (stated && Number(stated.value) !== sets.length) {
      draft.place = stated.line
      draft.error(
        `GTSP_SETS is ${quote(stated.value)}, but ${sets.length} sets are listed.`,
        'Correct it, or check that the file is complete.',
      )
    }
    return sets
  }

  private readPrecedences(nodes: Node[]): void {
    this.require('EDGE_WEIGHT_SECTION')
    for (const { before, after } of takePrecedences(this.draft.task.costMatrix)) {
      this.draft.add('processPrecedences', { before: nodes[before].id, after: nodes[after].id })
    }
  }
}
