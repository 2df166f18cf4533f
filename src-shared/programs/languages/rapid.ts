import { poseOf, quaternionOf } from '../../robot/orientation'
import type { Pose } from '../../robot/pose'
import { toolsOf } from '../program'
import type {
  JointInstruction,
  Line,
  Program,
  ProgramFile,
  ProgramTool,
  Target,
  ToolMove,
  Warn,
} from '../program'
import { decimal, identifier, list } from '../text'
import { centreOfMass, indented, Language, linesOf, wordsOf, type Signal } from './language'

const RESERVED =
  wordsOf(`alias and backward case connect const default div do else elseif endfor endfunc endif endmodule
  endproc endrecord endtest endtrap endwhile error exit false for from func goto if inout local main mod module nostepin not
  noview or pers proc raise readonly record retry return step stop sysmodule test then to trap true trynext undo var
  viewonly while with xor`)

const NO_EXTERNAL_AXES = '[9E9,9E9,9E9,9E9,9E9,9E9]'
/** In °/s, mm/s and °/s: ABB's usual speeds of reorientation and of external axes. */
const OTHER_SPEEDS = '500,5000,1000'
/** In mm/s, from an unknown place. */
const CAREFUL_SPEED = 200
/** In m/s². The controller takes no less. */
const LEAST_ACCELERATION = 0.1

const poseText = (pose: Pose): string => `[${list(pose.origin)}],[${list(quaternionOf(pose), 8)}]`

function targetText({ pose, axes }: Target): string {
  const quarters = axes ? [0, 3, 5].map((axis) => Math.floor(axes[axis] / 90)) : [0, 0, 0]
  return `[${poseText(pose)},[${list(quarters)},0],${NO_EXTERNAL_AXES}]`
}

/** The zones for reorientation and external axes are in the proportions of ABB's own. */
const zoneText = (blend: number): string =>
  blend === 0 ? 'fine' : `[FALSE,${list([1, 1.5, 1.5, 0.15, 1.5, 0.15].map((share) => share * blend))}]`

const toolName = ({ slot }: ProgramTool): string => `seqTool${slot > 1 ? slot : ''}`

function toolData(tool: ProgramTool): string[] {
  const load = `[${decimal(tool.mass || 1)},[${list(centreOfMass(tool))}],[1,0,0,0],0,0,0]`
  return [
    ...(tool.mass ? [] : [`! The load of ${toolName(tool)} is a nominal 1 kg. Enter the real one.`]),
    `LOCAL PERS tooldata ${toolName(tool)} := [TRUE,[${poseText(poseOf(tool.frame))}],${load}];`,
  ]
}

export class Rapid extends Language {
  private readonly name = this.names.claim(identifier(this.program.name))
  /** By their purpose and value. */
  private readonly speeds = new Map<string, { name: string; value: string }>()
  private tool = 'tool0'

  constructor(program: Program, warn: Warn) {
    super(program, warn, { longest: 32, reserved: RESERVED })
    for (const name of ['seqWork', ...toolsOf(program).map(toolName)]) this.names.claim(name)
  }

  protected assemble(header: string[], parts: Line[][], footer: string[]): ProgramFile[] {
    const { program } = this
    const moves = program.instructions.filter((it) => it.kind === 'move')
    const declarations = [
      ...toolsOf(program).flatMap(toolData),
      `LOCAL PERS wobjdata seqWork := [FALSE,TRUE,"",[${poseText(poseOf(program.workFrame))}],[[0,0,0],[1,0,0,0]]];`,
      ...[...this.speeds.values()].map(
        ({ name, value }) => `LOCAL CONST speeddata ${name} := [${value},${OTHER_SPEEDS}];`,
      ),
    ]
    const opening = [
      // A straight move then stays in the configuration that it starts from.
      ...(moves.length > 0 ? ['ConfL \\Off;'] : []),
      ...(moves.some(({ arc }) => arc) ? ['CirPathMode \\ObjectFrame;'] : []),
      ...(this.override < 1 ? [`VelSet ${program.settings.override}, 5000;`] : []),
    ]
    const routine = (head: string, body: Line[]): Line[] => [
      { text: head },
      ...indented(body),
      { text: 'ENDPROC' },
    ]
    const names = parts.map((_, i) => this.names.claim('seqPart', String(i + 1)))
    const body = parts.length > 1 ? linesOf(names.map((name) => `${name};`)) : parts.flat()
    // Comments stand at the top, where they are read first. A template's statements can only be in a routine.
    const isOwn = program.settings.template?.header === undefined
    const main = [...linesOf([...(isOwn ? [] : header), ...opening]), ...body, ...linesOf(footer)]
    const inside = [
      ...linesOf([...(isOwn ? header : []), ...declarations]),
      ...routine('PROC Main()', main),
      ...(parts.length > 1 ? parts.flatMap((part, i) => routine(`LOCAL PROC ${names[i]}()`, part)) : []),
    ]
    return [
      { name: null, lines: [{ text: `MODULE ${this.name}` }, ...indented(inside), { text: 'ENDMODULE' }] },
    ]
  }

  protected comment(text: string): string[] {
    return [`! ${text}`]
  }

  protected stop(text: string): string[] {
    return [`TPWrite "${text}";`, 'Stop;']
  }

  protected select(tool: ProgramTool): string[] {
    this.tool = toolName(tool)
    return []
  }

  /** Speed data are the tool's, so a joint move is given its time. */
  protected joint({ axes, seconds }: JointInstruction): string[] {
    const speed =
      seconds === null
        ? this.speedOf('careful', CAREFUL_SPEED)
        : `vmax \\T:=${decimal(Math.max(seconds, 1e-3), 3)}`
    return [
      ...this.setting('acceleration', 'PathAccLim FALSE, FALSE;'),
      `MoveAbsJ [[${list(axes)}],${NO_EXTERNAL_AXES}], ${speed}, fine, ${this.tool};`,
    ]
  }

  protected move(move: ToolMove): string[] {
    const { arc, purpose, speed, acceleration, blend, turn } = move
    // VelSet leaves accelerations alone.
    const limit = decimal(Math.max(LEAST_ACCELERATION, (acceleration * this.override ** 2) / 1000), 3)
    const pace = turn ? `vmax \\T:=${decimal(turn.seconds, 3)}` : this.speedOf(purpose, speed)
    const course = arc ? `MoveC ${targetText(arc.via)}, ${targetText(move)}` : `MoveL ${targetText(move)}`
    return [
      ...this.setting('acceleration', `PathAccLim TRUE \\AccMax:=${limit}, TRUE \\DecelMax:=${limit};`),
      `${course}, ${pace}, ${zoneText(blend)}, ${this.tool} \\WObj:=seqWork;`,
    ]
  }

  protected output(signal: Signal, value: boolean | number): string[] {
    if (typeof value === 'number') return [`SetAO ${this.signalOf(signal, 'ao')}, ${decimal(value)};`]
    return [`SetDO ${this.signalOf(signal, 'do')}, ${this.truth(value)};`]
  }

  protected input(signal: Signal, value: boolean): string[] {
    return [`WaitDI ${this.signalOf(signal, 'di')}, ${this.truth(value)};`]
  }

  protected wait(seconds: number): string[] {
    return [`WaitTime ${decimal(seconds, 3)};`]
  }

  protected call(routine: string): string[] {
    return [`${routine};`]
  }

  protected truth(value: boolean): string {
    return value ? '1' : '0'
  }

  /** The controller knows signals by name only. */
  private signalOf(signal: Signal, prefix: string): string {
    return this.names.of(typeof signal === 'number' ? prefix + signal : signal)
  }

  private speedOf(purpose: string, speed: number): string {
    const value = decimal(Number(speed.toPrecision(4)), 6)
    const key = `${purpose} ${value}`
    if (!this.speeds.has(key)) this.speeds.set(key, { name: this.names.claim(`${purpose}Speed`), value })
    return this.speeds.get(key)!.name
  }
}
