import type { Scene } from '@shared/cell/scene'
import type { Linkage } from '@shared/robot/linkage'
import { compose } from '@shared/robot/pose'
import type { Solid } from '@shared/robot/solid'
import { Body, type Meshes } from './body'
import { TOUCHING } from './gauge'
import { Member } from './member'
import { GROUND, type Skeleton } from './skeleton'

/** Two bodies that must stay apart. The first is on the arm. */
export class Pair {
  /** A distance under this is a contact. Exactly the clearance is none, however it is rounded. */
  readonly least: number
  /** How many bones move each and not the other. Only those change the distance. */
  private readonly ownFirst: number
  private readonly ownSecond: number

  constructor(
    readonly first: Member,
    readonly second: Member,
    /** The second's place among the obstacles, or −1 if it is on the arm too. */
    readonly obstacle = -1,
    readonly clearance = 0,
  ) {
    this.least = Math.max(clearance - TOUCHING, TOUCHING)
    const shared = first.chain.filter((bone) => second.chain.includes(bone)).length
    this.ownFirst = first.chain.length - shared
    this.ownSecond = second.chain.length - shared
  }

  get isRigid(): boolean {
    return this.ownFirst + this.ownSecond === 0
  }

  /** The most by which the distance changes while each joint moves by its amount. */
  travel(amounts: Float64Array): number {
    return this.first.travel(this.ownFirst, amounts) + this.second.travel(this.ownSecond, amounts)
  }
}

/** The arm, a tool or a held part, with the pairs that it adds. */
export interface Group {
  members: Member[]
  withObstacles: Pair[]
  withArm: Pair[]
}

/** Whether two links are on one rigid body, or on two that a joint connects. */
function neighboursIn({ links }: Linkage): (a: number, b: number) => boolean {
  const bodies: number[] = []
  links.forEach(({ parent, drive, held }, link) =>
    bodies.push(parent < 0 || drive || held ? link : bodies[parent]),
  )
  const before = (link: number): number | undefined => bodies[links[bodies[link]].parent]
  return (a, b) => bodies[a] === bodies[b] || before(a) === bodies[b] || before(b) === bodies[a]
}

/** All that must stay apart, before what touches at home is taken out. */
export function groupsOf(
  scene: Scene,
  meshes: Meshes,
  skeleton: Skeleton,
): { arm: Group; tools: Group[]; parts: Group[] } {
  const { links, tip, mayTouch } = scene.linkage
  const areNeighbours = neighboursIn(scene.linkage)
  const allowed = new Set(mayTouch.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]))
  const isSolid = ({ body }: Member): boolean => body.pieces.length > 0

  const mount = (name: string, solids: Solid[], link: number): Member => {
    const { bone, at } = skeleton.mounts[link]
    const placed = solids.map((solid) => ({ ...solid, at: compose(at, solid.at) }))
    return new Member(new Body(name, placed, meshes), bone, skeleton)
  }
  const obstacles = scene.obstacles.map(
    ({ name, solids }) => new Member(new Body(name, solids, meshes), GROUND, skeleton),
  )
  const withObstacles = (member: Member): Pair[] =>
    member.bone === GROUND
      ? []
      : obstacles.map((other, index) => new Pair(member, other, index, scene.obstacles[index].clearance))

  // The far end comes first, since it hits things most often.
  const arm = links
    .map(({ name, solids }, link) => ({ link, member: mount(name, solids, link) }))
    .filter(({ member }) => isSolid(member))
    .reverse()

  const carried = (name: string, solids: Solid[]): Group => {
    const members = [mount(name, solids, tip)].filter(isSolid)
    const others = arm.filter(({ link }) => !areNeighbours(link, tip))
    return {
      members,
      withObstacles: members.flatMap(withObstacles),
      withArm: members.flatMap((member) => others.map((other) => new Pair(member, other.member))),
    }
  }

  return {
    arm: {
      members: arm.map(({ member }) => member),
      withObstacles: arm.flatMap(({ member }) => withObstacles(member)),
      withArm: arm.flatMap((a, place) =>
        arm
          .slice(place + 1)
          .filter((b) => !areNeighbours(a.link, b.link) && !allowed.has(`${a.link} ${b.link}`))
          .map((b) => new Pair(a.member, b.member)),
      ),
    },
    tools: scene.tools.map(({ name, solids }) => carried(name, solids)),
    parts: scene.parts.map((solids) => carried('the held part', solids)),
  }
}
