import { IDENTITY } from '@shared/robot/pose'
import type { Mesh, Solid } from '@shared/robot/solid'
import { BOX, HALF, placeBox, radiusOf } from './box'
import type { ConvexKind } from './convex'
import { frameOf, norm, ORIGIN, type Frame } from './frame'
import { surfaceOf, type Surface } from './surface'

export type Meshes = ReadonlyMap<string, Mesh>

function halfSizesOf(solid: Exclude<Solid, { kind: 'mesh' }>): number[] {
  if (solid.kind === 'box') return solid.size.map((size) => size / 2)
  if (solid.kind === 'sphere') return [0, 0, 0]
  const across = solid.kind === 'cylinder' ? solid.radius : 0
  return [across, across, solid.length / 2]
}

/** A solid, ready for queries. Each is a tree of boxes in its own frame, and a primitive's tree is a single leaf. */
export class Piece {
  readonly at: Frame
  readonly surface: Surface | null
  /** What a leaf holds. */
  readonly leaf: ConvexKind
  /** The piece is all within this distance of its leaves: a sphere is a rounded point, and a capsule a rounded line. */
  readonly rounding: number
  /** The radius of a sphere, a cylinder or a capsule, and else 0. */
  readonly girth: number
  /** The root's box, in the body's frame. */
  readonly bounds = new Float64Array(BOX)
  /** Of a sphere around the piece, at the centre of that box. */
  readonly radius: number
  private readonly root = new Float64Array(BOX)

  constructor(solid: Solid, meshes: Meshes) {
    this.at = frameOf(solid.at)
    this.surface = solid.kind === 'mesh' ? surfaceOf(meshes.get(solid.mesh)!, solid.scale) : null
    this.leaf = solid.kind === 'mesh' ? 'triangle' : solid.kind === 'cylinder' ? 'cylinder' : 'box'
    this.rounding = solid.kind === 'sphere' || solid.kind === 'capsule' ? solid.radius : 0
    this.girth = 'radius' in solid ? solid.radius : 0
    if (solid.kind !== 'mesh') {
      this.root.set(frameOf(IDENTITY))
      this.root.set(halfSizesOf(solid), HALF)
    }
    placeBox(this.at, this.boxes, 0, this.bounds)
    this.radius = radiusOf(this.bounds, 0) + this.rounding
  }

  get boxes(): Float64Array {
    return this.surface ? this.surface.tree.boxes : this.root
  }

  isLeaf(node: number): boolean {
    return !this.surface || this.surface.tree.isLeaf(node)
  }
}

/** Solids that move as one and have one name: a link, a tool, a held part or an obstacle. */
export class Body {
  readonly pieces: Piece[]
  /** A sphere around them all, in the body's frame. */
  readonly centre = new Float64Array(3)
  readonly radius: number

  constructor(
    readonly name: string,
    solids: readonly Solid[],
    meshes: Meshes,
  ) {
    this.pieces = solids
      .filter((solid) => solid.kind !== 'mesh' || meshes.get(solid.mesh)!.indices.length > 0)
      .map((solid) => new Piece(solid, meshes))
    const { pieces, centre } = this
    for (let i = 0; i < 3; i++) {
      const low = pieces.reduce(
        (least, { bounds, radius }) => Math.min(least, bounds[ORIGIN + i] - radius),
        Infinity,
      )
      const high = pieces.reduce(
        (most, { bounds, radius }) => Math.max(most, bounds[ORIGIN + i] + radius),
        -Infinity,
      )
      centre[i] = (low + high) / 2
    }
    this.radius = pieces.reduce((most, { bounds, radius }) => {
      const away = norm(
        bounds[ORIGIN] - centre[0],
        bounds[ORIGIN + 1] - centre[1],
        bounds[ORIGIN + 2] - centre[2],
      )
      return Math.max(most, away + radius)
    }, 0)
  }
}
