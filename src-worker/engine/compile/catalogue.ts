import type { ProcessNode } from '@shared/task/hierarchy'
import { IdMap } from '@shared/task/id-map'
import { isClosedLoop, type Motion, type Task } from '@shared/task/model'
import { isReversed, motionIdOf, type Sequence } from '@shared/task/sequence'
import { anchorOf } from './anchor'
import { PathFinder, type Path } from './paths'
import { splitPinned } from './pinned'
import { PlaceRegister, type Places } from './places'

/** Paths through alternatives of several tasks: in all, and the least and most for one alternative. */
const PATHS = { total: 200_000, least: 64, most: 4096 }

/** A path whose ends are places. */
export interface Option extends Pick<Path, 'cost' | 'steps' | 'ruled'> {
  entry: number
  exit: number
}

/** Every process's options, before they are packed into arrays. */
export interface Catalogue {
  /** By process number, with the anchor first if there is one. */
  options: Option[][]
  /** The number of each ProcessID that is not part of the anchor. */
  numberOf: IdMap
  /** The given sequence: in running order, each process's number and the index of its option. */
  given: { process: number; index: number }[]
  closingSteps: number[]
  places: Places
  complete: boolean
}

/** Lists the options of a task that has the given valid sequence. Returns null as soon as `goOn` says no. */
export function catalogueOf(
  task: Task,
  hierarchy: ProcessNode[],
  sequence: Sequence,
  goOn: () => boolean,
): Catalogue | null {
  const register = new PlaceRegister(task)
  const limit = Math.min(PATHS.most, Math.max(PATHS.least, Math.floor(PATHS.total / hierarchy.length)))
  const finder = new PathFinder(task, limit)
  const rows = IdMap.of(task.motions)
  const motionOf = (step: number): Motion => task.motions[rows.get(motionIdOf(step))]
  // Each process's steps stand together in a valid sequence.
  const turns: { process: number; steps: number[] }[] = []
  const turnOf = new IdMap(hierarchy.length)
  for (const step of sequence) {
    const { process } = motionOf(step)
    if (turns.at(-1)?.process === process) turns.at(-1)!.steps.push(step)
    else turnOf.set(process, turns.push({ process, steps: [step] }) - 1)
  }
  const stepsOf = ({ id }: ProcessNode): number[] => turns[turnOf.get(id)].steps
  const givenPath = (process: ProcessNode): Path =>
    finder.along(stepsOf(process).map((step) => ({ motion: motionOf(step), reversed: isReversed(step) })))
  const optionOf = ({ first, last, cost, steps, ruled }: Path): Option => ({
    entry: register.placeOf(first),
    exit: register.placeOf(last),
    cost,
    steps,
    ruled,
  })

  const { opening, free, closing } = splitPinned(hierarchy, task.processPrecedences, (process) =>
    finder.isFixed(process),
  )
  const anchor = anchorOf(task, finder.costs, opening.map(givenPath), closing.map(givenPath))
  const ends = { entry: register.placeOf(anchor.first), exit: register.placeOf(anchor.last) }
  // Reading the clock takes as long as a plain process does.
  const polled = 1 + (free.length >> 10)
  const options: Option[][] = isClosedLoop(task)
    ? []
    : [[{ ...ends, cost: anchor.cost, steps: anchor.opening, ruled: [] }]]
  const indices = options.map(() => 0)
  const order = [...indices]
  const numberOf = new IdMap(hierarchy.length)
  for (const process of free) {
    if (options.length % polled === 0 && !goOn()) return null
    const found = finder.through(process).map(optionOf)
    let own = found.find((option) => isSameList(option.steps, stepsOf(process)))
    // The given path is always among the options, so that dropping others cannot lose the only valid one.
    if (!own) found.push((own = optionOf(givenPath(process))))
    const distinct = withoutDuplicates(found)
    indices.push(distinct.findIndex((option) => isInterchangeable(option, own)))
    numberOf.set(process.id, options.push(distinct) - 1)
  }
  for (const { process } of turns) if (numberOf.get(process) >= 0) order.push(numberOf.get(process))
  const given = order.map((process) => ({ process, index: indices[process] }))
  return {
    options,
    numberOf,
    given,
    closingSteps: anchor.closing,
    places: register.finish(),
    complete: finder.complete,
  }
}

const isSameList = (a: number[], b: number[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i])
const isInterchangeable = (a: Option, b: Option): boolean =>
  a.entry === b.entry && a.exit === b.exit && isSameList(a.ruled, b.ruled)
const endsKey = (entry: number, exit: number): number => entry * 2 ** 26 + exit

/** Of interchangeable options, only the cheapest matters. */
function withoutDuplicates(options: Option[]): Option[] {
  if (options.length === 1 || (options.length === 2 && !isInterchangeable(options[0], options[1])))
    return options
  const cheapest = new Map<number | string, Option>()
  for (const option of options) {
    const ends = endsKey(option.entry, option.exit)
    const key = option.ruled.length > 0 ? `${ends} ${option.ruled}` : ends
    if (option.cost < (cheapest.get(key)?.cost ?? Infinity)) cheapest.set(key, option)
  }
  return [...cheapest.values()]
}

/** For each of one process's options, the index of the one that does the same work backwards, or −1. */
export function mirrorsOf(options: Option[]): number[] {
  // A stroke has two options, and building a map for each of 100,000 strokes would be slow.
  const byEnds =
    options.length > 2 ? new Map(options.map(({ entry, exit }, i) => [endsKey(entry, exit), i])) : null
  return options.map((option, i) => {
    if (option.entry === option.exit) return i
    const index = byEnds ? (byEnds.get(endsKey(option.exit, option.entry)) ?? i) : options.length - 1 - i
    const back = options[index]
    // Adding the same lengths in the opposite order can round differently.
    const sameCost = Math.abs(back.cost - option.cost) <= 1e-13 * Math.abs(option.cost)
    return back.entry === option.exit &&
      back.exit === option.entry &&
      sameCost &&
      isSameList(back.ruled, option.ruled)
      ? index
      : -1
  })
}
