import type { Scene } from '@shared/cell/scene'
import type { Linkage } from '@shared/robot/linkage'
import { IDENTITY, type Vector } from '@shared/robot/pose'
import type { Mesh } from '@shared/robot/solid'
import { World } from '../cell/collision/world'

const AXES = [IDENTITY.x, IDENTITY.y, IDENTITY.z]
const ANYWHERE: [number, number] = [-1e9, 1e9]

/** A bodiless arm whose three joint values are the place of its tip. */
const GANTRY: Linkage = {
  name: 'Probe',
  links: [null, ...AXES].map((axis, link) => ({
    name: String(link),
    parent: link - 1,
    origin: IDENTITY,
    drive: axis && { kind: 'sliding', axis, joint: link - 1, multiplier: 1, offset: 0 },
    solids: [],
  })),
  joints: AXES.map((_, i) => ({ name: String(i), kind: 'sliding', limits: ANYWHERE, speed: 1 })),
  tip: AXES.length,
  mayTouch: [],
}

/** Tells which obstacles are within a radius of a point, whatever the arm can reach. */
export class Probe {
  private readonly world: World
  private readonly names: string[]

  constructor(scene: Scene, meshes: Map<string, Mesh>, radius: number) {
    this.names = scene.obstacles.map(({ name }) => name)
    this.world = new World(
      {
        ...scene,
        linkage: GANTRY,
        base: IDENTITY,
        home: [0, 0, 0],
        limits: AXES.map(() => ANYWHERE),
        tools: [{ name: 'Probe', tcp: IDENTITY, solids: [{ kind: 'sphere', at: IDENTITY, radius }] }],
        parts: [],
        obstacles: scene.obstacles.map((obstacle) => ({ ...obstacle, clearance: 0 })),
      },
      meshes,
    )
  }

  /** The names of those at any of the points. */
  obstaclesAt(points: Vector[]): string[] {
    const touches: number[] = []
    for (const point of points) {
      for (let contact; (contact = this.world.contactAt(point, { tool: 0, part: null, touches }));) {
        touches.push(this.names.indexOf(contact.other))
      }
    }
    return touches.sort((a, b) => a - b).map((obstacle) => this.names[obstacle])
  }
}
