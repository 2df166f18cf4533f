import { poseOf, rotationVectorOf } from '../robot/orientation'
import { compose, radians, type Pose } from '../robot/pose'
import { isLinear, type Instruction, type Program } from './program'
import { decimal, fileOf, identifier, list } from './text'

/** The controller's own defaults, in rad/s² and m/s². */
const JOINT_ACCELERATION = 1.4
const TOOL_ACCELERATION = 1.2

/** Metres and a rotation vector. Without the p, the numbers would be read as joint angles. */
const poseText = (pose: Pose): string =>
  `p[${list([...pose.origin.map((length) => length / 1000), ...rotationVectorOf(pose)], 7)}]`

export function writeUrScript(program: Program): string {
  const { name, header, instructions, toolFrame, workFrame, turnSpeed, settings } = program
  const work = poseOf(workFrame)
  const jointSpeed = decimal(radians(turnSpeed))
  const lineOf = (instruction: Instruction): string => {
    switch (instruction.kind) {
      case 'comment':
        return `# ${instruction.text}`
      case 'tool':
        return `popup("Fit tool ${instruction.number}", "Tool change", blocking=True)`
      case 'joint':
        return `movej([${list(instruction.joints.map(radians), 7)}], a=${JOINT_ACCELERATION}, v=${jointSpeed}, r=0)`
      default: {
        const speed = decimal(settings[`${instruction.kind}Speed`] / 1000, 5)
        return `movel(${poseText(compose(work, instruction.pose))}, a=${TOOL_ACCELERATION}, v=${speed}, r=0)`
      }
    }
  }
  // A controller takes a program from its first line, so the header stands inside.
  const body = [
    ...header.map((line) => `# ${line}`),
    ...(instructions.some(isLinear) ? [`set_tcp(${poseText(poseOf(toolFrame))})`] : []),
    ...instructions.map(lineOf),
  ]
  return fileOf([`def ${identifier(name)}():`, ...body.map((line) => `  ${line}`), 'end'])
}
