import type { Cell } from '@shared/cell/model'
import type { Scene } from '@shared/cell/scene'
import type { Colors } from '@shared/charts/palette'
import type { Joints } from '@shared/robot/arm'
import { linkPoses } from '@shared/robot/linkage'
import type { Solid } from '@shared/robot/solid'
import {
  BoxGeometry,
  Color,
  CylinderGeometry,
  DoubleSide,
  Group,
  Mesh,
  MeshLambertMaterial,
  SphereGeometry,
  type BufferGeometry,
  type Object3D,
} from 'three'
import { fitted, setPose } from './poses'

/** Which entry of the cell a drawn solid belongs to. */
export interface Owner {
  key: 'robot' | 'tools' | 'recipes' | 'obstacles'
  row: number
}

const PAINTS = {
  link: () => new Color('#c9d1d6'),
  otherLink: () => new Color('#6f9fb8'),
  tool: (colors: Colors) => new Color(colors.travel),
  part: () => new Color('#c2a878'),
  obstacle: (colors: Colors) => new Color(colors.border).lerp(new Color(colors.idlePenalty), 0.3),
  marked: (colors: Colors) => new Color('#b9b0b8').lerp(new Color(colors.selection), 0.3),
}
type Paint = keyof typeof PAINTS

const BOX = new BoxGeometry()
const BALL = new SphereGeometry(1, 24, 16)
const ROD = new CylinderGeometry(1, 1, 1, 32).rotateX(Math.PI / 2)

/** The solid things of a cell. Geometries and materials are shared and kept, so building anew is cheap. */
export class Bodies extends Group {
  readonly arm = new Group()
  readonly obstacles = new Group()
  private readonly materials = new Map<string, MeshLambertMaterial>()
  private tools: Group[] = []
  private parts: Group[] = []
  private scene?: Scene

  constructor() {
    super()
    this.add(this.arm, this.obstacles)
  }

  build(
    scene: Scene,
    cell: Cell,
    meshes: ReadonlyMap<string, BufferGeometry>,
    colors: Colors,
    isMarked: (owner: Owner) => boolean,
  ): void {
    const body = (solids: Solid[], paint: Paint, owner: Owner): Group => {
      const group = new Group()
      for (const solid of solids) {
        const material = this.materialFor(isMarked(owner) ? 'marked' : paint, solid.kind === 'mesh', colors)
        group.add(setPose(modelOf(solid, meshes, material), solid.at))
      }
      group.traverse((part) => (part.userData = owner))
      return group
    }
    this.scene = scene
    this.arm.clear()
    this.obstacles.clear()
    let moving = 0
    for (const { solids, drive } of scene.linkage.links) {
      if (drive) moving++
      this.arm.add(body(solids, moving % 2 ? 'otherLink' : 'link', { key: 'robot', row: 0 }))
    }
    this.tools = scene.tools.map(({ solids }, row) => body(solids, 'tool', { key: 'tools', row }))
    this.parts = scene.parts.map((solids, row) => body(solids, 'part', { key: 'recipes', row }))
    scene.obstacles.forEach(({ solids }, row) => {
      const paint = cell.obstacles?.[row]?.on === 'work' ? 'part' : 'obstacle'
      this.obstacles.add(body(solids, paint, { key: 'obstacles', row }))
    })
  }

  /** `part` is the recipe whose part is held. */
  pose(joints: Joints, tool: number, part: number | null): void {
    const { scene } = this
    if (!scene) return
    linkPoses(scene.linkage, fitted(scene, joints), scene.base).forEach((pose, link) =>
      setPose(this.arm.children[link], pose),
    )
    for (const carried of [...this.tools, ...this.parts]) carried.removeFromParent()
    for (const carried of [this.tools[tool], this.parts[part ?? -1]]) {
      if (carried) this.arm.children[scene.linkage.tip].add(carried)
    }
  }

  /** Lets the work show through the arm. */
  fadeArm(faded: boolean): void {
    for (const [key, material] of this.materials) {
      if (!/^(link|otherLink) /.test(key) || material.transparent === faded) continue
      material.setValues({
        transparent: faded,
        opacity: faded ? 0.25 : 1,
        depthWrite: !faded,
        forceSinglePass: true,
      })
      material.needsUpdate = true
    }
  }

  /** Meshes are shaded flat, which needs no normals, and on both sides, as CAD often winds them wrongly. */
  private materialFor(paint: Paint, isMesh: boolean, colors: Colors): MeshLambertMaterial {
    const key = `${paint} ${isMesh}`
    const material =
      this.materials.get(key) ??
      new MeshLambertMaterial(isMesh ? { flatShading: true, side: DoubleSide } : {})
    this.materials.set(key, material)
    material.color = PAINTS[paint](colors)
    return material
  }
}

function modelOf(
  solid: Solid,
  meshes: ReadonlyMap<string, BufferGeometry>,
  material: MeshLambertMaterial,
): Object3D {
  const scaled = (geometry: BufferGeometry, x: number, y = x, z = x): Mesh => {
    const mesh = new Mesh(geometry, material)
    mesh.scale.set(x, y, z)
    return mesh
  }
  if (solid.kind === 'box') return scaled(BOX, ...solid.size)
  if (solid.kind === 'sphere') return scaled(BALL, solid.radius)
  if (solid.kind === 'mesh') {
    const geometry = meshes.get(solid.mesh)
    return geometry ? scaled(geometry, ...solid.scale) : new Group()
  }
  const { radius, length } = solid
  const rod = scaled(ROD, radius, radius, length || 1e-3)
  if (solid.kind === 'cylinder') return rod
  return new Group().add(rod, ...[-0.5, 0.5].map((end) => scaled(BALL, radius).translateZ(end * length)))
}
