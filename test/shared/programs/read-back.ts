import { fromQuaternion, fromRotationVector, poseOf } from '@shared/robot/orientation'
import { degrees, type Pose } from '@shared/robot/pose'

/** A move in millimetres, degrees and seconds, whatever its language. */
export interface Move {
  joints?: number[]
  pose?: Pose
  speed?: number
}

const N = String.raw`-?\d+(?:\.\d+)?`
const LIST = `${N}(?:,${N})*`
const EXTERNAL = String.raw`\[9E9,9E9,9E9,9E9,9E9,9E9\]`
const FRAME = String.raw`\{X (${N}),Y (${N}),Z (${N}),A (${N}),B (${N}),C (${N})\}`
const TEXT = `[\\w .,'/+-]*`

const numbers = (list: string) => list.split(',').map(Number)
const at = (pose: Pose, [x, y, z]: number[]): Pose => ({ ...pose, origin: [x, y, z] })

type Rule = [pattern: string, act?: (...groups: string[]) => void]

/** A strict reader: any line that no rule covers is an error, so no name can have become a command. */
function interpret(text: string, rules: Rule[]) {
  const compiled = rules.map(([pattern, act]) => ({ pattern: new RegExp(`^ *${pattern}$`), act }))
  for (const line of text.split('\n').filter(Boolean)) {
    const rule = compiled.find(({ pattern }) => pattern.test(line))
    if (!rule) throw new Error(`Not a line of this language: ${line}`)
    rule.act?.(...rule.pattern.exec(line)!.slice(1))
  }
}

export function readBack(extension: string, text: string) {
  const moves: Move[] = []
  /** The number of moves before each tool change. */
  const toolChanges: number[] = []
  const changeTool = () => toolChanges.push(moves.length)
  const speeds: Record<string, number> = {}
  const r = String.raw
  const rules: Record<string, Rule[]> = {
    script: [
      [r`(def seq_\w*\(\):|end|# ${TEXT}|set_tcp\(p\[${LIST}\]\))`],
      [r`popup\("Fit tool \d+", "Tool change", blocking=True\)`, changeTool],
      [
        r`movej\(\[(${LIST})\], a=${N}, v=${N}, r=0\)`,
        (q) => moves.push({ joints: numbers(q).map(degrees) }),
      ],
      [
        r`movel\(p\[(${LIST})\], a=${N}, v=(${N}), r=0\)`,
        (p, v) =>
          moves.push({
            pose: at(
              fromRotationVector(numbers(p).slice(3)),
              numbers(p).map((m) => 1000 * m),
            ),
            speed: 1000 * +v,
          }),
      ],
    ],
    mod: [
      [r`(MODULE seq_\w*|ENDMODULE|PROC Main\(\)|ENDPROC|! ${TEXT}|ConfL \\Off;|TPWrite "Fit tool \d+";)`],
      [r`LOCAL PERS (tooldata seqTool|wobjdata seqWork) := \[[\w.,"[\]-]+\];`],
      [r`LOCAL CONST speeddata (\w+) := \[(${N}),${LIST}\];`, (name, speed) => (speeds[name] = +speed)],
      ['Stop;', changeTool],
      [
        r`MoveAbsJ \[\[(${LIST})\],${EXTERNAL}\], travelSpeed, fine, seqTool;`,
        (q) => moves.push({ joints: numbers(q) }),
      ],
      [
        r`MoveL \[\[(${LIST})\],\[(${LIST})\],\[0,0,0,0\],${EXTERNAL}\], (\w+), fine, seqTool \\WObj:=seqWork;`,
        (p, q, speed) =>
          moves.push({ pose: at(fromQuaternion(numbers(q)), numbers(p)), speed: speeds[speed] }),
      ],
    ],
    src: [
      [r`(DEF [A-Za-z]\w{0,23}\(\)|END|; ${TEXT}|BAS\(#\w+,\d+\)|\$(TOOL|BASE) = ${FRAME}|PTP \$AXIS_ACT)`],
      [r`\$VEL\.CP = (${N})`, (speed) => (speeds.path = 1000 * +speed)],
      ['HALT', changeTool],
      [
        r`PTP \{${[1, 2, 3, 4, 5, 6].map((i) => `A${i} (${N})`).join(',')}\}`,
        (...q) => moves.push({ joints: q.map(Number) }),
      ],
      [
        `LIN ${FRAME}`,
        (x, y, z, a, b, c) =>
          moves.push({ pose: poseOf([x, y, z, c, b, a].map(Number)), speed: speeds.path }),
      ],
    ],
    nc: [
      [r`(\((?!MSG)${TEXT}\)|G21 G90 G17 G94|G0 Z${N}|G43 H\d+|S\d+ M3|M5|M30)`],
      [`F(${N})`, (feed) => (speeds.feed = +feed / 60)],
      [r`T\d+ M6`, changeTool],
      [
        `G([01]) X(${N}) Y(${N}) Z(${N})`,
        (g, ...p) => moves.push({ pose: poseOf(p.map(Number)), speed: +g ? speeds.feed : Infinity }),
      ],
    ],
  }
  interpret(text, rules[extension])
  return { moves, toolChanges }
}
