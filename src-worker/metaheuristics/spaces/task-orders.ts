import type { Sequence } from '@shared/task/sequence'
import type { Search } from '../../search/search'
import { createDecoder, type Decoder } from '../../engine/decoder'
import type { SequencingProblem } from '../../engine/problem'
import { greedySequence } from '../../tree/greedy-sequence'
import { Orders } from './orders'

const UNSEEN: number[] = []

/** A task as priority orders of its processes. The decoder makes a valid sequence of each. */
class TaskOrders extends Orders {
  readonly positional = false

  constructor(
    private readonly decoder: Decoder,
    search: Search,
    start: Sequence,
  ) {
    super(search, decoder.size)
    this.start = decoder.encode(start)
  }

  override locate(order: Int32Array): ArrayLike<number> {
    this.decoder.decode(order)
    return this.decoder.sequence()
  }

  protected record(order: Int32Array): number {
    const { search, decoder } = this
    const cost = decoder.decode(order)
    return search.record(cost, cost < search.bestValue || search.observer ? decoder.sequence() : UNSEEN)
  }
}

/** Null if the run is over. Else the search already holds the user's own order, or another valid one. */
export async function taskOrders(problem: SequencingProblem, search: Search): Promise<Orders | null> {
  // Random orders of a large task would take very long to catch up with any sensible one.
  const start =
    search.start ?? (search.parameters.greedyStart ? await greedySequence(problem, search) : undefined)
  if (start === null) return null
  const decoder = await createDecoder(problem, search)
  return decoder && new TaskOrders(decoder, search, start ?? decoder.sequence())
}
