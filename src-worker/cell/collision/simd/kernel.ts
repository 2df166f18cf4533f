import { BINARY } from './binary'

/** Of something in the kernel's memory. 0 is none. */
export type Address = number

/** What assembly/index.ts exports, and describes. */
interface Exports {
  memory: { buffer: ArrayBuffer }
  INBOX: { value: Address }
  bytesUsed(): number
  forgetAll(): void
  addNode(kind: number, rounding: number, mirror: number, index: number, closure: number): Address
  adopt(node: Address, first: Address, second: Address): void
  makePiece(node: Address, body: number, least: number, hides: boolean, seeds: Address): void
  addGroup(first: Address, second: Address): Address
  addBone(
    previous: Address,
    parent: Address,
    turns: boolean,
    joint: number,
    rate: number,
    offset: number,
  ): Address
  addPairing(
    next: Address,
    first: Address,
    second: Address,
    moving: Address,
    viewer: Address,
    common: Address,
  ): Address
  addSpace(ground: Address, pairings: Address, moving: number, bodies: number): Address
  addPair(space: Address, first: number, second: number, pair: number): void
  check(space: Address, margin: number, strict: boolean): number
  doubtAt(place: number): number
}

/** Node has it, and only the DOM's types describe it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object, imports: object) => { exports: Exports }
}

/** The kinds of node. */
export const KINDS = { box: 0, cylinder: 1, triangle: 2, patch: 3 } as const

/** What can give a node its children. */
export interface Splitter {
  split(node: Address, index: number): void
}

const INBOX_SIZE = 64
/** Past this, all is forgotten, and what is still in use is copied in again. So old scenes cannot pile up. */
const MOST_BYTES = 48 * 2 ** 20

/** The WebAssembly of a thread, which all its worlds share. */
export class Kernel {
  readonly calls: Exports
  /** Addresses hold for as long as this stays the same. */
  era = 0
  /** Weak, so that a mesh goes when its cell does. */
  private splitters: WeakRef<Splitter>[] = []
  private view = new Float64Array(0)

  constructor() {
    const split = (node: Address, splitter: number, index: number): void =>
      this.splitters[splitter].deref()!.split(node, index)
    const module = new WebAssembly.Module(Buffer.from(BINARY, 'base64'))
    this.calls = new WebAssembly.Instance(module, { host: { split } }).exports
  }

  /** For the numbers of the next call. Any call may grow the memory, which empties an earlier view. */
  get inbox(): Float64Array {
    if (this.view.length === 0)
      this.view = new Float64Array(this.calls.memory.buffer, this.calls.INBOX.value, INBOX_SIZE)
    return this.view
  }

  /** Returns the number that its nodes know it by. */
  enrol(splitter: Splitter): number {
    return this.splitters.push(new WeakRef(splitter)) - 1
  }

  /** Only between queries. */
  tidy(most = MOST_BYTES): void {
    if (this.calls.bytesUsed() <= most) return
    this.calls.forgetAll()
    this.splitters = []
    this.era++
  }
}

let kernel: Kernel | undefined

export const sharedKernel = (): Kernel => (kernel ??= new Kernel())
