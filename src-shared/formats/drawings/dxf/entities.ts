import { radians } from '../../../robot/pose'
import type { Point } from '../geometry'
import { arcBetween, circleAt, sweepBetween, type Pen } from '../pen'
import type { DxfRecord } from './records'
import { drawSpline } from './spline'

interface EntityKind {
  noun: string
  /** Its numbers are in its own plane, whose x axis runs backwards when the entity faces down. */
  ownPlane: boolean
  /** Returns what is wrong if it cannot be drawn. */
  draw(entity: DxfRecord, pen: Pen): string | void
}

interface Vertex {
  point: Point
  /** The tangent of a quarter of the angle through which the next segment turns. */
  bulge: number
}

/** Radians. An end that rounding has put this little before the start does not mean a full turn. */
const NO_SWEEP = 2e-5

const FLAGS = { closed: 1, splineFrame: 16, mesh: 16 | 64 }

export const facesDown = (entity: DxfRecord): boolean => entity.number(230, 1) < 0

function drawVertices(vertices: Vertex[], closed: boolean, pen: Pen): string | void {
  if (vertices.length < 2) return 'it has fewer than two points'
  pen.moveTo(vertices[0].point)
  vertices.slice(0, closed ? undefined : -1).forEach(({ point, bulge }, i) => {
    arcBetween(pen, point, vertices[(i + 1) % vertices.length].point, 4 * Math.atan(bulge))
  })
}

function drawLightPolyline(entity: DxfRecord, pen: Pen): string | void {
  const vertices = entity.points(10).map((point) => ({ point, bulge: 0 }))
  let vertex = -1
  entity.codes.forEach((code, index) => {
    if (code === 10) vertex++
    else if (code === 42 && vertex >= 0) vertices[vertex].bulge = entity.numberAt(index)
  })
  return drawVertices(vertices, entity.flag(FLAGS.closed), pen)
}

function drawPolyline(entity: DxfRecord, pen: Pen): string | void {
  if (entity.flag(FLAGS.mesh)) return 'it is a surface mesh'
  const vertices = entity.children
    .filter((vertex) => !vertex.flag(FLAGS.splineFrame))
    .map((vertex) => ({ point: vertex.point(10), bulge: vertex.number(42) }))
  return drawVertices(vertices, entity.flag(FLAGS.closed), pen)
}

function drawArc(entity: DxfRecord, pen: Pen): string | void {
  if (entity.number(40) <= 0) return 'its radius is not positive'
  const [start, end] = [entity.number(50), entity.number(51)].map(radians)
  if (entity.type === 'ARC' && Math.abs(end - start) < NO_SWEEP) return 'it has no length'
  pen.startArc(circleAt(entity.point(10), entity.number(40)), start, sweepBetween(start, end))
}

function drawEllipse(entity: DxfRecord, pen: Pen): string | void {
  const [[x, y], [majorX, majorY]] = [entity.point(10), entity.point(11)]
  const ratio = entity.number(40, 1) * (facesDown(entity) ? -1 : 1)
  const [start, end] = [entity.number(41), entity.number(42)]
  // Some programs write a full ellipse as from 0 to 0.
  if (start !== 0 && Math.abs(end - start) < NO_SWEEP) return 'it has no length'
  // A full ellipse often ends at a 2π that was rounded up.
  const sweep = Math.abs(end - start - 2 * Math.PI) < 1e-4 ? 2 * Math.PI : sweepBetween(start, end)
  pen.startArc([majorX, majorY, -ratio * majorY, ratio * majorX, x, y], start, sweep)
}

function drawLine(entity: DxfRecord, pen: Pen): string | void {
  const [from, to] = [entity.point(10), entity.point(11)]
  if (from[0] === to[0] && from[1] === to[1]) return 'it has no length'
  pen.moveTo(from)
  pen.lineTo(to)
}

export const ENTITY_KINDS = new Map<string, EntityKind>([
  ['POINT', { noun: 'point', ownPlane: false, draw: (entity, pen) => pen.dot(entity.point(10)) }],
  ['LINE', { noun: 'line', ownPlane: false, draw: drawLine }],
  ['ARC', { noun: 'arc', ownPlane: true, draw: drawArc }],
  ['CIRCLE', { noun: 'circle', ownPlane: true, draw: drawArc }],
  ['ELLIPSE', { noun: 'ellipse', ownPlane: false, draw: drawEllipse }],
  ['LWPOLYLINE', { noun: 'polyline', ownPlane: true, draw: drawLightPolyline }],
  ['POLYLINE', { noun: 'polyline', ownPlane: true, draw: drawPolyline }],
  ['SPLINE', { noun: 'spline', ownPlane: false, draw: drawSpline }],
])
