/** The transitive closure of a growing acyclic graph, as bit rows, with undo. */
export class Closure {
  private readonly words: number
  private readonly reach: Int32Array
  /** Pairs of an index into `reach` and the value that it had. */
  private readonly trail: number[] = []

  constructor(private readonly size: number) {
    this.words = Math.ceil(size / 32)
    this.reach = new Int32Array(size * this.words)
    for (let node = 0; node < size; node++) this.reach[node * this.words + (node >> 5)] = 1 << (node & 31)
  }

  get moment(): number {
    return this.trail.length
  }

  /** Every node reaches itself. */
  reaches(from: number, to: number): boolean {
    return ((this.reach[from * this.words + (to >> 5)] >>> (to & 31)) & 1) === 1
  }

  /** Returns false, and changes nothing, if the edge would close a cycle. */
  add(from: number, to: number): boolean {
    if (this.reaches(to, from)) return false
    if (this.reaches(from, to)) return true
    const { reach, words } = this
    for (let node = 0; node < this.size; node++) {
      if (!this.reaches(node, from) || this.reaches(node, to)) continue
      for (let word = 0, at = node * words; word < words; word++, at++) {
        const merged = reach[at] | reach[to * words + word]
        if (merged === reach[at]) continue
        this.trail.push(at, reach[at])
        reach[at] = merged
      }
    }
    return true
  }

  undo(moment: number): void {
    const { trail, reach } = this
    for (let i = trail.length - 2; i >= moment; i -= 2) reach[trail[i]] = trail[i + 1]
    trail.length = moment
  }
}
