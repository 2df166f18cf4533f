import { BOX, placeBox } from '../box'
import type { BoxTree } from '../box-tree'
import { placePoint, type Frame } from '../frame'
import { KINDS, type Address, type Kernel, type Splitter } from './kernel'

const corners = new Float64Array(9)

/** A mesh's tree in the kernel, in the frame of a bone. Nodes are copied when they are first opened. */
class Mirror implements Splitter {
  private readonly number: number
  /** Each world has a root of its own, and all share what is under it. */
  private underRoot: [Address, Address] | undefined

  constructor(
    private readonly kernel: Kernel,
    private readonly tree: BoxTree,
    private readonly closure: Uint8Array | null,
    private readonly at: Frame,
  ) {
    this.number = kernel.enrol(this)
  }

  addNode(index: number): Address {
    const { tree, at } = this
    const { inbox, calls } = this.kernel
    const triangle = tree.triangleOf(index)
    placeBox(at, tree.boxes, BOX * index, inbox)
    tree.readTriangle(triangle, corners)
    for (let i = 0; i < 9; i += 3) placePoint(at, corners, i, inbox, BOX + i)
    const kind = tree.isLeaf(index) ? KINDS.triangle : KINDS.patch
    return calls.addNode(kind, 0, this.number, index, this.closure?.[triangle] ?? 0)
  }

  split(node: Address, index: number): void {
    const [first, second] = index === 0 ? (this.underRoot ??= this.addChildren(0)) : this.addChildren(index)
    this.kernel.calls.adopt(node, first, second)
  }

  private addChildren(index: number): [Address, Address] {
    const child = this.tree.firstChild(index)
    return [this.addNode(child), this.addNode(child + 1)]
  }
}

const mirrors = new WeakMap<BoxTree, { era: number; byFrame: Map<string, Mirror> }>()

/** A new root for a tree that stands at `at`. `closure` is by triangle. */
export function addTree(kernel: Kernel, tree: BoxTree, closure: Uint8Array | null, at: Frame): Address {
  let known = mirrors.get(tree)
  if (known?.era !== kernel.era) mirrors.set(tree, (known = { era: kernel.era, byFrame: new Map() }))
  const key = at.join()
  let mirror = known.byFrame.get(key)
  if (!mirror) known.byFrame.set(key, (mirror = new Mirror(kernel, tree, closure, at)))
  return mirror.addNode(0)
}
