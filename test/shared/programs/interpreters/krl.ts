import { poseOf } from '@shared/robot/orientation'
import { compose, IDENTITY } from '@shared/robot/pose'
import { interpreter, N, routinesOf, TEXT, type Run } from './steps'

const r = String.raw
const FRAME = r`\{(X ${N},Y ${N},Z ${N},A ${N},B ${N},C ${N})\}`

function frameOf(text: string) {
  const [x, y, z, a, b, c] = text.split(',').map((word) => Number(word.slice(2)))
  return poseOf([x, y, z, c, b, a])
}

export function runKrl(text: string): Run {
  const run: Run = { steps: [], override: 1, loads: [] }
  const { steps } = run
  const { routines, rest } = routinesOf(text, /^DEF ([A-Za-z]\w{0,23})\(\)\n([^]*?)\nEND$/gm)
  interpreter([])(rest)
  const frames = { TOOL: IDENTITY, BASE: IDENTITY }
  const set: Record<string, number> = {}
  let [message, hasMoved] = ['', false]
  const move = (to: string, approximates?: string, via?: string) => {
    if (!hasMoved) throw new Error('The first move must be PTP.')
    steps.push({
      ...{
        kind: 'move',
        to: compose(frames.BASE, frameOf(to)),
        via: via ? compose(frames.BASE, frameOf(via)) : undefined,
        tool: frames.TOOL,
      },
      ...{
        speed: 1000 * set['VEL.CP'],
        acceleration: 1000 * set['ACC.CP'],
        turnSpeed: set['VEL.ORI1'],
        blend: approximates ? set['APO.CDIS'] : 0,
      },
    })
  }
  const interpret = interpreter([
    [
      r`(; ${TEXT}|BAS\(#INITMOV,0\)|WAIT SEC 0|\$CIRC_TYPE = #BASE|\$TOOL = \$NULLFRAME|\$LOAD\.CM = ${FRAME})`,
    ],
    [r`PTP \$AXIS_ACT`, () => (hasMoved = true)],
    [r`BAS\(#VEL_PTP,(\d+)\)`, (percent) => (set.joints = +percent / 100)],
    [r`\$OV_PRO = (\d+)`, (percent) => (run.override = +percent / 100)],
    [r`\$LOAD\.M = (${N})`, (mass) => run.loads.push(+mass)],
    [r`\$(TOOL|BASE) = ${FRAME}`, (name, frame) => (frames[name] = frameOf(frame))],
    [r`\$(VEL\.(?:CP|ORI[12])|ACC\.CP|APO\.CDIS) = (${N})`, (name, value) => (set[name] = +value)],
    [r`MsgNotify\("(${TEXT})", "Seqwright"\)`, (text) => (message = text)],
    ['HALT', () => steps.push({ kind: 'stop', text: message })],
    [
      r`PTP \{${[1, 2, 3, 4, 5, 6].map((i) => `A${i} (${N})`).join(',')}\}`,
      (...q) => {
        hasMoved = true
        steps.push({ kind: 'joint', axes: q.map(Number), share: set.joints })
      },
    ],
    [`LIN ${FRAME}( C_DIS)?`, move],
    [`CIRC ${FRAME},${FRAME}( C_DIS)?`, (via, to, approximates) => move(to, approximates, via)],
    [
      r`(?:\$OUT\[([1-9]\d*)\]|([A-Za-z]\w*)) = (TRUE|FALSE)`,
      (n, name, value) => steps.push({ kind: 'signal', text: `output ${n ?? name} ${value === 'TRUE'}` }),
    ],
    [
      r`\$ANOUT\[([1-9]\d*)\] = (${N})`,
      (n, value) => steps.push({ kind: 'signal', text: `output ${n} ${value}` }),
    ],
    [
      r`WAIT FOR \$IN\[([1-9]\d*)\] == (TRUE|FALSE)`,
      (n, value) => steps.push({ kind: 'signal', text: `input ${n} ${value === 'TRUE'}` }),
    ],
    [`WAIT SEC (${N})`, (seconds) => steps.push({ kind: 'wait', seconds: +seconds })],
    [
      r`([A-Za-z]\w{0,23})\(\)`,
      (name) =>
        routines.has(name)
          ? interpret(routines.get(name)!)
          : steps.push({ kind: 'signal', text: `call ${name}` }),
    ],
  ])
  interpret([...routines.values()][0])
  return run
}
