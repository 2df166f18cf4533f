import { z } from 'zod'
import { InputError } from '@shared/input/diagnostic'
import { requireShape } from '@shared/input/require-shape'
import { fieldSafe, fileSafe, LogFile } from '../folder'
import { padded, scientific } from '../numbers'
import { evaluationSchedule, Timetable } from '../schedule'
import { Archive, type Objectives } from './archive'
import { openObserver, type CocoOptions, type GivenOptions } from './options'
import { Targets } from './target-triggers'

/** A function with two minimised objectives. */
export interface BiobjProblem {
  id: number
  instance: number
  dimension: number
  ideal: Objectives
  nadir: Objectives
  /** The best known hypervolume. By default 1, which no archive exceeds. */
  referenceValue?: number
  name?: string
  /** The subfolder, which COCO names after the classes of the two objectives. */
  group?: string
  /** The problem's position in its suite. */
  index?: number
}

const objectives = z.tuple([z.number(), z.number()])
const problemSchema = z.strictObject({
  id: z.int(),
  instance: z.int(),
  dimension: z.int().min(1),
  ideal: objectives,
  nadir: objectives,
  referenceValue: z.number().optional(),
  name: z.string().optional(),
  group: z.string().optional(),
  index: z.int().optional(),
})

const SUITE = 'bbob-biobj'
/** The highest dimension in which `low_dim` logs positions. */
const LOW_DIMENSION = 5

const stemOf = ({ id, dimension }: BiobjProblem): string =>
  `${SUITE}_f${padded(id, 2)}_d${padded(dimension, 2)}`

/** One run under the `bbob-biobj` observer: tell it each evaluation, then end it. */
export class BiobjRun {
  private readonly archive: Archive<{ count: number; row: string }>
  private readonly targets: Targets
  private readonly timetable: Timetable
  private readonly files: Record<'dat' | 'tdat' | 'rdat' | 'mdat' | 'adat', LogFile>
  private readonly withPositions: boolean
  private readonly lastRow = { dat: 0, tdat: 0, rdat: 0 }
  private evaluations = 0
  private restarting = false

  constructor(
    private readonly options: CocoOptions,
    private readonly problem: Required<BiobjProblem>,
    private readonly onEnd: (evaluations: number, indicator: number) => void,
  ) {
    const { decisionVariables, bases } = options
    this.archive = new Archive(problem.ideal, problem.nadir)
    this.targets = new Targets(options)
    this.timetable = new Timetable(evaluationSchedule(problem.dimension, bases))
    this.withPositions =
      decisionVariables === 'all' || (decisionVariables === 'low_dim' && problem.dimension <= LOW_DIMENSION)
    this.files = this.openFiles()
  }

  /** How far the archive's hypervolume falls short of the reference value. */
  get indicator(): number {
    return this.problem.referenceValue - this.archive.quality
  }

  evaluated(position: ArrayLike<number>, values: Objectives): void {
    const count = ++this.evaluations
    const admitted = this.archive.offer(values, () => {
      const row = this.archiveRow(position, values)
      if (this.options.nondominated === 'all') this.files.adat.add(row)
      return { count, row }
    })
    if (admitted && this.targets.fires(this.indicator)) this.write('dat')
    if (this.timetable.passes(count, count - 1)) this.write('tdat')
    if (this.restarting) this.write('rdat')
    this.restarting = false
  }

  restart(): void {
    this.restarting = this.evaluations > 0
  }

  end(): void {
    if (this.evaluations === 0) return
    const { nondominated } = this.options
    for (const kind of ['dat', 'tdat'] as const) if (this.lastRow[kind] < this.evaluations) this.write(kind)
    if (nondominated === 'final') {
      for (const { row } of this.archive.survivors.sort((a, b) => a.count - b.count)) this.files.adat.add(row)
    }
    this.files.adat.add(`% evaluations = ${this.evaluations}\n`)
    for (const [kind, file] of Object.entries(this.files)) {
      if (kind !== 'adat' || nondominated !== 'none') file.flush()
    }
    this.onEnd(this.evaluations, this.indicator)
  }

  private write(kind: keyof typeof this.lastRow): void {
    const values = kind === 'dat' ? [this.indicator, this.targets.target] : [this.indicator]
    const fields = values.map((value) => scientific(value, this.options.precisionF))
    this.files[kind].add(`${[this.evaluations, ...fields].join('\t')}\n`)
    this.lastRow[kind] = this.evaluations
  }

  private archiveRow(position: ArrayLike<number>, values: Objectives): string {
    const { precisionF, precisionX } = this.options
    const point = this.withPositions ? Array.from(position, (x) => scientific(x, precisionX)) : []
    return `${[this.evaluations, ...values.map((y) => scientific(y, precisionF)), ...point].join('\t')}\t\n`
  }

  private openFiles(): BiobjRun['files'] {
    const { folder, nondominated, precisionF } = this.options
    const { id, instance, dimension, group, name, index, referenceValue } = this.problem
    const file = (ending: string): LogFile => new LogFile(folder, group, stemOf(this.problem) + ending)
    const indicators =
      `%\n% index = ${index}, name = ${name}\n` +
      `% instance = ${instance}, reference value = ${scientific(referenceValue, precisionF)}\n` +
      '% function evaluation | indicator value'
    const points =
      `% instance = ${instance}, name = ${name}\n` +
      `% function evaluation | 2 objectives ${this.withPositions ? `| ${dimension} variables` : ''}\n`
    const archive = `${SUITE}_f${padded(id, 2)}_i${padded(instance, 2)}_d${padded(dimension, 2)}`
    return {
      dat: file('_hyp.dat').add(`${indicators} | target hit\n`),
      tdat: file('_hyp.tdat').add(`${indicators}\n`),
      rdat: file('_hyp.rdat').add(`${indicators}\n`),
      mdat: file('.mdat').add(points),
      adat: new LogFile(folder, 'archive', `${archive}_nondom_${nondominated}.adat`).add(points),
    }
  }
}

/** COCO's `bbob-biobj` observer: the hypervolume indicator over time, and the non-dominated points. */
export class BiobjObserver {
  private readonly options: CocoOptions
  /** For each group, the data file that its index is listing. */
  private readonly listing = new Map<string, string>()

  constructor(options: GivenOptions = '') {
    this.options = openObserver(options, '2.8')
  }

  get folder(): string {
    return this.options.folder
  }

  open(given: BiobjProblem): BiobjRun {
    requireShape('problem', problemSchema, given)
    const { ideal, nadir } = given
    if (!(ideal[0] < nadir[0] && ideal[1] < nadir[1])) {
      throw new InputError(`The ideal point (${ideal}) is not below the nadir point (${nadir}).`, {
        hint: 'Both objectives are minimised.',
      })
    }
    const problem = {
      ...given,
      referenceValue: given.referenceValue ?? 1,
      index: given.index ?? 0,
      name: fieldSafe(given.name ?? stemOf(given)),
      group: fileSafe(given.group ?? 'custom'),
    }
    return new BiobjRun(this.options, problem, (evaluations, indicator) => {
      this.indexOf(problem)
        .add(`, ${problem.instance}:${evaluations}|${scientific(indicator, 1)}`)
        .flush()
    })
  }

  private indexOf(problem: Required<BiobjProblem>): LogFile {
    const { folder, name, info, release, settings } = this.options
    const { group, id, dimension } = problem
    const index = new LogFile(folder, `${group}_hyp.info`)
    if (!this.listing.has(group)) {
      index.add(
        `suite = '${SUITE}', algorithm = '${name}', indicator = 'hyp', folder = '${group}', ` +
          `coco_version = '${release}', settings = '${settings}' \n% ${info}`,
      )
    }
    const data = `${stemOf(problem)}_hyp.dat`
    if (this.listing.get(group) !== data) {
      index.add(`\nfunction = ${String(id).padStart(2)}, dim = ${String(dimension).padStart(2)}, ${data}`)
    }
    this.listing.set(group, data)
    return index
  }
}
