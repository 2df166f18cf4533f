import { Node } from './node'
import { Pairing } from './pairing'

/** Two nodes that are still to be told apart in some lanes. */
@unmanaged
export class Item {
  pairing: Pairing
  a: Node
  b: Node
  /** −1 until both have been narrowed down to pieces. */
  pair: i32
  least: f32
  lanes: i32
}

/** A stretch of the edge, for four lanes to share. It is one lane of an earlier batch, whose items it takes up. */
@unmanaged
export class Batch {
  start: f64
  width: f64
  firstItem: i32
  endItem: i32
  lane: i32
}

export const MOST_ITEMS = 1 << 17
export const MOST_BATCHES = 1 << 14
export const MOST_NESTED = 1 << 12

// These lie below the static data, in the room that --memoryBase leaves, so that they are not part of the binary.
const ITEMS: usize = 1024
const NESTED: usize = ITEMS + offsetof<Item>() * MOST_ITEMS
const BATCHES: usize = NESTED + offsetof<Item>() * MOST_NESTED
if (BATCHES + 32 * MOST_BATCHES > usize(ASC_MEMORY_BASE)) ERROR('The agenda needs a larger --memoryBase.')

export function itemAt(place: i32): Item {
  return changetype<Item>(ITEMS + offsetof<Item>() * place)
}

/** Two pieces of which one may lie within the other. */
export function nestedAt(place: i32): Item {
  return changetype<Item>(NESTED + offsetof<Item>() * place)
}

export function batchAt(place: i32): Batch {
  return changetype<Batch>(BATCHES + 32 * place)
}
