import { z } from 'zod'
import { InputError } from '@shared/input/diagnostic'
import { requireShape } from '@shared/input/require-shape'
import { LogFile } from '../folder'
import type { LoggedProblem, Logger, RunLogger } from '../logger'
import { arm } from '../triggers'
import { DEFAULT_PROPERTIES, ON_IMPROVEMENT, quietSpell, rowFormat, watchSchema, type Watch } from './rows'

export interface FlatFileOptions extends Watch {
  filename?: string
  outputDirectory?: string
  separator?: string
  comment?: string
  noValue?: string
  endOfLine?: string
  repeatHeader?: boolean
  /** Titles of the seven columns that describe the run. An empty list leaves those columns out. */
  commonHeaderTitles?: string[]
}

const optionsSchema = watchSchema
  .extend({
    filename: z.string().min(1),
    outputDirectory: z.string(),
    separator: z.string().min(1),
    comment: z.string(),
    noValue: z.string(),
    endOfLine: z.string().min(1),
    repeatHeader: z.boolean(),
    commonHeaderTitles: z.string().array(),
  })
  .partial()

const DEFAULTS: Required<FlatFileOptions> = {
  triggers: ON_IMPROVEMENT,
  properties: DEFAULT_PROPERTIES,
  storePositions: false,
  filename: 'IOH.dat',
  outputDirectory: '.',
  separator: '\t',
  comment: '# ',
  noValue: 'None',
  endOfLine: '\n',
  repeatHeader: false,
  commonHeaderTitles: [
    'suite_name',
    'problem_name',
    'problem_id',
    'problem_instance',
    'optimization_type',
    'dimension',
    'run',
  ],
}

/** Appends every run to one table, each row of which names its run. */
export class FlatFile implements Logger {
  private readonly options: Required<FlatFileOptions>
  private readonly file: LogFile
  private lastProblem: string | null = null
  private run = 0

  constructor(options: FlatFileOptions = {}) {
    requireShape('options of a FlatFile', optionsSchema, options)
    const given = Object.entries(options).filter(([, value]) => value !== undefined)
    this.options = { ...DEFAULTS, ...Object.fromEntries(given) }
    const titles = this.options.commonHeaderTitles.length
    if (titles !== 0 && titles !== DEFAULTS.commonHeaderTitles.length) {
      throw new InputError(`commonHeaderTitles has ${titles} titles.`, { hint: 'Give seven, or none.' })
    }
    this.file = new LogFile(this.options.outputDirectory, this.options.filename)
  }

  open(problem: LoggedProblem): RunLogger {
    const { triggers, properties, storePositions, separator, endOfLine, comment, noValue } = this.options
    const { repeatHeader, commonHeaderTitles } = this.options
    const format = rowFormat(properties, storePositions ? problem.dimension : 0, noValue)
    const line = (fields: string[]): string => fields.join(separator) + endOfLine
    if (repeatHeader || this.lastProblem === null) {
      this.file.add(comment + line([...commonHeaderTitles, ...format.names]))
    }
    const common = this.beginRun(problem).slice(0, commonHeaderTitles.length)
    const fires = arm({ any: triggers }, problem)
    return {
      quietUntil: quietSpell(triggers),
      log: (state) => {
        if (fires(state)) this.file.add(line([...common, ...format.fields(state)]))
      },
      end: () => this.file.flush(),
    }
  }

  /** Numbers the run, and returns the fields that describe it. */
  private beginRun({ suite, name, id, instance, maximize, dimension }: LoggedProblem): string[] {
    const fields = [suite, name, id, instance, maximize ? 'max' : 'min', dimension].map((field) =>
      String(field)
        .replaceAll(this.options.separator, '_')
        .replace(/[\r\n]/g, '_'),
    )
    this.run = fields.join() === this.lastProblem ? this.run + 1 : 0
    this.lastProblem = fields.join()
    return [...fields, String(this.run)]
  }
}
