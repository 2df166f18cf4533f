import { checkSequence } from '@shared/task/check'
import { hierarchyOf } from '@shared/task/hierarchy'
import { createTask, isBidirectional, type Motion, type Task } from '@shared/task/model'
import { stepOf } from '@shared/task/sequence'
import { Random } from '@worker/search/random'

export const count = (length: number) => Array.from({ length }, (_, i) => i)

/** One process for each entry of `processes`, which lists its motions, each as the positions that it visits. */
export function taskOf(processes: number[][][][], fields: Partial<Task> = {}): Task {
  const task = createTask(fields)
  const config = (position: number[]) =>
    task.configs.push({ id: task.configs.length + 1, position, name: '', resource: null })
  processes.forEach((motions, p) => {
    for (const positions of motions) {
      const id = task.motions.length + 1
      task.motions.push({
        process: p + 1,
        alternative: 0,
        task: 0,
        id,
        configs: positions.map(config),
        bidirectional: null,
        name: '',
      })
    }
  })
  return task
}

export const pointsTask = (points: number[][], fields: Partial<Task> = {}) =>
  taskOf(
    points.map((point) => [[point]]),
    fields,
  )

export function scatter(length: number, seed = 1, dimensions = 2) {
  const random = new Random(seed)
  return count(length).map(() => count(dimensions).map(() => 1000 * random.next()))
}

export interface Shape {
  processes: number
  /** The chance of each further alternative, task or motion. */
  branching?: number
  /** Precedences for each process. */
  rules?: number
  /** How many configurations the motions share. */
  configs?: number
  /** Coordinates are whole numbers below this, so that with a small one many configurations coincide. */
  grid?: number
  /** The chance that a motion visits just what the one before it does. */
  duplicates?: number
  /** The numbers of configurations that a motion may visit. */
  lengths?: number[]
  /** The most motions of a task. */
  choices?: number
}

/** A valid task that draws every feature of the language at random. It may have no solution. */
export function randomTask(seed: number, shape: Shape): Task {
  const {
    processes,
    branching = 0.3,
    rules = 1,
    grid = 8,
    duplicates = 0,
    lengths = [1, 1, 2, 2, 3],
    choices,
  } = shape
  const random = new Random(seed)
  const chance = (share = 0.5) => random.next() < share
  const pick = <T>(items: readonly T[]) => items[random.int(items.length)]
  const some = () => count(chance(branching) ? 2 : 1)
  const ids = count(shape.configs ?? 3 + 2 * processes)
  const scale = pick([1, 1, 0.001, 37.5])
  const number = (most: number) => scale * random.int(most)

  const motions: Motion[] = []
  for (const process of count(processes)) {
    for (const alternative of some()) {
      for (const task of random.shuffle(some())) {
        for (let left = choices ? 1 + random.int(choices) : some().length; left > 0; left--) {
          const repeats = duplicates > 0 && motions.length > 0 && chance(duplicates)
          const configs = repeats ? [...motions.at(-1)!.configs] : count(pick(lengths)).map(() => pick(ids))
          motions.push({
            process,
            alternative,
            task,
            id: motions.length,
            configs,
            bidirectional: pick([null, null, true, false]),
            name: '',
          })
        }
      }
    }
  }
  const distanceFunction = pick([
    'Euclidean',
    'Euclidean',
    'Max',
    'Manhattan',
    'TrapezoidTime',
    'TrapezoidTimeWithTieBreaker',
    'Matrix',
    'RoundedEuclidean',
  ] as const)
  const cyclic = chance()
  const startDepot = chance() ? pick(ids) : null
  const ruled = chance(0.7) && !(cyclic && startDepot === null)
  const pairs = (most: number, among: number) =>
    count(ruled ? random.int(Math.floor(rules * most) + 1) : 0).map(() => [
      random.int(among),
      random.int(among),
    ])
  return createTask({
    cyclic,
    startDepot,
    finishDepot: !cyclic && chance() ? pick(ids) : null,
    configs: ids.map((id) => ({
      id,
      position: distanceFunction === 'Matrix' ? [] : [number(grid), number(grid)],
      name: '',
      resource: random.int(3),
    })),
    motions,
    bidirectionalByDefault: chance(),
    processPrecedences: pairs(processes / 2, processes)
      .filter(([a, b]) => a !== b)
      .map(([a, b]) => ({ before: Math.max(a, b), after: Math.min(a, b) })),
    motionPrecedences: pairs(2 * processes, motions.length).map(([before, after]) => ({ before, after })),
    distanceFunction,
    costMatrix: distanceFunction === 'Matrix' ? ids.map(() => ids.map(() => number(20))) : [],
    trapezoidSpeed: [1, 2],
    trapezoidAcceleration: [0.5, 3],
    overrides: count(chance(0.3) ? 4 : 0).map(() => ({
      from: pick(ids),
      to: pick(ids),
      cost: number(12) - scale,
      bidirectional: chance(0.7),
    })),
    idlePenalty: chance(0.3) ? number(5) : 0,
    addMotionLength: chance(),
    addInMotionChangeover: chance(),
    changeover: pick(['None', 'None', 'Constant', 'Matrix'] as const),
    changeoverFunction: pick(['Add', 'Max'] as const),
    changeoverConstant: number(6),
    changeoverMatrix: {
      resources: [2, 0, 1],
      names: [],
      costs: count(3).map(() => count(3).map(() => number(6))),
    },
    useMip: chance(),
    useShortcuts: chance(),
  })
}

/** A task of 20 to 60 processes. The seed also draws its shape, from a plain tour to one that has every feature. */
export function wideTask(seed: number): Task {
  const random = new Random(2 ** 30 + seed)
  const pick = <T>(items: readonly T[]) => items[random.int(items.length)]
  const processes = 20 + random.int(pick([10, 41]))
  const plain = random.next() < 0.25
  const task = randomTask(seed, {
    processes,
    branching: plain ? 0 : pick([0, 0.1, 0.3]),
    choices: plain ? 1 : pick([1, 2, 3, 4]),
    rules: pick([0, 0, 0.1, 0.4, 0.8]),
    configs: Math.ceil(processes * pick([0.2, 0.6, 1, 3, 8])),
    grid: pick([3, 12, 100, 1000]),
    duplicates: pick([0, 0, 0.2, 0.7]),
    lengths: pick([[1], [1], [2], [1, 2, 3]]),
  })
  if (plain && random.next() < 0.7) {
    task.bidirectionalByDefault = random.next() < 0.7
    for (const motion of task.motions) motion.bidirectional = null
  }
  // As users forbid a step.
  if (random.next() < 0.3) for (const override of task.overrides) override.cost = 1e7
  return task
}

/** The least cost of all sequences by the reference check, or null if none is valid. */
export function enumerate(task: Task): number | null {
  const ways = hierarchyOf(task).map(({ alternatives }) =>
    alternatives.flatMap(({ tasks }) =>
      tasks.reduce<number[][]>(
        (heads, { motions }) => {
          const steps = motions.flatMap((motion) =>
            isBidirectional(task, motion) && motion.configs.length > 1
              ? [motion.id, stepOf(motion.id, true)]
              : [motion.id],
          )
          return heads.flatMap((head) => steps.map((step) => [...head, step]))
        },
        [[]],
      ),
    ),
  )
  let least: number | null = null
  const extend = (sequence: number[], left: number[][][]) => {
    if (left.length === 0) {
      const verdict = checkSequence(task, sequence)
      if (verdict.valid && (least === null || verdict.cost < least)) least = verdict.cost
    }
    left.forEach((own, i) => own.forEach((way) => extend([...sequence, ...way], left.toSpliced(i, 1))))
  }
  extend([], ways)
  return least
}
