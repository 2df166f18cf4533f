import { poseOf, xyzwprOf } from '../robot/orientation'
import type { Pose } from '../robot/pose'
import type { Instruction, Program } from './program'
import { decimal, fileOf, identifier } from './text'

const RESERVED = new Set(
  `abs acos and anin anout atan2 axis bas bool brake case cast_from cast_to char circ circ_rel const continue cos
  decl def default defdat deffct delay digin distance do e6axis e6pos else end enddat endfct endfor endif endloop
  endspline endswitch endwhile enum exit exor ext extfct false for frame global goto halt if import in ini int
  interrupt is lin lin_rel loop maximum minimum not off on or out path pos prio ptp ptp_rel public pulse real
  repeat resume return scirc sec signal sin slin spl spline sptp sqrt step struc switch tan then to trigger true
  until wait when while with b_and b_exor b_not b_or c_dis c_ori c_ptp c_spl c_vel`.split(/\s+/),
)

/** The controller wants a program named as its file, so a name that is legal is kept. */
export const krlName = (name: string): string =>
  /^[A-Za-z]\w{0,23}$/.test(name) && !RESERVED.has(name.toLowerCase()) ? name : identifier(name)

function frameText(pose: Pose): string {
  const [x, y, z, c, b, a] = xyzwprOf(pose).map((value) => decimal(value))
  return `{X ${x},Y ${y},Z ${z},A ${a},B ${b},C ${c}}`
}

export function writeKrl({ name, header, instructions, toolFrame, workFrame, settings }: Program): string {
  let speed = 0
  const linesOf = (instruction: Instruction): string[] => {
    switch (instruction.kind) {
      case 'comment':
        return [`; ${instruction.text}`]
      case 'tool':
        return ['HALT']
      case 'joint':
        return [`PTP {${instruction.joints.map((q, i) => `A${i + 1} ${decimal(q)}`).join(',')}}`]
      default: {
        const previous = speed
        speed = settings[`${instruction.kind}Speed`]
        const change = speed === previous ? [] : [`$VEL.CP = ${decimal(speed / 1000, 5)}`]
        return [...change, `LIN ${frameText(instruction.pose)}`]
      }
    }
  }
  const body = [
    ...header.map((line) => `; ${line}`),
    'BAS(#INITMOV,0)',
    `BAS(#VEL_PTP,${settings.jointSpeed})`,
    `$TOOL = ${frameText(poseOf(toolFrame))}`,
    `$BASE = ${frameText(poseOf(workFrame))}`,
    // The first move of a program must be a joint move.
    ...(instructions.some(({ kind }) => kind === 'joint') ? [] : ['PTP $AXIS_ACT']),
    ...instructions.flatMap(linesOf),
  ]
  return fileOf([`DEF ${krlName(name)}()`, ...body.map((line) => `  ${line}`), 'END'])
}
