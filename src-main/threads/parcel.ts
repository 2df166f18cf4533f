import type { ProblemSpec } from '@shared/search/problem-spec'
import type { Config, Motion, Task } from '@shared/task/model'

/** A problem as it crosses to threads. What is large lies on shared memory, so all of them read one copy. */
export interface Parcel {
  /** All the rest. It crosses faster than a structured clone does. */
  json: string
  /** A cell's files, by hash. */
  contents: Record<string, Uint8Array>
  /** A task's configurations, motions and cost matrix, and the names among them. */
  rows?: { numbers: Float64Array; names: string }
}

/** Each is made once, for all lanes. */
const parcels = new WeakMap<ProblemSpec, Parcel>()

function shareBytes(base64: string): Uint8Array {
  const bytes = Buffer.from(new SharedArrayBuffer(Buffer.byteLength(base64, 'base64')))
  return bytes.subarray(0, bytes.write(base64, 'base64'))
}

/** A list is written as its length and its items, and null as NaN. */
function packRows({ configs, motions, costMatrix }: Task): Parcel['rows'] {
  const length =
    configs.reduce((sum, { position }) => sum + 3 + position.length, 3) +
    motions.reduce((sum, motion) => sum + 6 + motion.configs.length, 0) +
    costMatrix.reduce((sum, row) => sum + 1 + row.length, 0)
  const numbers = new Float64Array(new SharedArrayBuffer(8 * length))
  const names: string[] = []
  let at = 0
  const put = (value: number): void => void (numbers[at++] = value)
  const putList = <T>(items: T[], each: (item: T) => void): void => {
    put(items.length)
    for (const item of items) each(item)
  }
  putList(configs, ({ id, position, resource, name }) => {
    put(id)
    putList(position, put)
    put(resource ?? NaN)
    names.push(name)
  })
  putList(motions, (motion) => {
    put(motion.process)
    put(motion.alternative)
    put(motion.task)
    put(motion.id)
    putList(motion.configs, put)
    put(motion.bidirectional === null ? NaN : Number(motion.bidirectional))
    names.push(motion.name)
  })
  putList(costMatrix, (row) => putList(row, put))
  return { numbers, names: JSON.stringify(names) }
}

function unpackRows(rows: NonNullable<Parcel['rows']>): Pick<Task, 'configs' | 'motions' | 'costMatrix'> {
  const { numbers } = rows
  const names: string[] = JSON.parse(rows.names)
  let [at, named] = [0, 0]
  const take = (): number => numbers[at++]
  // IDs that stay small integers keep every object that holds one small.
  const takeId = (): number => numbers[at++] | 0
  const takeNullable = (): number | null => (Number.isNaN(numbers[at++]) ? null : numbers[at - 1] | 0)
  const takeList = <T>(each: () => T): T[] => {
    const items = new Array<T>(takeId())
    for (let i = 0; i < items.length; i++) items[i] = each()
    return items
  }
  const flagOf = (value: number | null): boolean | null => (value === null ? null : value === 1)
  return {
    configs: takeList((): Config => ({
      id: takeId(),
      position: takeList(take),
      resource: takeNullable(),
      name: names[named++],
    })),
    motions: takeList((): Motion => ({
      process: takeId(),
      alternative: takeId(),
      task: takeId(),
      id: takeId(),
      configs: takeList(takeId),
      bidirectional: flagOf(takeNullable()),
      name: names[named++],
    })),
    costMatrix: takeList(() => takeList(take)),
  }
}

function pack(problem: ProblemSpec): Parcel {
  if (problem.kind === 'sequencing') {
    const task = { ...problem.task, configs: [], motions: [], costMatrix: [] }
    return { json: JSON.stringify({ ...problem, task }), contents: {}, rows: packRows(problem.task) }
  }
  if (problem.kind !== 'cell') return { json: JSON.stringify(problem), contents: {} }
  const files = Object.entries(problem.contents ?? {})
  return {
    json: JSON.stringify({ ...problem, contents: undefined }),
    contents: Object.fromEntries(files.map(([hash, base64]) => [hash, shareBytes(base64)])),
  }
}

export function parcelOf(problem: ProblemSpec): Parcel {
  if (!parcels.has(problem)) parcels.set(problem, pack(problem))
  return parcels.get(problem)!
}

/** Without a cell's files, which stay in the parcel. */
export function problemIn({ json, rows }: Parcel): ProblemSpec {
  const problem = JSON.parse(json)
  if (rows) Object.assign(problem.task, unpackRows(rows))
  return problem
}
