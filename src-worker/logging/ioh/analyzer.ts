import { join } from 'node:path'
import { z } from 'zod'
import { requireShape } from '@shared/input/require-shape'
import { claimFolder, fileSafe, LogFile, replaceFile } from '../folder'
import type { RunState, LoggedProblem, Logger, RunLogger } from '../logger'
import { toColumn, type Column, type Property } from '../properties'
import { arm, type Trigger } from '../triggers'
import { jsonIndex, legacyIndex, type FunctionIndex, type IndexedRun, type Scenario } from './analyzer-index'
import { ON_IMPROVEMENT, propertiesSchema, quietSpell, rowFormat, watchSchema, type Watch } from './rows'

export interface AnalyzerOptions extends Watch {
  format?: 'json' | 'legacy'
  root?: string
  /** `-1`, `-2`, … is appended if it is taken. */
  folderName?: string
  algorithmName?: string
  algorithmInfo?: string
  experimentAttributes?: Record<string, string | number | boolean>
  /** Properties that are read once, when a run ends. */
  runAttributes?: Property[]
}

const optionsSchema = watchSchema
  .extend({
    format: z.enum(['json', 'legacy']),
    root: z.string(),
    folderName: z.string().min(1),
    algorithmName: z.string(),
    algorithmInfo: z.string(),
    experimentAttributes: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
    runAttributes: propertiesSchema,
  })
  .partial()

interface Layout {
  extension: string
  triggers: Trigger[]
  /** The properties that always come first, with their titles. */
  titles: Record<string, string>
  write(index: FunctionIndex): string
}

const LAYOUTS: Record<'json' | 'legacy', Layout> = {
  json: {
    extension: 'json',
    triggers: ON_IMPROVEMENT,
    titles: { evaluations: 'evaluations', raw_y: 'raw_y' },
    write: jsonIndex,
  },
  legacy: {
    extension: 'info',
    triggers: [{ deltaImprovement: 1e-10 }],
    titles: {
      evaluations: '"function evaluation"',
      raw_y: '"current f(x)"',
      raw_y_best: '"best-so-far f(x)"',
      transformed_y: '"current af(x)+b"',
      transformed_y_best: '"best af(x)+b"',
    },
    write: legacyIndex,
  },
}

/** An index is rewritten when it has grown by this factor, which keeps the total work linear. */
const INDEX_GROWTH = 1.05

interface OpenIndex extends FunctionIndex {
  file: string
  runs: number
  writtenRuns: number
}

/** Writes the folder that IOHanalyzer reads. */
export class Analyzer implements Logger {
  readonly folder: string
  private readonly layout: Layout
  private readonly columns: Column[]
  private readonly runAttributes: Column[]
  private readonly indexes = new Map<string, OpenIndex>()

  constructor(private readonly options: AnalyzerOptions = {}) {
    requireShape('options of an Analyzer', optionsSchema, options)
    this.layout = LAYOUTS[options.format ?? 'json']
    const { titles } = this.layout
    const extra = (options.properties ?? []).map(toColumn).filter(({ name }) => !Object.hasOwn(titles, name))
    this.columns = [...Object.keys(titles).map(toColumn), ...extra]
    this.runAttributes = (options.runAttributes ?? []).map(toColumn)
    this.folder = claimFolder(join(options.root ?? '.', options.folderName ?? 'ioh_data'))
  }

  open(problem: LoggedProblem): RunLogger {
    const { triggers = this.layout.triggers, storePositions } = this.options
    const index = this.indexOf(problem)
    const scenario = this.scenarioOf(index, problem.dimension)
    const format = rowFormat(this.columns, storePositions ? problem.dimension : 0)
    const file = new LogFile(this.folder, scenario.path)
    file.add(`${format.names.map((name) => this.layout.titles[name] ?? name).join(' ')}\n`)

    const fires = arm({ any: triggers }, problem)
    // Algorithms reuse their vectors, so the closing row needs a copy of the last one.
    const lastPosition = storePositions ? new Float64Array(problem.dimension) : null
    let best: IndexedRun['best'] | undefined
    let logged = 0
    const write = (state: RunState): void => {
      const { evaluations, improved, rawY, position } = state
      file.add(`${format.fields(state).join(' ')}\n`)
      logged = evaluations
      if (improved) best = { evals: evaluations, y: rawY, x: Array.from(position) }
    }
    return {
      quietUntil: storePositions ? undefined : quietSpell(triggers),
      log(state) {
        if (fires(state)) write(state)
        else if (lastPosition && state.position.length === lastPosition.length) {
          lastPosition.set(state.position)
        }
      },
      end: (last) => {
        const copied = lastPosition?.length === last.position.length
        if (logged < last.evaluations) write(copied ? { ...last, position: lastPosition } : last)
        file.flush()
        // Readers pair runs with index entries by order, so even a run that logged no improvement is listed.
        best ??= { evals: last.evaluations, y: last.rawYBest, x: [] }
        const attributes = this.runAttributes.map(({ read }) => read(last))
        scenario.runs.push({ instance: problem.instance, evals: last.evaluations, best, attributes })
        if (++index.runs >= index.writtenRuns * INDEX_GROWTH) this.writeIndex(index)
      },
    }
  }

  close(): void {
    for (const index of this.indexes.values()) if (index.runs > index.writtenRuns) this.writeIndex(index)
  }

  private indexOf(problem: LoggedProblem): OpenIndex {
    const { algorithmName = 'algorithm_name', algorithmInfo = 'algorithm_info' } = this.options
    const file = `IOHprofiler_f${problem.id}_${fileSafe(problem.name)}.${this.layout.extension}`
    const index = this.indexes.get(file) ?? {
      file,
      problem,
      algorithm: { name: algorithmName, info: algorithmInfo },
      experimentAttributes: Object.entries(this.options.experimentAttributes ?? {}).map(
        ([key, value]): [string, string] => [key, String(value)],
      ),
      runAttributes: this.runAttributes.map(({ name }) => name),
      columns: this.columns.map(({ name }) => name),
      scenarios: [],
      runs: 0,
      writtenRuns: 0,
    }
    this.indexes.set(file, index)
    return index
  }

  private scenarioOf({ problem: { id, name }, scenarios }: OpenIndex, dimension: number): Scenario {
    const known = scenarios.find((scenario) => scenario.dimension === dimension)
    if (known) return known
    const path = `data_f${id}_${fileSafe(name)}/IOHprofiler_f${id}_DIM${dimension}.dat`
    return scenarios[scenarios.push({ dimension, path, runs: [] }) - 1]
  }

  private writeIndex(index: OpenIndex): void {
    replaceFile(join(this.folder, index.file), this.layout.write(index))
    index.writtenRuns = index.runs
  }
}
