/** Leaves room for a number within the 200 characters of a cell's names. */
const LONGEST = 190

/** Hands out names that differ from each other and from those that are taken. */
export class Names {
  private readonly taken: Set<string>
  private readonly counts = new Map<string, number>()

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken)
  }

  /** The wish itself if it is free, else "wish (2)" and so on. */
  claim(wish: string): string {
    const stem =
      wish
        .replace(/\p{Cc}/gu, ' ')
        .slice(0, LONGEST)
        .toWellFormed()
        .trim() || 'Unnamed'
    let [name, count] = [stem, this.counts.get(stem) ?? 1]
    while (this.taken.has(name)) name = `${stem} (${++count})`
    this.counts.set(stem, count)
    this.taken.add(name)
    return name
  }
}
