import type { ImportLog, Sizing, UnitsUsed } from '../../import-log'
import { MILLIMETRES } from '../../units'
import { scaling, type Point } from '../geometry'
import { Pen } from '../pen'
import { Drill } from './drill'
import { formatIn, likelyFormats, parseCoordinate, type NumberFormat } from './number-format'
import { StepAndRepeat } from './step-and-repeat'

export type FormatUsed = NumberFormat & { source: UnitsUsed['source'] }

type Words = Partial<Record<string, string>>

const WORD = /([A-Z])([+-]?(?:\d+(?:\.\d*)?|\.\d+))/g
/** Commands that set up the machine and move nothing. */
const SETUP =
  /^(%|M48|M95|M47|G40|FMAT|VER|ATC|DETECT|TCST|BLKD|SBK|SG|AFS|CCW|OM48|OSTOP|R,|G04|M09|[FS]\d+$)/
/** Allegro has no table of tools, only comments such as `;T01 Holesize 1. = 12.0 Tolerance = … MILS`. */
const HOLE_SIZE = /^;\s*(?:T\d+\s+)?HOLESIZE (\d+)\.\s*=\s*(\d+(?:\.\d+)?) .*\b(MILS|MM)\b/

const REPEAT = /^(R\d+)?(M0?2|M26)([XY][-+\d.]+)*$/
/** In lines. */
const LOOKAHEAD = 10

const commandIn = (line: string): string => line.split(';')[0].replace(/\s/g, '')

function unitIn(line: string): 'inch' | 'mm' | undefined {
  if (/^(INCH|M72)/.test(line)) return 'inch'
  return /^(METRIC|M71)/.test(line) ? 'mm' : undefined
}

/** Runs the commands of a drill file, one line at a time. */
export class Interpreter {
  readonly pen: Pen
  readonly diameters = new Map<string, number>()
  numberFormat: FormatUsed | undefined
  private readonly drill: Drill
  private readonly patterns: StepAndRepeat
  /** False if the file never lowers the tool, so that every feed move cuts. */
  private readonly plunges: boolean
  private readonly toolSizes = new Map<number, number>()
  readonly stated: Partial<NumberFormat> = {}
  private readonly likely: ReturnType<typeof likelyFormats>
  private unit: number
  private tool = 0
  private origin: Point = [0, 0]
  private incremental = false
  /** The last of G00 to G03 while routing, or null while drilling. */
  private route: number | null = null
  private radius = 0

  constructor(
    private readonly sizing: Sizing,
    private readonly chosen: Partial<NumberFormat>,
    private readonly log: ImportLog,
    private readonly lines: string[],
  ) {
    this.pen = new Pen(sizing.tolerance, log)
    this.drill = new Drill(this.pen, log)
    this.patterns = new StepAndRepeat(this.pen, log)
    this.plunges = lines.some((line) => line.startsWith('M15'))
    this.likely = likelyFormats(lines)
    const sizes = lines.map((line) => HOLE_SIZE.exec(line)).filter((match) => match !== null)
    for (const [, tool, size, unit] of sizes) {
      this.toolSizes.set(
        Number(tool),
        Number(size) * MILLIMETRES[unit === 'MM' ? 'mm' : 'mil'] * sizing.scale,
      )
    }
    this.unit = log.useUnits(sizing, lines.map(unitIn).find(Boolean), sizes[0]?.[3] === 'MM' ? 'mm' : 'inch')
    // Such a file may select no tool, and stop with M00 for each next one.
    if (sizes.length > 0) this.select(1, undefined)
  }

  /** Returns whether the line was understood. */
  run(text: string, line: number): boolean {
    Object.assign(this.stated, formatIn(text))
    const command = commandIn(text)
    const unit = unitIn(command)
    if (unit) this.unit = this.log.useUnits(this.sizing, unit)
    else if (/^(G90|G91|ICI)(,ON|,OFF)?$/.test(command)) this.incremental = !/G90|OFF/.test(command)
    else if (command === 'M00') this.select(this.tool + 1, undefined)
    else if (command === 'M15') this.drill.lower()
    else if (/^(M16|M17)$/.test(command)) this.drill.raise()
    else if (/^(M25|M31)$/.test(command)) this.patterns.begin()
    else if (/^(M0?1|M24)$/.test(command)) this.patterns.end()
    else if (/^(M0?8|M27)$/.test(command)) this.patterns.finish()
    else if (REPEAT.test(command)) this.repeatPattern(wordsOf(command), line)
    else if (command !== '' && !SETUP.test(command)) {
      if (command.replace(WORD, '') !== '') return false
      this.pen.use(scaling(1, 1), { layer: this.toolName(), colour: '' }, line)
      return command.includes('G85') ? this.slot(command) : this.act(wordsOf(command), line)
    }
    return true
  }

  private act(words: Words, line: number): boolean {
    const code = words.G === undefined ? null : Number(words.G)
    if (words.M !== undefined) return false
    if (words.T !== undefined) this.select(Number(words.T), words.C)
    if (code === 93) this.origin = [this.length(words.X), this.length(words.Y)]
    else if (code === 5 || code === 81) this.route = null
    else if (code !== null && code > 3) return false
    else if (code !== null) this.route = code
    if (code === 0 || code === 5) this.drill.raise()
    if (code === 93) return true
    if (words.R !== undefined) this.repeat(words)
    else if (words.X ?? words.Y ?? words.I ?? words.J) this.move(words, line)
    else return code !== null || words.T !== undefined
    return true
  }

  private select(tool: number, diameter: string | undefined): void {
    this.drill.raise()
    this.tool = tool
    if (diameter !== undefined) this.toolSizes.set(tool, Number(diameter) * this.unit)
    if (this.toolSizes.has(tool)) this.diameters.set(this.toolName(), this.toolSizes.get(tool)!)
    this.pen.use(scaling(1, 1), { layer: this.toolName(), colour: '' })
  }

  private toolName(): string {
    const diameter = this.toolSizes.get(this.tool)
    return diameter === undefined ? `T${this.tool}` : `T${this.tool} ${Number(diameter.toFixed(3))} mm`
  }

  private move(words: Words, line: number): void {
    const { drill, route, log } = this
    const to = this.target(words)
    if (route === null) return drill.hole(to)
    if (!drill.down && words.G === undefined && !this.leadsToCut(line)) {
      log.warn('Some positions follow a slot without a G05. They were taken as holes.')
      return drill.hole(to)
    }
    if (!drill.down && route > 0 && words.G !== undefined) {
      if (!this.plunges) {
        log.warn('The file has no M15 to lower the tool, so every G01, G02 and G03 was taken as a cut.')
        drill.lower()
      } else if (!this.leadsToCut(line)) log.skip('move', 'no M15 has lowered the tool', line)
    }
    if (route < 2) return drill.line(to)
    const turn = route === 3 ? 1 : -1
    if (words.I ?? words.J) {
      return drill.arcAbout(
        to,
        [drill.at[0] + this.length(words.I), drill.at[1] + this.length(words.J)],
        turn,
      )
    }
    if (words.A) this.radius = this.length(words.A)
    drill.arcOfRadius(to, this.radius, turn)
  }

  /** Whether the next command that acts begins a slot. */
  private leadsToCut(line: number): boolean {
    const next = this.lines
      .slice(line, line + LOOKAHEAD)
      .map(commandIn)
      .find((command) => command !== '' && !SETUP.test(command))
    return (this.plunges ? /^M15/ : /^G0?[123](?!\d)/).test(next ?? '')
  }

  /** Without an offset, it only ends the repeats. */
  private repeatPattern({ X, Y, R = '1' }: Words, line: number): void {
    this.drill.raise()
    if (X ?? Y) this.patterns.repeat([this.length(X), this.length(Y)], Number(R), line)
  }

  private repeat(words: Words): void {
    const [dx, dy] = [this.length(words.X), this.length(words.Y)]
    this.pen.foresee(Number(words.R))
    for (let i = 0; i < Number(words.R); i++) this.drill.hole([this.drill.at[0] + dx, this.drill.at[1] + dy])
  }

  private slot(command: string): boolean {
    const [from, to] = command.split('G85').map(wordsOf)
    this.drill.line(this.target(from))
    this.drill.lower()
    this.drill.line(this.target(to))
    this.drill.raise()
    return true
  }

  /** An axis that is left out keeps its value. */
  private target(words: Words): Point {
    const base = this.incremental ? this.drill.at : this.origin
    return [words.X, words.Y].map((text, i) => (text ? base[i] + this.length(text) : this.drill.at[i]))
  }

  private length(text = '0.'): number {
    const likely = this.likely[this.log.units.name === 'inch' ? 'inch' : 'mm']
    const format = { ...likely, ...this.stated, ...this.chosen }
    if (!text.includes('.') && Number(text) !== 0) {
      const complete = this.stated.decimals !== undefined && this.stated.zeros !== undefined
      const source = Object.keys(this.chosen).length > 0 ? 'chosen' : complete ? 'file' : 'assumed'
      this.numberFormat = { ...format, source }
    }
    return parseCoordinate(text, format) * this.unit
  }
}

const wordsOf = (command: string): Words =>
  Object.fromEntries([...command.matchAll(WORD)].map(([, letter, value]) => [letter, value]))
