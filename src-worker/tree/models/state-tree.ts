import { InputError } from '@shared/input/diagnostic'
import type { Search } from '../../search/search'
import type { CopyingState, TreeState, UndoableState } from '../state'
import type { Tree } from '../tree'

export function requireState(state: TreeState): void {
  const members: Record<string, unknown> = Object(state)
  const isMethod = (name: string): boolean => typeof members[name] === 'function'
  const missing =
    !isMethod('branches') && ['choices', 'apply', 'undo', 'clone'].find((name) => !isMethod(name))
  if (missing) {
    throw new InputError(`The state has neither branches() nor ${missing}().`, {
      hint: 'Give it branches(), or all of choices(), apply(), undo() and clone().',
    })
  }
  // Either mistake would pass for a tree without solutions.
  const method = ['terminal', 'quality', 'bound', 'rank'].find(isMethod)
  if (method)
    throw new InputError(`The state's ${method} is a method.`, {
      hint: `Make it a field, or a getter: get ${method}().`,
    })
  if (members.terminal === undefined)
    throw new InputError('The state does not say whether it is terminal.', {
      hint: 'Give it terminal, true or false.',
    })
}

/** Takes no more than is needed, so branches may be made lazily. */
export function choicesOf(state: TreeState, most: number): unknown[] {
  const copying = 'branches' in state
  const all: Iterable<unknown> = copying ? state.branches() : state.choices()
  if (!all?.[Symbol.iterator]) {
    throw new InputError(`${copying ? 'branches' : 'choices'}() returned no list.`, {
      hint: 'Return an array, an empty one if need be, or make it a generator.',
    })
  }
  const first: unknown[] = []
  for (const choice of all) if (first.push(choice) >= most) break
  if (copying && first.length > 0 && !('branches' in Object(first[0]))) {
    throw new InputError('branches() returned something that is not a state.', {
      hint: 'Return the children themselves, each with branches() of its own.',
    })
  }
  return first
}

/** Walks a user's tree of either kind, and leaves its root as it is. The choices of a copying state are its children. */
export class Walker {
  state: TreeState
  private readonly above: CopyingState[] = []

  constructor(root: TreeState) {
    requireState(root)
    this.state = 'branches' in root ? root : root.clone()
  }

  choices(most: number): unknown[] {
    return choicesOf(this.state, most)
  }

  apply(choice: unknown): void {
    if (!('branches' in this.state)) return this.state.apply(choice)
    this.above.push(this.state)
    this.state = choice as CopyingState
  }

  undo(): void {
    if (this.above.length > 0) this.state = this.above.pop()!
    else (this.state as UndoableState).undo()
  }
}

/** The state to which a list of branch numbers leads. */
export function stateAt(root: TreeState, path: readonly number[]): TreeState {
  const walker = new Walker(root)
  for (const index of path) {
    const choices = walker.choices(index + 1)
    if (index >= choices.length) {
      throw new InputError('A state did not give the same branches twice.', { hint: 'Run testState on it.' })
    }
    walker.apply(choices[index])
  }
  return walker.state
}

/** A user's tree as the searches see it. Its solutions are lists of branch numbers. */
export class StateTree extends Walker implements Tree {
  constructor(
    root: TreeState,
    private readonly search: Search,
  ) {
    super(root)
  }

  get terminal(): boolean {
    return this.state.terminal
  }

  get bound(): number {
    return this.minimized(this.state.bound, -Infinity)
  }

  get quality(): number {
    const quality = this.minimized(this.state.quality, Infinity)
    return quality > -Infinity ? quality : Infinity
  }

  get rank(): number {
    const { rank = this.bound } = this.state
    return Number.isNaN(rank) ? Infinity : rank
  }

  offer(path: () => number[]): void {
    this.search.improve(this.quality, path)
  }

  raiseBound(bound: number): void {
    this.search.raiseBound(bound)
  }

  private minimized(value: number | null | undefined, otherwise: number): number {
    return typeof value === 'number' && !Number.isNaN(value) ? this.search.sign * value : otherwise
  }
}
