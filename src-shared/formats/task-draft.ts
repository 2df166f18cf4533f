import { InputError, type Diagnostic } from '../input/diagnostic'
import { formatNumber } from '../display'
import { LIMITS } from '../input/limits'
import { createTask, type Config, type Task } from '../task/model'
import { reportFindings } from '../task/validate'
import type { Setting } from './settings'
import { lineAt, ValueReader, type Place } from './value-reader'

export interface ParsedTask {
  /** Null if the text does not parse. A task that parses can still have errors. */
  task: Task | null
  /** From parsing and from validation, in the order of their lines. */
  diagnostics: Diagnostic[]
  /** The line of a key, or of one row of its list. */
  lineOf(key: keyof Task, row?: number): number | undefined
}

type ListKey = 'configs' | 'motions' | 'processPrecedences' | 'motionPrecedences' | 'overrides'

/** A task while a reader fills it in, which remembers where each part was written. */
export class TaskDraft extends ValueReader {
  readonly task = createTask()
  readonly annotations = new Map<string, string>()
  /** The header and footers of ConfigMatrix, which define configurations too. */
  matrixConfigs: Config[] = []
  private readonly keyPlaces = new Map<keyof Task, Place | undefined>()
  private readonly rowPlaces = new Map<keyof Task, (Place | undefined)[]>()
  /** Settings whose value was not understood. */
  private readonly unread = new Set<keyof Task>()

  /** Notes that a key is written at the current place. */
  mark(key: keyof Task): void {
    this.keyPlaces.set(key, this.place)
  }

  markRow(key: keyof Task): void {
    const places = this.rowPlaces.get(key)
    if (places) places.push(this.place)
    else this.rowPlaces.set(key, [this.place])
  }

  add<K extends ListKey>(key: K, row: Task[K][number]): void {
    const rows: Task[K][number][] = this.task[key]
    rows.push(row)
    this.markRow(key)
  }

  /** An empty value leaves the default. */
  set(setting: Setting, text: string): void {
    if (text === '') return
    const { field, key } = setting
    const value = setting.read(text, this)
    if (value === undefined) {
      this.unread.add(field)
    } else if (this.keyPlaces.has(field) && !Object.is(value, this.task[field])) {
      this.error(
        `${key} was already given another value, on line ${this.lineOf(field)}.`,
        'Remove one of the two.',
      )
    } else {
      Object.assign(this.task, { [field]: value })
      this.mark(field)
    }
  }

  checkMatrixSize(size: number): void {
    if (size <= LIMITS.matrixSize) return
    this.abort(
      `The matrix has ${formatNumber(size)} columns, and the limit is ${formatNumber(LIMITS.matrixSize)}.`,
      'Give positions and a distance function instead.',
    )
  }

  lineOf(key: keyof Task, row?: number): number | undefined {
    return lineAt((row === undefined ? undefined : this.rowPlaces.get(key)?.[row]) ?? this.keyPlaces.get(key))
  }

  /** Validates even after a syntax error, so that the user learns of everything at once. */
  finish(): ParsedTask {
    this.task.annotations = Object.fromEntries(this.annotations)
    this.settleDistanceFunction()
    // No file can spell NaN: it stands in for a value that has been reported.
    const isNew = ({ severity, message }: Diagnostic): boolean =>
      severity === 'error' && !message.includes('NaN')
    reportFindings(this.task, (found) => {
      if (this.failed && !isNew(found)) return
      const line = found.at && this.lineOf(found.at.key as keyof Task, found.at.row)
      if (!this.faultyLines.has(line)) this.log.add({ ...found, line })
    })
    const order = ({ line }: Diagnostic): number => line ?? Number.MAX_SAFE_INTEGER
    return {
      task: this.failed ? null : this.task,
      diagnostics: this.diagnostics.sort((a, b) => order(a) - order(b)),
      lineOf: (key, row) => this.lineOf(key, row),
    }
  }

  private settleDistanceFunction(): void {
    const { task, matrixConfigs } = this
    const hasMatrix = matrixConfigs.length > 0
    const hasPositions = task.configs.some(({ position }) => position.length > 0)
    if (!this.keyPlaces.has('distanceFunction')) {
      this.place = this.keyPlaces.get('configs')
      if (hasMatrix) task.distanceFunction = 'Matrix'
      else if (hasPositions && !this.unread.has('distanceFunction')) {
        this.warning(
          'There is no DistanceFunction, so Euclidean is used.',
          'Add DistanceFunction: Euclidean.',
        )
      }
    }
    this.place = this.keyPlaces.get('distanceFunction')
    if (task.distanceFunction === 'Matrix') {
      if (hasMatrix) return this.mergeMatrixConfigs()
      this.keyPlaces.set('costMatrix', this.place)
    } else if (hasMatrix && !hasPositions) {
      this.error(
        `DistanceFunction is ${task.distanceFunction}, but there is only a ConfigMatrix.`,
        'Write DistanceFunction: Matrix.',
      )
      task.distanceFunction = 'Matrix'
      this.mergeMatrixConfigs()
    } else if (hasMatrix) {
      this.warning(
        `ConfigMatrix is ignored, because DistanceFunction is ${task.distanceFunction}.`,
        'Remove it, or write DistanceFunction: Matrix.',
      )
      task.costMatrix = []
    }
  }

  /** The matrix fixes the order. A row of ConfigList with the same ID adds a position, and its values win. */
  private mergeMatrixConfigs(): void {
    const header = this.keyPlaces.get('costMatrix')
    const places = this.rowPlaces.get('configs') ?? []
    const inMatrix = new Map(this.matrixConfigs.map((config) => [config.id, config]))
    const listed = new Set<number>()
    this.task.configs.forEach(({ id, position, name, resource }, row) => {
      this.place = places[row]
      const config = inMatrix.get(id)
      if (!config)
        return this.error(
          `Configuration ${id} is not in ConfigMatrix.`,
          'Add its row and column, or remove it here.',
        )
      if (listed.has(id))
        return this.error(`ConfigID ${id} is used twice.`, 'Give each configuration its own ID.')
      listed.add(id)
      if (resource !== null && resource !== (config.resource ?? resource)) {
        this.error(
          `Configuration ${id} has resource ${resource} here, but ${config.resource} in the matrix.`,
          'Make the two agree.',
        )
      }
      // A footer cannot leave a resource out in JSON or XML, and holds 0 there.
      Object.assign(config, {
        position,
        name: name || config.name,
        resource: resource ?? (config.resource || null),
      })
    })
    this.task.configs = this.matrixConfigs
    this.rowPlaces.delete('configs')
    this.keyPlaces.set('configs', header)
  }
}

/** Runs a reader on a new draft. An InputError that it throws becomes the diagnostics. */
export function draftTask(read: (draft: TaskDraft) => void): ParsedTask {
  const draft = new TaskDraft()
  try {
    read(draft)
    return draft.finish()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { task: null, diagnostics: error.diagnostics, lineOf: (key, row) => draft.lineOf(key, row) }
  }
}
