import { poseOf } from '../../robot/orientation'
import { compose, IDENTITY, invert, type Pose } from '../../robot/pose'
import type { Cell, Shape } from '../model'
import { changeEntries, entriesOf, type CellList } from './entries'
import { carrierOf, frameFrom, frameOfPose, poseOfFrame } from './frames'
import { framesOf, withFrames } from './operations'

/** What is picked in a cell. */
export interface CellSelection {
  key: CellList | 'robot' | 'workFrame' | 'settings'
  /** Of a list. The first is the one that was picked first. */
  rows: number[]
  /** Within one entry: a shape of a tool or of a held part, or a pose of an operation. */
  piece?: number
}

/** Where something can be taken hold of, in the world, and the cell once it has been put elsewhere. */
export interface Handle {
  pose: Pose
  moveTo(pose: Pose): Cell
}

const handle = (parent: Pose, frame: number[] | undefined, put: (frame: number[]) => Cell): Handle => ({
  pose: compose(parent, poseOfFrame(frame)),
  moveTo: (pose) => put(frameFrom(parent, pose)),
})

function shapeHandle(
  parent: Pose,
  shapes: Shape[],
  piece: number,
  put: (shapes: Shape[]) => Cell,
): Handle | null {
  const shape = shapes[piece]
  return shape
    ? handle(parent, shape.at, (at) => put(shapes.map((own) => (own === shape ? { ...own, at } : own))))
    : null
}

function operationsHandle(cell: Cell, rows: number[], piece: number | undefined): Handle | null {
  const held = framesOf(cell.operations[rows[0]])[piece ?? 0]
  if (!held) return null
  return handle(poseOfFrame(cell.workFrame), held, (frame) => {
    const shift = compose(poseOf(frame), invert(poseOf(held)))
    const move = (own: number[], i: number): number[] =>
      piece === undefined || piece === i ? frameOfPose(compose(shift, poseOf(own))) : own
    return changeEntries(cell, 'operations', rows, (own) => withFrames(own, framesOf(own).map(move)))
  })
}

function obstaclesHandle(cell: Cell, rows: number[]): Handle {
  const { on, at } = entriesOf(cell, 'obstacles')[rows[0]]
  const pose = compose(carrierOf(cell, on), poseOfFrame(at))
  const moveTo = (to: Pose): Cell =>
    changeEntries(cell, 'obstacles', rows, (obstacle) => {
      const carrier = carrierOf(cell, obstacle.on)
      return {
        ...obstacle,
        at: frameFrom(carrier, compose(to, invert(pose), carrier, poseOfFrame(obstacle.at))),
      }
    })
  return { pose, moveTo }
}

/** `tip` is where the arm's tip is shown. Several entries move as one, held by the first. */
export function handleOf(cell: Cell, { key, rows, piece }: CellSelection, tip: Pose): Handle | null {
  if (key === 'robot')
    return handle(IDENTITY, cell.robot.base, (base) => ({ ...cell, robot: { ...cell.robot, base } }))
  if (key === 'workFrame') return handle(IDENTITY, cell.workFrame, (workFrame) => ({ ...cell, workFrame }))
  if (rows.length === 0) return null
  if (key === 'operations') return operationsHandle(cell, rows, piece)
  if (key === 'obstacles') return obstaclesHandle(cell, rows)
  if (rows.length > 1) return null
  const tools = entriesOf(cell, 'tools')
  if (key === 'tools') {
    const { tcp, shapes = [] } = tools[rows[0]]
    const put = (changes: object): Cell => changeEntries(cell, key, rows, (tool) => ({ ...tool, ...changes }))
    if (piece === undefined) return handle(tip, tcp, (tcp) => put({ tcp }))
    return shapeHandle(tip, shapes, piece, (shapes) => put({ shapes }))
  }
  if (key !== 'recipes' || piece === undefined) return null
  const { tool, part = [] } = entriesOf(cell, key)[rows[0]]
  const tcp = poseOfFrame((tools.find(({ name }) => name === tool) ?? tools.at(0))?.tcp)
  return shapeHandle(compose(tip, tcp), part, piece, (part) =>
    changeEntries(cell, key, rows, (recipe) => ({ ...recipe, part })),
  )
}
