// Tells two trees apart along an edge. Four lanes each take a quarter of a stretch. Where two nodes cannot be told
// apart, either the larger is opened, or the lane is put off to a batch of its own, which quarters it again.
import { batchAt, Item, itemAt, MOST_BATCHES, MOST_ITEMS, MOST_NESTED, nestedAt } from './agenda'
import { Bone } from './bone'
import { gap, overlapping, slack, witnessIsInside } from './bounds'
import { oneMayBeInside } from './inside'
import { all, ALL_LANES, lanesAbove, leastOf } from './lanes'
import { gapOnTangents, lower, measureLeaves, overlapBy, readLeaves, upper } from './leaves'
import { allocate, create } from './memory'
import { Kind, Node } from './node'
import { Pairing } from './pairing'
import { placement } from './placement'
import { conclude, doubt, GAVE_UP, hit, verdict } from './verdict'

/** The pairs of one load. */
@unmanaged
class Space {
  ground: Bone
  pairings: Pairing | null
  bodies: i32
  /** By moving body and viewed body: the pair's number plus 1, or 0 if the two may touch. */
  pairs: usize
}

export function addSpace(ground: Bone, pairings: Pairing | null, moving: i32, bodies: i32): Space {
  const space = create<Space>()
  space.ground = ground
  space.pairings = pairings
  space.bodies = bodies
  space.pairs = allocate(4 * moving * bodies)
  return space
}

export function addPair(space: Space, first: i32, second: i32, pair: i32): void {
  store<i32>(space.pairs + 4 * (first * space.bodies + second), pair + 1)
}

/** A lane is quartered if its move takes this share of the larger node's radius, or that share if they are apart at its middle. */
const SHORTEN_ANY: f32 = 0.5
const SHORTEN_APART: f32 = 0.1
/** Radians, summed over the joints, in a first batch. Tangents say little beyond that. */
const MOST_TURNING = 3
/** Millimetres. With less room than this, quartering a lane might never end. */
const NARROWEST: f32 = 0.01
/** Past so many, the plain checker is quicker to take all pairs. */
const MOST_NEAR_MISSES = 64

// The state of the one check in hand.
let space = changetype<Space>(0)
let pairing = changetype<Pairing>(0)
let pair = -1
let least: f32 = 0
let tolerance: f32 = 0
/** The square of the share of the edge that a lane reaches from its middle. */
let halfSquare: f32 = 0
let strict = false
let atStart = false
let items = 0
let nested = 0
let batches = 0
/** The lanes of this batch that need one of their own. */
let putOff = 0
let nearMisses = 0
/** After `sift`: the least gap, by which the likelier child is opened first. */
let depth: f32 = 0

function note(item: Item, a: Node, b: Node, lanes: i32): void {
  item.pairing = pairing
  item.a = a
  item.b = b
  item.pair = pair
  item.least = least
  item.lanes = lanes
}

function postpone(a: Node, b: Node, lanes: i32): void {
  if (items === MOST_ITEMS) return conclude(GAVE_UP)
  note(itemAt(items++), a, b, lanes)
  putOff |= lanes
}

/** The gap that proves a node to be clear. */
function floorOf(a: Node): f32 {
  return least + tolerance + pairing.error.of(a) + pairing.stray.of(a)
}

function splitsFirst(a: Node, b: Node): bool {
  return b.isLeaf || (!a.isLeaf && a.radius > b.radius)
}

/** The lanes in which a node must be opened. The others are clear, or put off. */
function sift(a: Node, b: Node, lanes: i32, size: f32): i32 {
  lanes = overlapping(a, b, pairing.motion, floorOf(a), halfSquare * pairing.bend.of(a), lanes)
  if (!lanes) return 0
  if (pair >= 0 && b.kind < Kind.TRIANGLE) {
    const deep = pairing.error.of(a) + 2 * (a.error + b.error) - least - a.rounding - b.rounding
    if (witnessIsInside(a, b, pairing.motion, deep)) {
      hit(pair)
      return 0
    }
  }
  const later =
    lanes &
    (lanesAbove(slack, all(SHORTEN_ANY * size)) |
      (lanesAbove(gap, all(0)) & lanesAbove(slack, all(SHORTEN_APART * size))))
  if (later) postpone(a, b, later)
  depth = leastOf(gap, lanes)
  return lanes & ~later
}

function siftPieces(a: Node, b: Node, lanes: i32): i32 {
  return sift(a, b, lanes, a.isLeaf && b.isLeaf ? Infinity : splitsFirst(a, b) ? a.radius : b.radius)
}

/** Measures two triangles or primitives in double precision, lane by lane. */
function settleLeaves(a: Node, b: Node, lanes: i32): void {
  const floor: f64 = floorOf(a) + a.rounding + b.rounding
  const bend: f64 = halfSquare * pairing.bend.of(a)
  const sure: f64 = least + a.rounding + b.rounding - 2 * (a.error + b.error) - pairing.error.of(a)
  let later = 0
  for (; lanes; lanes &= lanes - 1) {
    const lane = ctz(lanes)
    placement.read(pairing.motion, lane)
    readLeaves(a, b)
    measureLeaves(floor)
    if (lower > floor + (halfSquare > 0 ? NARROWEST : 0)) {
      if (halfSquare > 0 && !(gapOnTangents() > floor + bend)) later |= 1 << lane
    } else if (strict || (sure > 0 ? upper < sure : lower === 0 && overlapBy(-sure))) return hit(pair)
    else if (++nearMisses > MOST_NEAR_MISSES) return conclude(GAVE_UP)
    else doubt(pair)
  }
  if (later) postpone(a, b, later)
}

/** Within one pair of pieces. */
function descend(a: Node, b: Node, lanes: i32): void {
  if (!lanes || verdict < 0) return
  if (a.isLeaf && b.isLeaf) return settleLeaves(a, b, lanes)
  const splitsA = splitsFirst(a, b)
  const parent = splitsA ? a : b
  parent.open()
  const a0 = splitsA ? changetype<Node>(a.first) : a
  const a1 = splitsA ? changetype<Node>(a.second) : a
  const b0 = splitsA ? b : changetype<Node>(b.first)
  const b1 = splitsA ? b : changetype<Node>(b.second)
  const lanes0 = siftPieces(a0, b0, lanes)
  const depth0 = depth
  const lanes1 = siftPieces(a1, b1, lanes)
  if (depth < depth0) {
    descend(a1, b1, lanes1)
    descend(a0, b0, lanes0)
  } else {
    descend(a0, b0, lanes0)
    descend(a1, b1, lanes1)
  }
}

/** From groups of pieces down to pairs of them. */
function visit(a: Node, b: Node, lanes: i32): void {
  if (verdict < 0) return
  least = b.least
  if (a.kind !== Kind.GROUP && b.kind !== Kind.GROUP) {
    pair = load<i32>(space.pairs + 4 * (a.body * space.bodies + b.body)) - 1
    if (pair < 0) return
    const before = items
    lanes = siftPieces(a, b, lanes)
    if (atStart && (a.hides || b.hides) && (lanes | (items > before ? itemAt(before).lanes : 0)) & 1) {
      if (nested === MOST_NESTED) return conclude(GAVE_UP)
      if (!(f32x4.extract_lane(gap, 0) > 0)) note(nestedAt(nested++), a, b, 1)
    }
    return descend(a, b, lanes)
  }
  pair = -1
  const splitsA = b.kind !== Kind.GROUP || (a.kind === Kind.GROUP && a.radius > b.radius)
  lanes = sift(a, b, lanes, splitsA ? a.radius : b.radius)
  if (!lanes) return
  visit(splitsA ? changetype<Node>(a.first) : a, splitsA ? b : changetype<Node>(b.first), lanes)
  visit(splitsA ? changetype<Node>(a.second) : a, splitsA ? b : changetype<Node>(b.second), lanes)
}

function placeBones(first: f64, step: f64, half: f64): void {
  for (let bone: Bone | null = space.ground.next; bone !== null; bone = bone!.next)
    bone.place(first, step, half)
  halfSquare = f32(half * half)
  pairing = changetype<Pairing>(0)
}

function turnTo(next: Pairing): void {
  if (next === pairing) return
  pairing = next
  next.relate()
}

function addBatch(start: f64, width: f64, firstItem: i32, lane: i32): void {
  if (batches === MOST_BATCHES) return conclude(GAVE_UP)
  const batch = batchAt(batches++)
  batch.start = start
  batch.width = width
  batch.firstItem = firstItem
  batch.endItem = items
  batch.lane = lane
}

/** The edge is in the inbox. If strict, a near miss is a hit, and its start is taken to be inside nothing. */
export function check(within: Space, extra: f32, isStrict: bool): i32 {
  space = within
  tolerance = extra
  strict = isStrict
  items = nested = batches = nearMisses = 0
  conclude(0)
  let turning: f64 = 0
  let moving: f64 = 0
  for (let bone: Bone | null = within.ground.next; bone !== null; bone = bone!.next) {
    bone.readEdge()
    if (!isFinite(bone.start + bone.change + bone.stray)) return GAVE_UP
    if (bone.turns) turning += abs(bone.change)
    moving += abs(bone.change) * (bone.turns ? 1 : 0.002)
  }
  pair = -1
  for (let next: Pairing | null = within.pairings; next !== null; next = next!.next) {
    next.readEdge()
    pairing = next
    note(itemAt(items++), next.first, next.second, 1)
  }
  const parts = i32(min(floor(turning / MOST_TURNING) + 1, MOST_BATCHES + 1))
  for (let part = parts - 1; part >= 0; part--) addBatch(f64(part) / parts, 1.0 / parts, 0, 0)

  for (let place = 0; place < batches && verdict >= 0; place++) {
    const batch = batchAt(place)
    const step = batch.width / 4
    placeBones(batch.start + step / 2, step, moving > 0 ? step / 2 : 0)
    atStart = !strict && batch.start === 0
    putOff = 0
    const firstItem = items
    const lanes = moving > 0 ? ALL_LANES : 1
    for (let index = batch.firstItem; index < batch.endItem && verdict >= 0; index++) {
      const item = itemAt(index)
      if (!(item.lanes & (1 << batch.lane))) continue
      turnTo(item.pairing)
      pair = item.pair
      least = item.least
      if (pair < 0) visit(item.a, item.b, lanes)
      else descend(item.a, item.b, siftPieces(item.a, item.b, lanes))
    }
    for (let lane = 3; lane >= 0; lane--) {
      if (putOff & (1 << lane)) addBatch(batch.start + lane * step, step, firstItem, lane)
    }
  }

  // Surfaces that never meet leave a body inside another only if it starts there.
  if (nested > 0 && verdict >= 0) {
    placeBones(0, 0, 0)
    for (let place = 0; place < nested; place++) {
      const item = nestedAt(place)
      turnTo(item.pairing)
      placement.read(pairing.motion, 0)
      if (oneMayBeInside(item.a, item.b)) doubt(item.pair)
    }
  }
  return verdict
}
