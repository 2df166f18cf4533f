import { poseOf } from '@shared/robot/orientation'
import { compose, IDENTITY, type Pose } from '@shared/robot/pose'
import { interpreter, N, type Run } from './steps'

const r = String.raw
const NAME = r`[A-Z][A-Z0-9_]{0,35}`
const PLAIN = r`[\w .,'/+-]`
const MANNER = r`(\d+)(mm/sec|cm/min|deg/sec) (?:FINE|CNT(\d{1,3}))`
/** At CNT100, the blend is taken to begin this many seconds before its corner. */
const FULL_BLEND = 0.1

function read(text: string) {
  const [, name, attributes, body, places] = new RegExp(
    r`^/PROG +(${NAME})\n/ATTR\n([^]*)/MN\n([^]*)/POS\n([^]*)/END\n$`,
  ).exec(text)!
  const lines = body
    .replaceAll('\n    :  ', ' ')
    .trimEnd()
    .split('\n')
    .map((line, i) => new RegExp(`^ *${i + 1}: *(.*) ;$`).exec(line)![1])
  if (!attributes.includes(`LINE_COUNT\t= ${lines.length};`)) throw new Error('The line count is wrong.')
  const positions = new Map(
    [...places.matchAll(/P\[(\d+)\]\{\n +GP1:\n\tUF : (\d+), UT : (\d+),(.*)\n([^}]*)\};/g)].map(
      ([, number, frame, tool, config, values]) => [
        number,
        {
          frame,
          tool,
          isPose: config.includes('CONFIG'),
          values: [...values.matchAll(/= *(-?[\d.]+) +(?:deg|mm)/g)].map(([, value]) => +value),
        },
      ],
    ),
  )
  return { name, lines, positions }
}

/** The first text is the program that is started. */
export function runLs(...texts: string[]): Run {
  const run: Run = { steps: [], override: 1, loads: [] }
  const { steps } = run
  const programs = new Map(texts.map(read).map((program) => [program.name, program]))
  if (programs.size < texts.length) throw new Error('Two programs have one name.')
  const frames: Record<string, Pose> = { 'UFRAME[0]': IDENTITY }
  const selected: Record<string, string> = {}
  const register: number[] = []
  let message: string[] = []

  function call({ lines, positions }: ReturnType<typeof read>): void {
    const place = (number: string) => {
      const { frame, tool, isPose, values } = positions.get(number)!
      if (frame !== selected.UFRAME || tool !== selected.UTOOL)
        throw new Error(`P[${number}] has frames that are not selected.`)
      return isPose ? compose(frames[`UFRAME[${frame}]`], poseOf(values)) : values
    }
    const move = (via: string | undefined, to: string, value: string, unit: string, cnt?: string) => {
      const speed = { 'mm/sec': +value, 'cm/min': +value / 6 }[unit] ?? Infinity
      steps.push({
        ...{
          kind: 'move',
          via: via ? place(via) : undefined,
          to: place(to),
          tool: frames[`UTOOL[${selected.UTOOL}]`],
          speed,
        },
        ...{
          turnSpeed: unit === 'deg/sec' ? +value : undefined,
          blend: cnt ? Math.max(1e-3, (speed * FULL_BLEND * +cnt) / 100) : 0,
        },
      })
    }
    interpreter([
      [r`!PAYLOAD \d+ must be (${N}) kg`, (mass) => run.loads.push(+mass)],
      [r`(!${PLAIN}{1,32}|PAYLOAD\[\d+\]|PR\[90\]=LPOS)`],
      [r`OVERRIDE=(\d+)%`, (percent) => (run.override = +percent / 100)],
      [
        r`PR\[90,([1-6])\]=(?:([\d.]+)|\((-[\d.]+)\))`,
        (part, positive, negative) => (register[+part - 1] = +(positive ?? negative)),
      ],
      [r`((?:UTOOL|UFRAME)\[\d+\])=PR\[90\]`, (name) => (frames[name] = poseOf(register))],
      [r`(UTOOL|UFRAME)_NUM=(\d+)`, (name, number) => (selected[name] = number)],
      [r`MESSAGE\[(${PLAIN}{1,24})\]`, (text) => message.push(text)],
      ['PAUSE', () => steps.push({ kind: 'stop', text: message.join(' ') }) && (message = [])],
      [
        r`J P\[(\d+)\] (\d+)% FINE`,
        (to, percent) => steps.push({ kind: 'joint', axes: place(to) as number[], share: +percent / 100 }),
      ],
      [r`L P\[(\d+)\] ${MANNER}`, (to, value, unit, cnt) => move(undefined, to, value, unit, cnt)],
      [r`C P\[(\d+)\] P\[(\d+)\] ${MANNER}`, move],
      [
        r`DO\[([1-9]\d*)\]=(ON|OFF)`,
        (n, value) => steps.push({ kind: 'signal', text: `output ${n} ${value === 'ON'}` }),
      ],
      [
        r`AO\[([1-9]\d*)\]=(${N})`,
        (n, value) => steps.push({ kind: 'signal', text: `output ${n} ${value}` }),
      ],
      [
        r`WAIT DI\[([1-9]\d*)\]=(ON|OFF)`,
        (n, value) => steps.push({ kind: 'signal', text: `input ${n} ${value === 'ON'}` }),
      ],
      [r`WAIT (${N})\(sec\)`, (seconds) => steps.push({ kind: 'wait', seconds: +seconds })],
      [
        `CALL (${NAME})`,
        (name) =>
          programs.has(name)
            ? call(programs.get(name)!)
            : steps.push({ kind: 'signal', text: `call ${name.toLowerCase()}` }),
      ],
    ])(lines)
  }
  call([...programs.values()][0])
  return run
}
