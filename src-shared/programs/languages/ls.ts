import { InputError } from '../../input/diagnostic'
import { xyzwprOf, type Xyzwpr } from '../../robot/orientation'
import { spelt } from '../names'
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
import { decimal } from '../text'
import { Language, linesOf, percentOf, wordsOf, type Signal } from './language'

/** The controller keeps the names of devices for itself. */
const SPELLING = {
  longest: 36,
  upperCase: true,
  reserved: wordsOf(
    'con prn aux nul com1 com2 com3 com4 com5 com6 com7 com8 com9 lpt1 lpt2 lpt3 lpt4 lpt5 lpt6 lpt7 lpt8 lpt9',
  ),
}
const LONGEST = { remark: 32, message: 24 }
const MOST_TOOLS = 10
/** Frames can be set only through a position register. */
const REGISTER = 90
/** CNT is no distance. At CNT100, a move is taken to blend over what it travels in so many seconds. */
const FULL_BLEND = 0.1
/** In °/s and mm/s. */
const MOST_SPEEDS = { turning: 500, moving: 2000 }

/** Stands for a position in a line, until each file numbers its own. */
const PLACE = /P\[#(\d+)\]/g

export const lsName = (name: string): string => spelt(name, SPELLING)

const wrapped = (text: string, width: number): string[] =>
  text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, 'g')) ?? []

function frameLines(frame: Xyzwpr, target: string): string[] {
  const values = frame.map(
    (value, i) => `PR[${REGISTER},${i + 1}]=${decimal(value, 3).replace(/^-.*/, '($&)')}`,
  )
  return [`PR[${REGISTER}]=LPOS`, ...values, `${target}=PR[${REGISTER}]`]
}

/** Speeds are whole numbers, so a slow one is given in the smaller unit. */
function speedText({ speed, turn }: ToolMove): string {
  const whole = (value: number, most: number): number => Math.max(1, Math.min(most, Math.round(value)))
  if (turn) return `${whole(turn.degrees / turn.seconds, MOST_SPEEDS.turning)}deg/sec`
  if (Math.abs(Math.round(speed) / speed - 1) > 0.02) return `${whole(6 * speed, Infinity)}cm/min`
  return `${whole(speed, MOST_SPEEDS.moving)}mm/sec`
}

/** Controllers differ in what a CONFIG means, so positions are joints wherever those are known. */
export class Ls extends Language {
  private readonly name = this.names.claim(this.program.name)
  private readonly frame = this.program.workFrame.some((value) => value !== 0) ? 1 : 0
  private readonly positions: string[][] = []
  private slot = 1

  constructor(program: Program, warn: Warn) {
    super(program, warn, SPELLING)
    if (this.name !== program.name.toUpperCase())
      warn(`FANUC wants the file named as its program: rename it to ${this.name}.ls.`)
    if (toolsOf(program).some(({ slot }) => slot > MOST_TOOLS))
      throw new InputError(`A FANUC controller has ${MOST_TOOLS} tool frames, and the cell uses more.`, {
        hint: 'Split the work between cells.',
      })
  }

  protected assemble(header: string[], parts: Line[][], footer: string[]): ProgramFile[] {
    const { program, frame } = this
    const tools = toolsOf(program)
    const frames = [...tools.map(({ slot }) => `UTOOL[${slot}]`), ...(frame ? ['UFRAME[1]'] : [])]
    this.warn(`The program overwrites PR[${REGISTER}] and ${frames.join(', ')} on the controller.`)
    const opening = [
      ...(this.override < 1 ? [`OVERRIDE=${program.settings.override}%`] : []),
      ...tools.flatMap((tool) => frameLines(tool.frame, `UTOOL[${tool.slot}]`)),
      ...(frame ? frameLines(program.workFrame, 'UFRAME[1]') : []),
      `UFRAME_NUM=${frame}`,
    ]
    const names = parts.map((_, i) => this.names.claim(this.name, `_${i + 1}`))
    const body = parts.length > 1 ? linesOf(names.map((name) => `CALL ${name}`)) : parts.flat()
    return [
      {
        name: null,
        lines: this.listing(this.name, [...linesOf([...header, ...opening]), ...body, ...linesOf(footer)]),
      },
      ...(parts.length > 1
        ? parts.map((part, i) => ({ name: names[i], lines: this.listing(names[i], part) }))
        : []),
    ]
  }

  protected comment(text: string): string[] {
    return wrapped(text, LONGEST.remark).map((line) => `!${line}`)
  }

  protected stop(text: string): string[] {
    return [...wrapped(text, LONGEST.message).map((line) => `MESSAGE[${line}]`), 'PAUSE']
  }

  /** A load is a schedule that is entered on the pendant, so it is selected only if the cell gives its mass. */
  protected select({ slot, mass }: ProgramTool): string[] {
    this.slot = slot
    const load =
      mass === undefined
        ? []
        : [...this.comment(`PAYLOAD ${slot} must be ${decimal(mass, 2)} kg`), `PAYLOAD[${slot}]`]
    return [...this.setting('tool', `UTOOL_NUM=${slot}`), ...load]
  }

  protected joint({ axes, share }: JointInstruction): string[] {
    return [`J ${this.place({ axes })} ${percentOf(share)}% FINE`]
  }

  protected move(move: ToolMove): string[] {
    const { arc, blend, room = blend, speed } = move
    const ending =
      blend === 0 ? 'FINE' : `CNT${Math.min(100, Math.floor((100 * room) / (speed * FULL_BLEND)))}`
    const course = arc ? `C ${this.place(arc.via)}\n${this.place(move)}` : `L ${this.place(move)}`
    return [`${course} ${speedText(move)} ${ending}`]
  }

  protected output(signal: Signal, value: boolean | number): string[] {
    const number = this.numberOf(signal, 1, 9999)
    return [
      typeof value === 'number'
        ? `AO[${number}]=${decimal(value).replace(/^-.*/, '($&)')}`
        : `DO[${number}]=${this.truth(value)}`,
    ]
  }

  protected input(signal: Signal, value: boolean): string[] {
    return [`WAIT DI[${this.numberOf(signal, 1, 9999)}]=${this.truth(value)}`]
  }

  protected wait(seconds: number): string[] {
    return [`WAIT ${seconds.toFixed(2)}(sec)`]
  }

  protected call(routine: string): string[] {
    return [`CALL ${routine}`]
  }

  protected truth(value: boolean): string {
    return value ? 'ON' : 'OFF'
  }

  private place({ pose, axes }: Partial<Target>): string {
    const frames = `\tUF : ${this.frame}, UT : ${this.slot},`
    const names = axes ? axes.map((_, i) => `J${i + 1}=`) : [...'XYZWPR'].map((name) => `${name} =`)
    const words = (axes ?? xyzwprOf(pose!)).map(
      (value, i) =>
        `\t${names[i]}${(Math.abs(value) < 5e-4 ? 0 : value).toFixed(3).padStart(10)} ${axes || i > 2 ? 'deg' : ' mm'}`,
    )
    const rows = [`${words.slice(0, 3).join(',')},`, words.slice(3).join(',')]
    return `P[#${this.positions.push([axes ? frames : `${frames}\t\tCONFIG : 'N U T, 0, 0, 0',`, ...rows]) - 1}]`
  }

  private listing(name: string, body: Line[]): Line[] {
    const used: string[][] = []
    const numbered = body.flatMap(({ text, at }, i) => {
      const placed = text.replace(
        PLACE,
        (_, place: string) => `P[${used.push(this.positions[Number(place)])}]`,
      )
      // Moves follow their number at once, and an arc's end has a line without one.
      const [first, second] = `${/^[JLC] /.test(placed) ? '' : '  '}${placed.replace(/\s*;$/, '')} ;`.split(
        '\n',
      )
      return [`${String(i + 1).padStart(4)}:${first}`, ...(second ? [`    :  ${second}`] : [])].map(
        (text) => ({ text, at }),
      )
    })
    const attributes = [
      ...[
        'OWNER\t\t= MNEDITOR;',
        'COMMENT\t\t= "Seqwright";',
        `LINE_COUNT\t= ${body.length};`,
        'PROTECT\t\t= READ_WRITE;',
      ],
      ...[
        'TCD:  STACK_SIZE\t= 0,',
        '      TASK_PRIORITY\t= 50,',
        '      TIME_SLICE\t= 0,',
        '      BUSY_LAMP_OFF\t= 0,',
      ],
      ...[
        '      ABORT_REQUEST\t= 0,',
        '      PAUSE_REQUEST\t= 0;',
        'DEFAULT_GROUP\t= 1,*,*,*,*;',
        'CONTROL_CODE\t= 00000000 00000000;',
      ],
    ]
    const positions = used.flatMap((rows, i) => [`P[${i + 1}]{`, '   GP1:', ...rows, '};'])
    return [
      ...linesOf([`/PROG  ${name}`, '/ATTR', ...attributes, '/MN']),
      ...numbered,
      ...linesOf(['/POS', ...positions, '/END']),
    ]
  }
}
