import { framesOf } from '@shared/cell/edits/operations'
import type { Cell } from '@shared/cell/model'
import { sceneOf } from '@shared/cell/scene'
import type { Colors } from '@shared/charts/palette'
import { findArm } from '@shared/robot/arms'
import { linkageOf } from '@shared/robot/built-in-linkage'
import { linkPoses } from '@shared/robot/linkage'
import { compose, dot, place, type Pose, type Vector } from '@shared/robot/pose'
import type { Solid } from '@shared/robot/solid'

/** The axes of the picture, as the 3D view first looks. */
const RIGHT: Vector = [0.876, 0.482, 0]
const DOWN: Vector = [0.252, -0.458, -0.852]
const NEAR: Vector = [0.411, -0.747, 0.523]
const MARGIN = 110

const flat = (point: Vector): number[] => [Math.round(dot(point, RIGHT)), Math.round(dot(point, DOWN))]

function stroke(points: Vector[], color: string, width: number): string {
  const through = [points[0], ...points].map(flat).join(' ')
  return `<polyline points="${through}" fill="none" stroke="${color}" stroke-width="${width}"/>`
}

/** The faces of a box that look at the camera, with the sides darker than the top. */
function box(at: Pose, size: Vector, color: string): string {
  const faces = [0, 1, 2].map((axis) => {
    const toward = [at.x, at.y, at.z][axis]
    const side = Math.sign(dot(toward, NEAR))
    const corners = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map((signs) => {
      const [x, y, z] = signs.toSpliced(axis, 0, side).map((sign, i) => (sign * size[i]) / 2)
      return flat(place(at, [x, y, z]))
    })
    const shade = 0.2 * (1 - Math.abs(toward[2])) + 0.1 * Math.abs(toward[0])
    return `<polygon points="${corners.join(' ')}" fill="${color}"/><polygon points="${corners.join(' ')}" opacity="${shade}"/>`
  })
  return faces.join('')
}

function draw(solid: Solid, color: string, outline?: string): string {
  if (solid.kind === 'mesh') return ''
  if (solid.kind === 'box') return box(solid.at, solid.size, color)
  const length =
    solid.kind === 'sphere'
      ? 0
      : solid.kind === 'capsule'
        ? solid.length
        : Math.max(0, solid.length - solid.radius)
  const ends = [-0.5, 0.5].map((end) => place(solid.at, [0, 0, end * length]))
  return (outline ? stroke(ends, outline, 2 * solid.radius + 8) : '') + stroke(ends, color, 2 * solid.radius)
}

/** A small picture, as SVG, of a cell with a built-in arm and no files. It needs neither WebGL nor a thread. */
export function sketchOf(cell: Cell, colors: Colors): string {
  const scene = sceneOf(cell, { linkage: linkageOf(findArm(cell.robot.model!)), meshFiles: {}, fixtures: {} })
  const poses = linkPoses(scene.linkage, scene.home, scene.base)
  const carried = (solids: Solid[], link: number): Solid[] =>
    solids.map((solid) => ({ ...solid, at: compose(poses[link], solid.at) }))
  const arm = [
    ...scene.linkage.links.flatMap(({ solids }, link) =>
      carried(solids, link).map((solid) => ({ solid, color: link % 2 ? '#8fb4c8' : '#d5dce0' })),
    ),
    ...carried(scene.tools[0].solids, scene.linkage.tip).map((solid) => ({ solid, color: colors.travel })),
  ].sort((a, b) => dot(a.solid.at.origin, NEAR) - dot(b.solid.at.origin, NEAR))
  const obstacles = scene.obstacles
    .flatMap(({ solids }, row) =>
      solids.map((solid) => ({ solid, isPart: cell.obstacles![row].on === 'work' })),
    )
    .sort((a, b) => a.solid.at.origin[2] - b.solid.at.origin[2])
  const work = cell.operations.flatMap((operation) => {
    const points = framesOf(operation).map(([x, y, z]) => place(scene.work, [x, y, z]))
    return operation.path
      ? [operation.closed ? [...points, points[0]] : points]
      : points.map((point) => [point])
  })

  const seen = [...poses.map(({ origin }) => origin), ...work.flat()].map(flat)
  const [left, top] = [0, 1].map((i) => Math.min(...seen.map((point) => point[i])) - MARGIN)
  const [right, bottom] = [0, 1].map((i) => Math.max(...seen.map((point) => point[i])) + MARGIN)
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${left} ${top} ${right - left} ${bottom - top}" stroke-linecap="round" stroke-linejoin="round">`,
    ...obstacles.map(({ solid, isPart }) => draw(solid, isPart ? '#cdb98f' : colors.border)),
    ...work.map((points) => stroke(points, colors.work, points.length > 1 ? 8 : 16)),
    ...arm.map(({ solid, color }) => draw(solid, color, '#5c7480')),
    '</svg>',
  ].join('')
}
