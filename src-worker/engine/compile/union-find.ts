import { range } from './arrays'

export class UnionFind {
  private readonly parent: Int32Array

  constructor(size: number) {
    this.parent = range(size)
  }

  find(item: number): number {
    const { parent } = this
    while (parent[item] !== item) item = parent[item] = parent[parent[item]]
    return item
  }

  /** Returns false if the two were joined already. */
  join(a: number, b: number): boolean {
    const rootA = this.find(a)
    const rootB = this.find(b)
    this.parent[rootA] = rootB
    return rootA !== rootB
  }
}
