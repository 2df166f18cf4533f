import type { Pair } from '../pairs'
import type { Skeleton } from '../skeleton'
import { sharedKernel, type Address } from './kernel'
import { Layout } from './layout'

/** As in assembly/bone.ts and assembly/verdict.ts. */
const [FROM, TO, STRAY] = [0, 16, 32]
export const [CLEAR, HIT, GAVE_UP] = [0, -1, -2]

export type Values = ArrayLike<number>

/** A world's copy in the kernel, which is made again if the kernel has forgotten it. */
export class Tenancy {
  readonly kernel = sharedKernel()
  private current: Layout | undefined

  constructor(readonly skeleton: Skeleton) {}

  get layout(): Layout {
    if (this.current?.era === this.kernel.era) return this.current
    this.kernel.tidy()
    return (this.current = new Layout(this.kernel, this.skeleton))
  }
}

/** Puts some pairs to the kernel. */
export class Screen {
  private era = -1
  private address: Address = 0

  constructor(
    private readonly tenancy: Tenancy,
    readonly pairs: readonly Pair[],
  ) {}

  /** One of the verdicts above, or how many pairs are in doubt. If strict, a near miss is a hit. */
  check(from: Values, to: Values, stray: Values | undefined, margin: number, strict: boolean): number {
    const { kernel } = this.tenancy
    if (this.era !== kernel.era) {
      this.address = this.tenancy.layout.addSpace(this.pairs)
      this.era = kernel.era
    }
    const { inbox } = kernel
    for (let joint = 0; joint < from.length; joint++) {
      inbox[FROM + joint] = from[joint]
      inbox[TO + joint] = to[joint]
      inbox[STRAY + joint] = stray ? stray[joint] : 0
    }
    return kernel.calls.check(this.address, margin, strict)
  }

  /** The pairs that the last verdict is about. */
  named(verdict: number): readonly Pair[] {
    if (verdict === GAVE_UP) return this.pairs
    const { calls } = this.tenancy.kernel
    return Array.from(
      { length: verdict === HIT ? 1 : verdict },
      (_, place) => this.pairs[calls.doubtAt(place)],
    )
  }
}
