import type { Vector } from '../../robot/pose'
import { linesOf } from '../languages/language'
import type { Instruction, Program, ProgramFile, ProgramTool, ToolMove } from '../program'
import { split } from '../split'
import { filled } from '../template'
import { decimal, plain } from '../text'
import { rulesOf, type DialectRules } from './dialects'

/** In a file, besides its moves: about what the preamble, a tool and the ending take. */
const OVERHEAD_LINES = 18

/** Writes one file, which can be run by itself. */
class Gcode {
  private readonly rules: DialectRules
  private readonly lines: string[] = []
  /** Null at the start and after a tool change, when the tool is at an unknown place. */
  private at: Vector | null = null
  private feed = 0
  private isOn = false
  /** The spindle must not start on the way to the first tool change. */
  private awaitsTool = false

  constructor(private readonly program: Program) {
    this.rules = rulesOf(program.settings.dialect)
  }

  write(instructions: Instruction[], note: string[]): string[] {
    const { rules, lines } = this
    const { header, facts, name, settings } = this.program
    const comments = [...header, ...note].map(rules.comment)
    const values = { ...facts, name: plain(name) }
    lines.push(
      ...rules.opening,
      ...(filled(settings.template, 'header', () => ({ ...values, header: comments.join('\n') })) ??
        comments),
    )
    lines.push(...rules.reset(settings.tolerance))
    if (settings.mode === 'laser' || settings.mode === 'plasma') lines.push('M5')
    if (!rules.feedsEveryMove) lines.push(this.feedWord(settings.workSpeed))
    this.awaitsTool =
      instructions.find((it) =>
        it.kind === 'tool' ? !it.fitted : it.kind === 'move' && it.purpose !== 'travel',
      )?.kind === 'tool'
    for (const instruction of instructions) {
      if (instruction.kind === 'comment') lines.push(rules.comment(instruction.text))
      if (instruction.kind === 'tool' && !instruction.fitted) this.change(instruction.tool)
      if (instruction.kind === 'move') this.move(instruction)
    }
    this.switchOff()
    lines.push(...(filled(settings.template, 'footer', () => values) ?? []), ...rules.ending)
    return lines
  }

  private change({ number, name }: ProgramTool): void {
    const { spindle, template } = this.program.settings
    // A spindle may have been left running by whatever came before.
    this.isOn ||= spindle > 0
    this.switchOff()
    const own = filled(template, 'toolChange', () => ({ number: String(number), tool: name }))
    this.lines.push(...(own ?? this.rules.change(number, `Fit tool ${number}`)))
    this.at = null
    this.awaitsTool = false
  }

  private move({ purpose, pose: { origin }, arc, speed }: ToolMove): void {
    const { mode, travelSpeed } = this.program.settings
    const rapid = this.rules.feedsEveryMove ? [this.feedWord(travelSpeed)] : []
    const [x, y, z] = origin.map((value, axis) => this.word('XYZ'[axis], value))
    if (purpose === 'travel' && mode !== 'spindle') this.switchOff()
    if (!this.at) this.lines.push(['G0', z, ...rapid].join(' '))
    if (!this.isOn && !this.awaitsTool && (mode === 'spindle' || purpose !== 'travel')) this.switchOn()
    const code = purpose === 'travel' ? 'G0' : !arc ? 'G1' : arc.normal[2] > 0 ? 'G3' : 'G2'
    const centre = arc ? [0, 1].map((axis) => this.word('IJ'[axis], arc.centre[axis] - this.at![axis])) : []
    const feed =
      purpose === 'travel'
        ? rapid
        : speed !== this.feed || this.rules.feedsEveryMove
          ? [this.feedWord(speed)]
          : []
    this.lines.push([code, x, y, z, ...centre, ...feed].join(' '))
    this.at = origin
  }

  private switchOn(): void {
    const { rules, lines } = this
    const { mode, spindle, spinUp, power = rules.laser.power, pierceDelay, template } = this.program.settings
    const wait = (seconds: number): string[] =>
      seconds > 0
        ? (filled(template, 'wait', () => ({ seconds: decimal(seconds) })) ?? [rules.dwell(seconds)])
        : []
    const start = (code: string, value: number): string =>
      rules.feedsEveryMove ? `${code} S${value}` : `S${value} ${code}`
    if (mode === 'pen' || (mode === 'spindle' && spindle === 0)) return
    if (mode === 'spindle') lines.push(start('M3', spindle), ...wait(spinUp))
    if (mode === 'laser') lines.push(start(rules.laser.on, power))
    // Some controllers start nothing at a speed of 0.
    if (mode === 'plasma') lines.push(start('M3', power), ...wait(pierceDelay))
    this.isOn = true
  }

  private switchOff(): void {
    if (this.isOn) this.lines.push('M5')
    this.isOn = false
  }

  /** Some controllers read a number without a point in thousandths. */
  private word(letter: string, value: number): string {
    return `${letter}${decimal(value, this.rules.places).replace(/^-?\d+$/, '$&.0')}`
  }

  private feedWord(speed: number): string {
    return this.word('F', (this.feed = speed) * 60)
  }
}

/** Files end only where the tool has been lifted, so one with a long contour can have more than `maxLines`. */
export function writeGcode(program: Program): ProgramFile[] {
  const { instructions, name, settings } = program
  const isLifted = (next: number): boolean => {
    const last = instructions[next - 1]
    return instructions[next].kind === 'comment' && last.kind === 'move' && last.purpose === 'travel'
  }
  const most = (settings.maxLines ?? Infinity) - program.header.length - OVERHEAD_LINES
  const parts = split(instructions, most, () => 1, isLifted, { forced: false })
  let tool: Instruction[] = []
  return parts.map((part, i) => {
    const loads = part.find(({ kind }) => kind === 'tool' || kind === 'move')?.kind === 'tool'
    const note = parts.length > 1 ? [`File ${i + 1} of ${parts.length}`] : []
    const lines = new Gcode(program).write([...(loads ? [] : tool), ...part], note)
    tool = [...tool, ...part.filter(({ kind }) => kind === 'tool')].slice(-1)
    return { name: i === 0 ? null : `${name}_${i + 1}`, lines: linesOf(lines) }
  })
}
