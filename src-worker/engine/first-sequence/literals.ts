import type { Knot } from './knot'

/**
 * Something that a solution may hold: a process (always), an alternative or a motion. Holding it demands
 * one literal from each of its `needs`, and binds its rules to all other literals that are held.
 */
export interface Literal {
  index: number
  process: number
  motionId: number | null
  needs: Literal[][]
  earlier: Literal[]
  later: Literal[]
}

/** The literals that a solution holds, 'none' if no solution exists, or 'undecided'. */
export type Finding = Set<Literal> | 'none' | 'undecided'

/** The knot as literals. The first ones are its processes, in order. */
export function literalsOf({ processes, rules }: Knot): Literal[] {
  const literals: Literal[] = []
  const create = (process: number, motionId: number | null = null): Literal => {
    literals.push({ index: literals.length, process, motionId, needs: [], earlier: [], later: [] })
    return literals[literals.length - 1]
  }
  const ofKind = {
    process: new Map(processes.map(({ id }, p) => [id, create(p)])),
    motion: new Map<number, Literal>(),
  }
  processes.forEach(({ alternatives }, p) => {
    literals[p].needs = [
      alternatives.map(({ tasks }) => {
        const alternative = create(p)
        alternative.needs = tasks.map(({ motions }) => motions.map(({ id }) => create(p, id)))
        for (const motion of alternative.needs.flat()) ofKind.motion.set(motion.motionId!, motion)
        return alternative
      }),
    ]
  })
  const connect = (from: Literal, to: Literal): void => void from.later.push(to)
  for (const { kind, before, after } of rules) connect(ofKind[kind].get(before)!, ofKind[kind].get(after)!)

  lift(literals, 'later')
  for (const from of literals) for (const to of from.later) to.earlier.push(from)
  lift(literals, 'earlier')
  for (const literal of literals) literal.later = []
  for (const to of literals) for (const from of to.earlier) connect(from, to)
  return literals
}

/** Rules that hit a process whatever it chooses become one rule to the process, which binds from the start. */
function lift(literals: Literal[], direction: 'earlier' | 'later'): void {
  for (const literal of literals) {
    const targets = new Set(literal[direction])
    const isHit = (other: Literal): boolean =>
      targets.has(other) || other.needs.some((need) => need.every(isHit))
    const lifted = [...targets].map((target) => {
      const process = literals[target.process]
      return target.process !== literal.process && isHit(process) ? process : target
    })
    literal[direction] = [...new Set(lifted)]
  }
}

/** The motions that each process runs, in order. */
export function motionsHeld(processes: Literal[], held: Set<Literal>): number[][] {
  const chosen = (options: Literal[]): Literal => options.find((option) => held.has(option))!
  return processes.map(({ needs: [alternatives] }) =>
    chosen(alternatives).needs.map((motions) => chosen(motions).motionId!),
  )
}
