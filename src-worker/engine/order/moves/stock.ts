import type { Move } from './move'

/** The preallocated moves of one kind. A trial that is worth keeping changes places with a spare, so none is copied. */
export class Stock<Kind extends Move> {
  trial: Kind
  private best: Kind
  private promising: Kind

  constructor(create: () => Kind) {
    this.trial = create()
    this.best = create()
    this.promising = create()
  }

  /** The move stays as it is until the next of its kind is kept in the same role. */
  keepAsBest(): Kind {
    const kept = this.trial
    this.trial = this.best
    return (this.best = kept)
  }

  keepAsPromising(): Kind {
    const kept = this.trial
    this.trial = this.promising
    return (this.promising = kept)
  }
}
