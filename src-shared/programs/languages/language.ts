import type { Action } from '../../cell/model'
import { InputError, quote } from '../../input/diagnostic'
import { Names, type Spelling } from '../names'
import type {
  Instruction,
  JointInstruction,
  Line,
  Program,
  ProgramFile,
  ProgramTool,
  ToolMove,
  Warn,
} from '../program'
import { split } from '../split'
import { filled } from '../template'
import { decimal, plain } from '../text'

/** A program with more lines of instructions is split, unless the user says otherwise. */
const USUAL_LINES = 5000

export type Signal = number | string

/** What all robot languages share: the order of things, templates, and splitting. One object writes one program. */
export abstract class Language {
  protected readonly names: Names
  /** The share of their speed at which moves run. */
  protected readonly override: number
  /** The lines that last set something modal, by what they set. */
  private readonly modes = new Map<string, string>()

  constructor(
    protected readonly program: Program,
    protected readonly warn: Warn,
    spelling: Spelling,
  ) {
    this.names = new Names(spelling, warn)
    this.override = program.settings.override / 100
  }

  write(): ProgramFile[] {
    const { instructions, header, facts, name, settings } = this.program
    const blocks = instructions.map((it) => this.linesOf(it).map((text): Line => ({ text, at: it.at })))
    const beginsStep = (next: number): boolean => instructions[next].kind === 'comment'
    const parts = split(blocks, settings.maxLines ?? USUAL_LINES, ({ length }) => length, beginsStep, {
      forced: true,
    })
    const comments = header.flatMap((line) => this.comment(line))
    const values = { ...facts, name: plain(name) }
    return this.assemble(
      filled(settings.template, 'header', () => ({ ...values, header: comments.join('\n') })) ?? comments,
      parts.map((part) => part.flat()),
      filled(settings.template, 'footer', () => values) ?? [],
    )
  }

  /** With several parts, each becomes a routine or a file. */
  protected abstract assemble(header: string[], parts: Line[][], footer: string[]): ProgramFile[]
  protected abstract comment(text: string): string[]
  /** Shows a text, and waits for the operator. */
  protected abstract stop(text: string, title: string): string[]
  protected abstract select(tool: ProgramTool): string[]
  protected abstract joint(move: JointInstruction): string[]
  protected abstract move(move: ToolMove): string[]
  protected abstract output(signal: Signal, value: boolean | number): string[]
  protected abstract input(signal: Signal, value: boolean): string[]
  protected abstract wait(seconds: number): string[]
  protected abstract call(routine: string): string[]
  protected abstract truth(value: boolean): string

  /** The line, unless it is in force already. */
  protected setting(what: string, line: string): string[] {
    if (this.modes.get(what) === line) return []
    this.modes.set(what, line)
    return [line]
  }

  /** For a controller that knows its signals by these numbers only. */
  protected numberOf(signal: Signal, least: number, most: number): number {
    if (typeof signal === 'number' && signal >= least && signal <= most) return signal
    throw new InputError(`This controller has no signal ${quote(String(signal))}.`, {
      hint: `Use a number from ${least} to ${most} in the recipe, or give the action's text in a template.`,
    })
  }

  private linesOf(instruction: Instruction): string[] {
    switch (instruction.kind) {
      case 'comment':
        return this.comment(instruction.text)
      case 'stop':
        return this.stop(instruction.text, 'Start')
      case 'tool':
        return [
          ...(instruction.fitted ? [] : this.change(instruction.tool)),
          ...this.select(instruction.tool),
        ]
      case 'action':
        return this.act(instruction.action)
      case 'joint':
        return this.joint(instruction)
      case 'move':
        return this.move(instruction)
    }
  }

  private change({ number, name }: ProgramTool): string[] {
    const own = this.foreign(
      filled(this.program.settings.template, 'toolChange', () => ({ number: String(number), tool: name })),
    )
    return (
      own ??
      this.stop(`Fit tool ${number}${name && name !== String(number) ? ` - ${name}` : ''}`, 'Tool change')
    )
  }

  private act(action: Action): string[] {
    const { template } = this.program.settings
    const signalled =
      (signal: Signal, value: boolean | number) => (): Record<'signal' | 'value', string> => ({
        signal: typeof signal === 'number' ? String(signal) : this.names.of(signal),
        value: typeof value === 'number' ? decimal(value) : this.truth(value),
      })
    if ('output' in action)
      return (
        filled(template, 'output', signalled(action.output, action.value)) ??
        this.output(action.output, action.value)
      )
    if ('input' in action)
      return (
        filled(template, 'input', signalled(action.input, action.value)) ??
        this.input(action.input, action.value)
      )
    if ('wait' in action)
      return filled(template, 'wait', () => ({ seconds: decimal(action.wait) })) ?? this.wait(action.wait)
    const routine = this.names.of(action.call)
    return this.foreign(filled(template, 'call', () => ({ routine })) ?? this.call(routine))!
  }

  /** Code that is not ours may change speeds, so they are set again after it. */
  private foreign(lines: string[] | undefined): string[] | undefined {
    if (lines) this.modes.clear()
    return lines
  }
}

export const linesOf = (texts: string[]): Line[] => texts.map((text) => ({ text }))

export const indented = (lines: Line[], by = '  '): Line[] =>
  lines.map(({ text, at }) => ({ text: by + text, at }))

export const wordsOf = (text: string): Set<string> => new Set(text.trim().split(/\s+/))

export const percentOf = (share: number): number => Math.max(1, Math.round(100 * share))

/** Where a tool's mass is taken to be: halfway to its tip, and never in the flange itself. */
export const centreOfMass = ({ frame: [x, y, z] }: ProgramTool): number[] => [
  x / 2,
  y / 2,
  Math.max(1, z / 2),
]
