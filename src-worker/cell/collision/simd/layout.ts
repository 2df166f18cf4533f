import type { Piece } from '../body'
import { BOX } from '../box'
import { FRAME, ORIGIN, type Frame } from '../frame'
import { TOUCHING } from '../gauge'
import type { Member } from '../member'
import type { Pair } from '../pairs'
import { GROUND, type Skeleton } from '../skeleton'
import { KINDS, type Address, type Kernel } from './kernel'
import { addTree } from './mirror'
import { movingOf, pairingsOf, viewedOf } from './pairings'

/** A piece in the kernel, with its box. */
interface Placed {
  node: Address
  bounds: Float64Array
}

/** A body in the kernel. */
interface Laid {
  number: number
  pieces: Placed[]
}

/** Copies one world into the kernel. It holds for one era. */
export class Layout {
  readonly era: number
  private readonly bones: Address[] = []
  /** The kernel measures the ground from the arm's first joint, so that a cell far from the origin loses no precision. */
  private readonly zero: Float64Array
  private readonly bodies = new Map<Member, Laid>()
  private readonly groups = new Map<string, Address>()

  constructor(
    private readonly kernel: Kernel,
    private readonly skeleton: Skeleton,
  ) {
    this.era = kernel.era
    this.zero = (skeleton.bones[1] ?? skeleton.bones[GROUND]).origin.slice(ORIGIN)
    for (const { parent, origin, axisInParent, turns, joint, rate, offset } of skeleton.bones) {
      kernel.inbox.set(this.onBone(parent, origin))
      kernel.inbox.set(axisInParent, FRAME)
      this.bones.push(
        kernel.calls.addBone(this.bones.at(-1) ?? 0, this.bones[parent] ?? 0, turns, joint, rate, offset),
      )
    }
  }

  /** The kernel knows a pair by its place in `pairs`. */
  addSpace(pairs: readonly Pair[]): Address {
    const { calls } = this.kernel
    const { bones, skeleton } = this
    // What is on the arm gets the low numbers, so the table of pairs has no rows for obstacles.
    let rows = 0
    for (const pair of pairs) rows = Math.max(rows, 1 + this.bodyOf(movingOf(pair), TOUCHING).number)
    for (const pair of pairs) this.bodyOf(viewedOf(pair), pair.least)

    let list = 0
    for (const { moving, viewed, bone, viewer } of pairingsOf(pairs, bones.length)) {
      const chain = skeleton.chainOf(viewer)
      const common = skeleton.chainOf(bone).find((other) => chain.includes(other)) ?? GROUND
      list = calls.addPairing(
        list,
        this.groupOf(moving),
        this.groupOf(viewed),
        bones[bone],
        bones[viewer],
        bones[common],
      )
    }
    const space = calls.addSpace(bones[GROUND], list, rows, this.bodies.size)
    const numberOf = (member: Member): number => this.bodies.get(member)!.number
    pairs.forEach((pair, place) =>
      calls.addPair(space, numberOf(movingOf(pair)), numberOf(viewedOf(pair)), place),
    )
    return space
  }

  /** A frame or a box, as the kernel measures it. */
  private onBone(bone: number, frame: Frame): Frame {
    if (bone !== GROUND) return frame
    const moved = frame.slice()
    for (let i = 0; i < 3; i++) moved[ORIGIN + i] -= this.zero[i]
    return moved
  }

  private bodyOf(member: Member, least: number): Laid {
    let body = this.bodies.get(member)
    if (body) return body
    const number = this.bodies.size
    const pieces = member.body.pieces.map((piece) => ({
      node: this.addPiece(piece, member.bone, number, least),
      bounds: piece.bounds,
    }))
    this.bodies.set(member, (body = { number, pieces }))
    return body
  }

  private addPiece(
    { surface, at, bounds, leaf, rounding }: Piece,
    bone: number,
    body: number,
    least: number,
  ): Address {
    const { kernel } = this
    if (surface) {
      const frame = this.onBone(bone, at)
      const root = addTree(kernel, surface.tree, surface.closure, frame)
      kernel.calls.makePiece(
        root,
        body,
        least,
        surface.hasInside,
        addTree(kernel, surface.seeds, null, frame),
      )
      return root
    }
    const { inbox } = kernel
    inbox.set(this.onBone(bone, bounds))
    inbox.copyWithin(BOX, ORIGIN, FRAME)
    const node = kernel.calls.addNode(KINDS[leaf], rounding, 0, 0, 0)
    kernel.calls.makePiece(node, body, least, false, 0)
    return node
  }

  private groupOf(members: Set<Member>): Address {
    const bodies = [...members].map((member) => this.bodies.get(member)!)
    const key = bodies.map(({ number }) => number).join()
    let group = this.groups.get(key)
    if (!group) this.groups.set(key, (group = this.addGroup(bodies.flatMap(({ pieces }) => pieces))))
    return group
  }

  /** Halves the pieces along the axis on which they are spread most. */
  private addGroup(pieces: Placed[]): Address {
    if (pieces.length === 1) return pieces[0].node
    let axis = ORIGIN
    let widest = 0
    for (let at = ORIGIN; at < FRAME; at++) {
      let low = Infinity
      let high = -Infinity
      for (const { bounds } of pieces) {
        low = Math.min(low, bounds[at])
        high = Math.max(high, bounds[at])
      }
      if (high - low > widest) [axis, widest] = [at, high - low]
    }
    pieces.sort((a, b) => a.bounds[axis] - b.bounds[axis])
    const half = pieces.length >> 1
    return this.kernel.calls.addGroup(this.addGroup(pieces.slice(0, half)), this.addGroup(pieces.slice(half)))
  }
}
