import { fromRotationVector } from '@shared/robot/orientation'
import { degrees, IDENTITY } from '@shared/robot/pose'
import { at, interpreter, LIST, N, numbers, routinesOf, TEXT, type Run } from './steps'

const r = String.raw
const POSE = r`p\[(${LIST})\]`

const poseOf = (list: string) =>
  at(
    fromRotationVector(numbers(list).slice(3)),
    numbers(list).map((metres) => 1000 * metres),
  )

export function runUrScript(text: string): Run {
  const run: Run = { steps: [], override: 1, loads: [] }
  const { steps } = run
  const [, inside] = /^def seq_\w*\(\):\n([^]*)\nend\n$/.exec(text)!
  const waits = inside.replace(/while (.*):\n +sync\(\)\n +end/g, 'until not $1')
  const { routines, rest } = routinesOf(waits, /^ {2}def (\w+)\(\):\n([^]*?)\n {2}end$/gm)
  let tool = IDENTITY
  const move = (to, a, v, blend, via?) =>
    steps.push({
      kind: 'move',
      to: poseOf(to),
      via: via && poseOf(via),
      tool,
      acceleration: 1000 * a,
      speed: 1000 * v,
      blend: 1000 * blend,
    })
  const interpret = interpreter([
    [`# ${TEXT}`],
    [r`set_tcp\(${POSE}\)`, (pose) => (tool = poseOf(pose))],
    [r`set_payload\((${N}), \[${LIST}\]\)`, (mass) => run.loads.push(+mass)],
    [r`popup\("(${TEXT})", "${TEXT}", blocking=True\)`, (text) => steps.push({ kind: 'stop', text })],
    [
      r`movej\(\[(${LIST})\], a=(${N}), v=(${N}), r=0\)`,
      (q, a, v) =>
        steps.push({
          kind: 'joint',
          axes: numbers(q).map(degrees),
          acceleration: degrees(+a),
          speed: degrees(+v),
        }),
    ],
    [r`movel\(${POSE}, a=(${N}), v=(${N}), r=(${N})\)`, move],
    [
      r`movel\(${POSE}, t=(${N}), r=0\)`,
      (to, t) => steps.push({ kind: 'move', to: poseOf(to), tool, speed: 0, blend: 0, seconds: +t }),
    ],
    [
      r`movec\(${POSE}, ${POSE}, a=(${N}), v=(${N}), r=(${N}), mode=0\)`,
      (via, ...rest) => move(rest[0], rest[1], rest[2], rest[3], via),
    ],
    [
      r`set_standard_digital_out\(([0-7]), (True|False)\)`,
      (n, value) => steps.push({ kind: 'signal', text: `output ${n} ${value === 'True'}` }),
    ],
    [
      r`set_standard_analog_out\(([01]), (${N})\)`,
      (n, value) => steps.push({ kind: 'signal', text: `output ${n} ${value}` }),
    ],
    [
      r`until not get_standard_digital_in\(([0-7])\) != (True|False)`,
      (n, value) => steps.push({ kind: 'signal', text: `input ${n} ${value === 'True'}` }),
    ],
    [r`sleep\((${N})\)`, (seconds) => steps.push({ kind: 'wait', seconds: +seconds })],
    [
      r`([A-Za-z]\w{0,30})\(\)`,
      (name) =>
        routines.has(name)
          ? interpret(routines.get(name)!)
          : steps.push({ kind: 'signal', text: `call ${name}` }),
    ],
  ])
  interpret(rest)
  return run
}
