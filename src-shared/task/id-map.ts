/** IDs up to this many times their number are looked up in an array. */
const SPARSEST = 3

/** Whole numbers by ID. IDs are mostly 0, 1, 2, …, and for those it is built ten times as fast as a Map. */
export class IdMap {
  /** Each is one more than its value. */
  private readonly dense: Int32Array
  private readonly sparse = new Map<number, number>()

  constructor(expected: number) {
    this.dense = new Int32Array(SPARSEST * expected + 1)
  }

  /** The row of each item. */
  static of(items: readonly { id: number }[]): IdMap {
    const rows = new IdMap(items.length)
    for (let row = 0; row < items.length; row++) rows.set(items[row].id, row)
    return rows
  }

  /** −1 if it has none. */
  get(id: number): number {
    return this.isDense(id) ? this.dense[id] - 1 : (this.sparse.get(id) ?? -1)
  }

  set(id: number, value: number): void {
    if (this.isDense(id)) this.dense[id] = value + 1
    else this.sparse.set(id, value)
  }

  private isDense(id: number): boolean {
    return id >>> 0 === id && id < this.dense.length
  }
}
