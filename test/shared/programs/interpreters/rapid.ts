import { fromQuaternion } from '@shared/robot/orientation'
import { compose, IDENTITY, type Pose } from '@shared/robot/pose'
import { at, interpreter, LIST, N, numbers, routinesOf, TEXT, type Run } from './steps'

const r = String.raw
const EXTERNAL = r`\[9E9,9E9,9E9,9E9,9E9,9E9\]`
const POSE = r`\[(${LIST})\],\[(${LIST})\]`
const TARGET = r`\[${POSE},\[${LIST}\],${EXTERNAL}\]`
const SPEED = r`(\w+)(?: \\T:=(${N}))?`
const MANNER = r`${SPEED}, (?:fine|\[FALSE,(${LIST})\]), (\w+) \\WObj:=seqWork;`

const poseOf = (position: string, quaternion: string) =>
  at(fromQuaternion(numbers(quaternion)), numbers(position))

export function runRapid(text: string): Run {
  const run: Run = { steps: [], override: 1, loads: [] }
  const { steps } = run
  const [, inside] = /^MODULE seq_\w*\n([^]*)\nENDMODULE\n$/.exec(text)!
  const { routines, rest } = routinesOf(
    inside,
    /^ {2}(?:LOCAL )?PROC (\w{1,32})\(\)\n([^]*?)\n {2}ENDPROC$/gm,
  )
  const speeds = new Map([['vmax', 5000]])
  const tools = new Map<string, Pose>()
  let [work, acceleration, holdsOrientation] = [IDENTITY, undefined as number | undefined, false]
  const declared = <T>(known: Map<string, T>, name: string): T => {
    if (!known.has(name)) throw new Error(`${name} is not declared.`)
    return known.get(name)!
  }
  const move = (via: Pose | undefined, position, quaternion, speed, seconds, zone, tool) => {
    if (via && !holdsOrientation) throw new Error('The tool would turn with the circle.')
    steps.push({
      ...{
        kind: 'move',
        via: via && compose(work, via),
        to: compose(work, poseOf(position, quaternion)),
        tool: declared(tools, tool),
      },
      ...{ speed: declared(speeds, speed), seconds: seconds && +seconds, blend: zone ? numbers(zone)[0] : 0 },
      // An override does not slow accelerations, and the machine takes it to.
      acceleration: acceleration && acceleration / run.override ** 2,
    })
  }
  interpreter([
    [`! ${TEXT}`],
    [
      r`LOCAL PERS tooldata (\w+) := \[TRUE,\[${POSE}\],\[(${N}),\[${LIST}\],\[1,0,0,0\],0,0,0\]\];`,
      (name, p, q, mass) => tools.set(name, poseOf(p, q)) && run.loads.push(+mass),
    ],
    [
      r`LOCAL PERS wobjdata seqWork := \[FALSE,TRUE,"",\[${POSE}\],\[\[0,0,0\],\[1,0,0,0\]\]\];`,
      (p, q) => (work = poseOf(p, q)),
    ],
    [r`LOCAL CONST speeddata (\w+) := \[(${N}),${LIST}\];`, (name, speed) => speeds.set(name, +speed)],
  ])(rest)
  let message = ''
  const interpret = interpreter([
    [r`(! ${TEXT}|ConfL \\Off;)`],
    [r`CirPathMode \\ObjectFrame;`, () => (holdsOrientation = true)],
    [r`VelSet (\d+), 5000;`, (percent) => (run.override = +percent / 100)],
    ['PathAccLim FALSE, FALSE;', () => (acceleration = undefined)],
    [r`PathAccLim TRUE \\AccMax:=(${N}), TRUE \\DecelMax:=\1;`, (limit) => (acceleration = 1000 * +limit)],
    [`TPWrite "(${TEXT})";`, (text) => (message = text)],
    ['Stop;', () => steps.push({ kind: 'stop', text: message })],
    [
      r`MoveAbsJ \[\[(${LIST})\],${EXTERNAL}\], ${SPEED}, fine, (\w+);`,
      (q, speed, seconds, tool) =>
        declared(speeds, speed) &&
        declared(tools, tool) &&
        steps.push({ kind: 'joint', axes: numbers(q), seconds: +seconds }),
    ],
    [`MoveL ${TARGET}, ${MANNER}`, (...groups) => move(undefined, ...(groups as [0, 0, 0, 0, 0, 0]))],
    [
      `MoveC ${TARGET}, ${TARGET}, ${MANNER}`,
      (p, q, ...groups) => move(poseOf(p, q), ...(groups as [0, 0, 0, 0, 0, 0])),
    ],
    [
      r`SetDO (?:do(?=\d))?(\w+), ([01]);`,
      (n, value) => steps.push({ kind: 'signal', text: `output ${n} ${value === '1'}` }),
    ],
    [r`SetAO ao(\d+), (${N});`, (n, value) => steps.push({ kind: 'signal', text: `output ${n} ${value}` })],
    [
      r`WaitDI di(\d+), ([01]);`,
      (n, value) => steps.push({ kind: 'signal', text: `input ${n} ${value === '1'}` }),
    ],
    [`WaitTime (${N});`, (seconds) => steps.push({ kind: 'wait', seconds: +seconds })],
    [
      r`([A-Za-z]\w{0,31});`,
      (name) =>
        routines.has(name.toLowerCase())
          ? interpret(routines.get(name.toLowerCase())!)
          : steps.push({ kind: 'signal', text: `call ${name}` }),
    ],
  ])
  interpret(routines.get('main')!)
  return run
}
