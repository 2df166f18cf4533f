import { MILLIMETRES, type LengthUnit } from '../formats/units'
import { InputError, quote } from '../input/diagnostic'
import type { Joints } from '../robot/arm'
import { linkPoses, type Linkage } from '../robot/linkage'
import { poseOf } from '../robot/orientation'
import { compose, IDENTITY, type Pose } from '../robot/pose'
import type { Solid } from '../robot/solid'
import { CELL_DEFAULTS } from './defaults'
import type { Cell, Obstacle, Shape } from './model'

/** What is known of a mesh file once it has been read. */
export interface MeshFile {
  /** Its key among the cell's meshes: the hash of the file. */
  mesh: string
  /** What the file says that its numbers are, if it says. */
  units: LengthUnit | null
  triangles: number
  /** Of its bounding box, in the file's numbers. */
  size: number[]
}

/** All that a cell's files describe, as plain JSON. Moving things about does not change it. */
export interface Inventory {
  linkage: Linkage
  /** By the paths that the cell has. */
  meshFiles: Record<string, MeshFile>
  fixtures: Record<string, Linkage>
}

/** A cell with its defaults filled in and everything in its place. */
export interface Scene {
  linkage: Linkage
  base: Pose
  work: Pose
  home: Joints
  limits: [number, number][]
  speeds: number[]
  accelerations: number[]
  /** Never empty: without a tool there is the bare tip. All is measured from the tip. */
  tools: { name: string; tcp: Pose; solids: Solid[] }[]
  /** By recipe: the part that it holds, measured from the tip. */
  parts: Solid[][]
  /** In the world. */
  obstacles: { name: string; clearance: number; solids: Solid[] }[]
}

const frameOf = (frame: number[] | undefined): Pose => (frame ? poseOf(frame) : IDENTITY)

function solidOf(shape: Shape, from: Pose, { meshFiles }: Inventory): Solid {
  const at = compose(from, frameOf(shape.at))
  if (shape.box) return { kind: 'box', at, size: [shape.box[0], shape.box[1], shape.box[2]] }
  if (shape.cylinder) return { kind: 'cylinder', at, ...shape.cylinder }
  if (shape.sphere !== undefined) return { kind: 'sphere', at, radius: shape.sphere }
  const file = meshFiles[shape.mesh!]
  const scale = MILLIMETRES[shape.units ?? file.units ?? 'mm']
  return { kind: 'mesh', at, mesh: file.mesh, scale: [scale, scale, scale] }
}

function solidsOf(obstacle: Obstacle, from: Pose, inventory: Inventory): Solid[] {
  if (obstacle.urdf === undefined) return [solidOf(obstacle, from, inventory)]
  const fixture = inventory.fixtures[obstacle.urdf]
  const poses = linkPoses(fixture, [], compose(from, frameOf(obstacle.at)))
  return fixture.links.flatMap(({ solids }, link) =>
    solids.map((solid) => ({ ...solid, at: compose(poses[link], solid.at) })),
  )
}

function speedsOf({ joints }: Linkage): number[] {
  return joints.map(({ name, speed }) => {
    if (speed) return speed
    throw new InputError(`The URDF gives no speed for the joint ${quote(name)}.`, {
      hint: 'State robot.speeds in the cell.',
    })
  })
}

/** For a valid cell. It is quick, so it can follow every edit. */
export function sceneOf(cell: Cell, inventory: Inventory): Scene {
  const { robot, clearance = CELL_DEFAULTS.clearance } = cell
  const { linkage } = inventory
  const frames = { world: IDENTITY, base: frameOf(robot.base), work: frameOf(cell.workFrame) }
  const tools = (cell.tools?.length ? cell.tools : [{ name: 'Tip' }]).map((tool) => ({
    name: tool.name,
    tcp: frameOf(tool.tcp),
    solids: (tool.shapes ?? []).map((shape) => solidOf(shape, IDENTITY, inventory)),
  }))
  return {
    linkage,
    base: frames.base,
    work: frames.work,
    home: robot.home,
    limits: robot.limits?.map(([low, high]) => [low, high]) ?? linkage.joints.map(({ limits }) => limits),
    speeds: robot.speeds ?? speedsOf(linkage),
    accelerations: robot.accelerations ?? linkage.joints.map(() => CELL_DEFAULTS.acceleration),
    tools,
    parts: (cell.recipes ?? []).map(({ tool, part = [] }) => {
      const { tcp } = tools.find(({ name }) => name === tool) ?? tools[0]
      return part.map((shape) => solidOf(shape, tcp, inventory))
    }),
    obstacles: (cell.obstacles ?? []).map((obstacle) => ({
      name: obstacle.name,
      clearance: obstacle.clearance ?? clearance,
      solids: solidsOf(obstacle, frames[obstacle.on ?? 'world'], inventory),
    })),
  }
}
