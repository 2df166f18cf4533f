import { poseOf, rotationVectorOf } from '../../robot/orientation'
import { compose, radians, type Pose } from '../../robot/pose'
import type { JointInstruction, Line, Program, ProgramFile, ProgramTool, ToolMove, Warn } from '../program'
import { decimal, identifier, list } from '../text'
import { centreOfMass, indented, Language, linesOf, wordsOf, type Signal } from './language'

const RESERVED =
  wordsOf(`and break continue def elif else end false global halt if join kill local not or popup powerdown
  return run sec sleep sync thread true while xor`)

/** Metres and a rotation vector. Without the p, the numbers would be read as joint angles. */
const poseText = (pose: Pose): string =>
  `p[${list([...pose.origin.map((length) => length / 1000), ...rotationVectorOf(pose)], 7)}]`

/** URScript has no override of its own, so that is worked into every move. */
export class UrScript extends Language {
  private readonly work = poseOf(this.program.workFrame)
  private readonly name = this.names.claim(identifier(this.program.name))

  constructor(program: Program, warn: Warn) {
    super(program, warn, { longest: 31, reserved: RESERVED })
  }

  /** A controller takes a program from its first line, so all else stands inside. */
  protected assemble(header: string[], parts: Line[][], footer: string[]): ProgramFile[] {
    const names = parts.map((_, i) => this.names.claim('seq_part', `_${i + 1}`))
    const routines = parts.flatMap((part, i) => [
      { text: `def ${names[i]}():` },
      ...indented(part),
      { text: 'end' },
    ])
    const body = parts.length > 1 ? [...routines, ...linesOf(names.map((name) => `${name}()`))] : parts.flat()
    const inside = indented([...linesOf(header), ...body, ...linesOf(footer)])
    return [{ name: null, lines: [{ text: `def ${this.name}():` }, ...inside, { text: 'end' }] }]
  }

  protected comment(text: string): string[] {
    return [`# ${text}`]
  }

  protected stop(text: string, title: string): string[] {
    return [`popup("${text}", "${title}", blocking=True)`]
  }

  protected select(tool: ProgramTool): string[] {
    const centre = list(centreOfMass(tool).map((length) => length / 1000))
    return [
      ...this.setting('tcp', `set_tcp(${poseText(poseOf(tool.frame))})`),
      ...(tool.mass === undefined ? [] : [`set_payload(${decimal(tool.mass)}, [${centre}])`]),
    ]
  }

  protected joint({ axes, speed, acceleration }: JointInstruction): string[] {
    return [
      `movej([${list(axes.map(radians), 7)}], ${this.pace(radians(acceleration), radians(speed))}, r=0)`,
    ]
  }

  protected move({ pose, arc, speed, acceleration, blend, turn }: ToolMove): string[] {
    const target = poseText(compose(this.work, pose))
    if (turn) return [`movel(${target}, t=${decimal(turn.seconds / this.override)}, r=0)`]
    const manner = `${this.pace(acceleration / 1000, speed / 1000)}, r=${decimal(blend / 1000, 7)}`
    if (!arc) return [`movel(${target}, ${manner})`]
    return [`movec(${poseText(compose(this.work, arc.via.pose))}, ${target}, ${manner}, mode=0)`]
  }

  protected output(signal: Signal, value: boolean | number): string[] {
    if (typeof value === 'number')
      return [`set_standard_analog_out(${this.numberOf(signal, 0, 1)}, ${decimal(value)})`]
    return [`set_standard_digital_out(${this.numberOf(signal, 0, 7)}, ${this.truth(value)})`]
  }

  protected input(signal: Signal, value: boolean): string[] {
    return [
      `while get_standard_digital_in(${this.numberOf(signal, 0, 7)}) != ${this.truth(value)}:`,
      '  sync()',
      'end',
    ]
  }

  protected wait(seconds: number): string[] {
    return [`sleep(${decimal(seconds)})`]
  }

  protected call(routine: string): string[] {
    return [`${routine}()`]
  }

  protected truth(value: boolean): string {
    return value ? 'True' : 'False'
  }

  private pace(acceleration: number, speed: number): string {
    const positive = (value: number): string => decimal(Math.max(1e-7, value), value < 0.01 ? 7 : 5)
    return `a=${positive(acceleration * this.override ** 2)}, v=${positive(speed * this.override)}`
  }
}
