import { poseOf, xyzwprOf } from '../../robot/orientation'
import type { Pose } from '../../robot/pose'
import type { JointInstruction, Line, Program, ProgramFile, ProgramTool, ToolMove, Warn } from '../program'
import { decimal, identifier } from '../text'
import { centreOfMass, indented, Language, linesOf, percentOf, wordsOf, type Signal } from './language'

const RESERVED =
  wordsOf(`abs acos and anin anout atan2 axis bas bool brake case cast_from cast_to char circ circ_rel const continue cos
  decl def default defdat deffct delay digin distance do e6axis e6pos else end enddat endfct endfor endif endloop
  endspline endswitch endwhile enum exit exor ext extfct false for frame global goto halt if import in ini int
  interrupt is lin lin_rel loop maximum minimum not off on or out path pos prio ptp ptp_rel public pulse real
  repeat resume return scirc sec signal sin slin spl spline sptp sqrt step struc switch tan then to trigger true
  until wait when while with b_and b_exor b_not b_or c_dis c_ori c_ptp c_spl c_vel`)

/** In °/s: what the controller starts with. */
const USUAL_TURNING = 200

/** The controller wants a program named as its file, so a name that is legal is kept. */
export const krlName = (name: string): string =>
  /^[A-Za-z]\w{0,23}$/.test(name) && !RESERVED.has(name.toLowerCase()) ? name : identifier(name)

function frameText(pose: Pose): string {
  const [x, y, z, c, b, a] = xyzwprOf(pose).map((value) => decimal(value))
  return `{X ${x},Y ${y},Z ${z},A ${a},B ${b},C ${c}}`
}

export class Krl extends Language {
  private readonly name = this.names.claim(krlName(this.program.name))
  private readonly turns = this.program.instructions.some((it) => it.kind === 'move' && it.turn)

  constructor(program: Program, warn: Warn) {
    super(program, warn, { longest: 24, reserved: RESERVED })
    if (this.name !== program.name)
      warn(`KRL wants the file named as its program: rename it to ${this.name}.src.`)
  }

  protected assemble(header: string[], parts: Line[][], footer: string[]): ProgramFile[] {
    const { instructions, workFrame, settings } = this.program
    const first = instructions.find(({ kind }) => kind === 'joint' || kind === 'move')
    const opening = [
      'BAS(#INITMOV,0)',
      ...(this.override < 1 ? [`$OV_PRO = ${settings.override}`] : []),
      `$BASE = ${frameText(poseOf(workFrame))}`,
      ...(instructions.some((it) => it.kind === 'move' && it.arc) ? ['$CIRC_TYPE = #BASE'] : []),
      // The first move of a program must be a joint move.
      ...(first?.kind === 'move' ? ['$TOOL = $NULLFRAME', 'PTP $AXIS_ACT'] : []),
    ]
    const routine = (name: string, body: Line[]): Line[] => [
      { text: `DEF ${name}()` },
      ...indented(body),
      { text: 'END' },
    ]
    const names = parts.map((_, i) => this.names.claim('seq_part', `_${i + 1}`))
    const body = parts.length > 1 ? linesOf(names.map((name) => `${name}()`)) : parts.flat()
    const lines = [
      ...routine(this.name, [...linesOf([...header, ...opening]), ...body, ...linesOf(footer)]),
      ...(parts.length > 1 ? parts.flatMap((part, i) => routine(names[i], part)) : []),
    ]
    return [{ name: null, lines }]
  }

  protected comment(text: string): string[] {
    return [`; ${text}`]
  }

  /** The program runs ahead of the arm, and would show the text early without the wait. */
  protected stop(text: string): string[] {
    return ['WAIT SEC 0', `MsgNotify("${text}", "Seqwright")`, 'HALT']
  }

  protected select(tool: ProgramTool): string[] {
    const [x, y, z] = centreOfMass(tool).map((value) => decimal(value))
    return [
      ...this.setting('tool', `$TOOL = ${frameText(poseOf(tool.frame))}`),
      ...(tool.mass === undefined
        ? []
        : [`$LOAD.M = ${decimal(tool.mass)}`, `$LOAD.CM = {X ${x},Y ${y},Z ${z},A 0,B 0,C 0}`]),
    ]
  }

  protected joint({ axes, share }: JointInstruction): string[] {
    return [
      ...this.setting('joints', `BAS(#VEL_PTP,${percentOf(share)})`),
      `PTP {${axes.map((value, i) => `A${i + 1} ${decimal(value)}`).join(',')}}`,
    ]
  }

  protected move({ pose, arc, speed, acceleration, blend, turn }: ToolMove): string[] {
    const course = arc ? `CIRC ${frameText(arc.via.pose)},${frameText(pose)}` : `LIN ${frameText(pose)}`
    const turning = decimal(turn ? turn.degrees / turn.seconds : USUAL_TURNING, 2)
    return [
      ...this.setting('speed', `$VEL.CP = ${decimal(Number((speed / 1000).toPrecision(4)), 8)}`),
      ...this.setting('acceleration', `$ACC.CP = ${decimal(acceleration / 1000, 3)}`),
      ...(this.turns ? ['ORI1', 'ORI2'] : []).flatMap((part) =>
        this.setting(part, `$VEL.${part} = ${turning}`),
      ),
      ...(blend > 0
        ? [...this.setting('blend', `$APO.CDIS = ${decimal(blend, 3)}`), `${course} C_DIS`]
        : [course]),
    ]
  }

  protected output(signal: Signal, value: boolean | number): string[] {
    if (typeof value === 'number') return [`${this.signalOf(signal, '$ANOUT', 32)} = ${decimal(value)}`]
    return [`${this.signalOf(signal, '$OUT', 8192)} = ${this.truth(value)}`]
  }

  protected input(signal: Signal, value: boolean): string[] {
    return [`WAIT FOR ${this.signalOf(signal, '$IN', 8192)} == ${this.truth(value)}`]
  }

  protected wait(seconds: number): string[] {
    return [`WAIT SEC ${decimal(seconds, 3)}`]
  }

  /** Without the wait, the routine would run while the arm is still on its way. */
  protected call(routine: string): string[] {
    return ['WAIT SEC 0', `${routine}()`]
  }

  protected truth(value: boolean): string {
    return value ? 'TRUE' : 'FALSE'
  }

  private signalOf(signal: Signal, bank: string, most: number): string {
    return typeof signal === 'string' ? this.names.of(signal) : `${bank}[${this.numberOf(signal, 1, most)}]`
  }
}
