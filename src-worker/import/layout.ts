import { CELL_LIMITS } from '@shared/cell/limits'
import type { Cell } from '@shared/cell/model'
import type { Point } from '@shared/formats/drawings/geometry'
import type { ImportLog } from '@shared/formats/import-log'
import { POINTER } from '@shared/import/cell-tools'
import { isStroke, movedToOrigin, pointsOf, type Operation } from '@shared/import/operation'
import type { Progress, Work } from '@shared/import/work'
import { poseOf } from '@shared/robot/orientation'
import { compose, shift, type Pose } from '@shared/robot/pose'
import { NO_OFFSET } from '@shared/robot/robot'
import { Fitting, sampleOf } from './fitting'
import { framesFor, landmarksOf } from './place-drawing'
import type { Site } from './site'
import { topOf } from './stand'

/** Work with the choices made that the user left open. */
export interface Layout {
  /** Without the work. */
  cell: Cell
  work: Work
  /** The file's origin in the world, unless that is the cell's work frame. */
  frame?: number[]
  isPlaced: boolean
}

const MOST_POSES = 50_000
const TRIED = 16
/** Of a stroke that is tried in several places. */
const MOST_TRIED_POINTS = 2000
/** From the arm's axis, as a share of its reach. */
const UNDER_ARM = 0.25

const withPointer = (work: Work): Work => ({
  ...work,
  settings: { ...work.settings, toolFrame: POINTER.tcp },
})

const isBare = ({ tools = [] }: Cell, { settings }: Work): boolean =>
  tools.length === 0 && !settings.toolFrame && settings.recipe === undefined

const asOperations = (points: Point[], { operations: [{ group }] }: Work): Operation[] =>
  points.map((point) => ({ name: 'Trial', group, paths: [[point]], closed: false }))

const inWorld = (points: Point[], frame: number[] | undefined): Pose[] =>
  points.map((point) => compose(poseOf(frame ?? NO_OFFSET), poseOf(point)))

/** A drawing in a map's coordinates lies further from its origin than a cell can say. */
function nearOrigin(work: Work, log: ImportLog): Work {
  const isFar = (point: Point): boolean => point.some((value) => Math.abs(value) > CELL_LIMITS.magnitude / 2)
  if (![...pointsOf(work.operations)].some(isFar)) return work
  log.warn('The drawing lies far from its origin, so it is measured from its lower left corner.')
  return { ...work, operations: movedToOrigin(work.operations) }
}

/**
 * The frame at which most of a drawing is in reach, or none if it is best where it is. A table without heights
 * may well be in the arm's own coordinates, so it moves only if it lies under the arm or mostly out of reach.
 */
function bestFrame(site: Site, cell: Cell, work: Work, isTable: boolean): number[] | undefined {
  const fitting = new Fitting(site)
  const landmarks = landmarksOf([...pointsOf(work.operations)])
  // A stroke can cross a singularity between two points that are in reach.
  const strokes = work.operations.filter((one) => isStroke(one) && one.paths[0].length <= MOST_TRIED_POINTS)
  const tried = [...asOperations(landmarks, work), ...sampleOf(strokes, TRIED)]
  const tooled = isBare(cell, work) ? withPointer(work) : work
  let best: { frame?: number[]; reached: number } = {
    reached: fitting.reached(cell, tooled, tried, undefined),
  }
  const { centre, reach } = site.envelope
  const isUnderArm = landmarks.some(([x, y]) => Math.hypot(x - centre[0], y - centre[1]) < UNDER_ARM * reach)
  if (isTable && !isUnderArm && best.reached >= tried.length / 2) return undefined
  const ground = site.isNew ? shift(0, 0, topOf(cell.obstacles![0])) : poseOf(cell.robot.base ?? NO_OFFSET)
  for (const frame of framesFor(landmarks, ground, site.envelope)) {
    if (best.reached === tried.length) break
    const reached = fitting.reached(cell, tooled, tried, frame)
    if (reached > best.reached) best = { frame, reached }
  }
  return best.frame
}

/** The flange is part of the arm and may touch nothing, so work on a surface takes a tool. */
function needsPointer(site: Site, { cell, work, frame }: Layout, points: Point[]): boolean {
  const fitting = new Fitting(site)
  const probe = fitting.probe(cell, POINTER.tcp[2])
  const poses = inWorld(points, frame ?? cell.workFrame)
  const near = [...points.keys()].filter((i) => probe.obstaclesAt([poses[i].origin]).length > 0)
  const lowestFirst = near.sort((a, b) => poses[a].origin[2] - poses[b].origin[2]).map((i) => points[i])
  if (lowestFirst.length === 0) return false
  const [bare, tooled] = [work, withPointer(work)].map((own) =>
    fitting.reached(cell, own, asOperations(sampleOf(lowestFirst, TRIED), work), frame),
  )
  return tooled > bare
}

/** Puts a drawing where the arm can reach it, builds a new cell around the work, and sees to a tool. */
export function layOut(site: Site, read: Work, { table }: Progress, log: ImportLog): Layout {
  const empty = site.cellFor([])
  const isFlat = !table?.columns.some((role) => role.startsWith('z'))
  const isLoose = isFlat && !read.settings.workFrame && !empty.workFrame
  const work = isLoose ? nearOrigin(read, log) : read
  const placed = isLoose ? bestFrame(site, empty, work, table !== undefined) : undefined
  const frame = work.settings.workFrame ?? placed

  const points = sampleOf([...pointsOf(work.operations)], MOST_POSES)
  const layout = { cell: site.cellFor(inWorld(points, frame)), work, frame, isPlaced: placed !== undefined }
  if (!isBare(layout.cell, work) || !needsPointer(site, layout, points)) return layout
  log.warn(
    `A bare flange would hit what the work lies on, so the arm holds a pointer of ${POINTER.tcp[2]} mm.`,
    "Give your own tool's frame (--tool-frame).",
  )
  return { ...layout, work: withPointer(work) }
}
