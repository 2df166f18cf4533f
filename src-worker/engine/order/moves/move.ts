import { LONGEST_CHANGE, type Order } from '../order'

export const SWAP = 1
export const REVERSE_FIRST = 2
export const REVERSE_SECOND = 4

/**
 * Either a reconnection or a relocation. A reconnection cuts legs a < b ≤ c, and swaps or reverses the two
 * stretches between them, which covers 2-opt, Or-moves and the segment exchange. A relocation takes the
 * process at position a to leg b and runs it by `option`; with b = a it only changes the option.
 */
export class Move {
  delta = 0
  a = 0
  b = 0
  c = 0
  shape = 0
  /** −1 for a reconnection. */
  option = -1
  /** The processes next to the cuts, of the move that was last applied. */
  readonly touched = new Int32Array(6)

  private readonly buffer: Int32Array

  constructor(private readonly order: Order) {
    this.buffer = new Int32Array(order.size)
  }

  /** Where the leg between the two stretches lies once a reconnection is made. */
  get middleAfter(): number {
    return this.shape & SWAP ? this.a + this.c - this.b : this.b
  }

  /** The leg that is cut besides a and b. */
  get thirdLeg(): number {
    return this.option >= 0 ? this.order.legBefore(this.a) : this.c
  }

  reconnect(a: number, b: number, c: number, shape: number): void {
    this.a = a
    this.b = b
    this.c = c
    this.shape = shape
    this.option = -1
  }

  relocate(position: number, leg: number, option: number): void {
    this.a = position
    this.b = leg
    this.option = option
  }

  copy(other: Move): void {
    this.reconnect(other.a, other.b, other.c, other.shape)
    this.option = other.option
    this.delta = other.delta
  }

  /**
   * Becomes the reconnection that joins end t2 to t3, t4 to t5 and t6 to t1, where t1, t4 and t6 face t2, t3
   * and t5 across three different legs. Returns false if that would split the cycle.
   */
  join(t2: number, t3: number, t5: number): boolean {
    const a = Math.min(t2, t3, t5) >> 1
    const c = Math.max(t2, t3, t5) >> 1
    const b = (t2 >> 1) + (t3 >> 1) + (t5 >> 1) - a - c
    const next = partnerOf(2 * a, t2, t3, t5)
    const last = partnerOf(2 * c + 1, t2, t3, t5)
    const startsInFirst = next === 2 * a + 1 || next === 2 * b
    const endsInFirst = last === 2 * a + 1 || last === 2 * b
    if (next === 2 * c + 1 || startsInFirst === endsInFirst) return false
    const reversesFirst = startsInFirst ? next === 2 * b : last === 2 * a + 1
    const reversesSecond = startsInFirst ? last === 2 * b + 1 : next === 2 * c
    this.reconnect(
      a,
      b,
      c,
      (startsInFirst ? 0 : SWAP) |
        (reversesFirst ? REVERSE_FIRST : 0) |
        (reversesSecond ? REVERSE_SECOND : 0),
    )
    return true
  }

  isValid(): boolean {
    const { a, b, c, shape, order } = this
    if (Math.abs((this.option >= 0 ? b : c) - a) > LONGEST_CHANGE) return false
    if (this.option >= 0) return order.fits(this.option, b)
    if (shape & SWAP && order.compiled.rules.any && !this.canSwap()) return false
    return (
      (!(shape & REVERSE_FIRST) || this.canReverse(a + 1, b)) &&
      (!(shape & REVERSE_SECOND) || this.canReverse(b + 1, c))
    )
  }

  apply(): void {
    const { a, b, c, shape, order } = this
    this.touch(0, a)
    this.touch(2, b)
    this.touch(4, this.thirdLeg)
    if (this.option >= 0) return this.applyRelocation()
    const firstLength = b - a
    this.copyStretch(a + 1, b, shape & SWAP ? c - b : 0, shape & REVERSE_FIRST)
    this.copyStretch(b + 1, c, shape & SWAP ? 0 : firstLength, shape & REVERSE_SECOND)
    for (let i = a + 1; i <= c; i++) order.plan[i] = this.buffer[i - a - 1]
    order.refresh(a + 1, c)
  }

  private touch(slot: number, leg: number): void {
    this.touched[slot] = this.order.processAtEnd(2 * leg)
    this.touched[slot + 1] = this.order.processAtEnd(2 * leg + 1)
  }

  private applyRelocation(): void {
    const { a, b, order } = this
    const target = b < a ? b + 1 : b
    if (target > a) order.plan.copyWithin(a, a + 1, target + 1)
    else if (target < a) order.plan.copyWithin(target + 1, target, a)
    order.plan[target] = this.option
    order.refresh(Math.min(a, target), Math.max(a, target))
  }

  private copyStretch(from: number, to: number, offset: number, reversed: number): void {
    const { plan, compiled } = this.order
    for (let i = from; i <= to; i++)
      this.buffer[offset + i - from] = reversed ? compiled.mirror[plan[from + to - i]] : plan[i]
  }

  /** Walks the shorter stretch, from the cut between them, where a rule is most likely to cross. */
  private canSwap(): boolean {
    const { a, b, c, order } = this
    const { earlier, later } = order.compiled.rules
    if (b - a < c - b) {
      for (let i = b; i > a; i--) if (order.isTied(order.plan[i], later, b + 1, c)) return false
    } else {
      for (let i = b + 1; i <= c; i++) if (order.isTied(order.plan[i], earlier, a + 1, b)) return false
    }
    return true
  }

  private canReverse(from: number, to: number): boolean {
    const { plan, compiled } = this.order
    for (let i = from; i <= to; i++) {
      if (compiled.mirror[plan[i]] < 0) return false
      if (compiled.rules.any && this.order.isTied(plan[i], compiled.rules.later, from, to)) return false
    }
    return true
  }
}

function partnerOf(end: number, t2: number, t3: number, t5: number): number {
  if (end === t2) return t3
  if (end === t3) return t2
  if (end === t5) return t3 ^ 1
  if (end === (t3 ^ 1)) return t5
  return end === (t5 ^ 1) ? t2 ^ 1 : t5 ^ 1
}
