import { poseOf, quaternionOf } from '../robot/orientation'
import type { Pose } from '../robot/pose'
import { isLinear, type Instruction, type Program } from './program'
import { decimal, fileOf, identifier, list } from './text'

const NO_EXTERNAL_AXES = '[9E9,9E9,9E9,9E9,9E9,9E9]'

const poseText = (pose: Pose): string => `[${list(pose.origin)}],[${list(quaternionOf(pose), 8)}]`

/** Tool speed in mm/s, reorientation in °/s, and ABB's usual values for external axes. */
const speedData = (name: string, tool: number, turn: number): string =>
  `LOCAL CONST speeddata ${name} := [${decimal(tool)},${decimal(turn)},5000,1000];`

function lineOf(instruction: Instruction): string {
  switch (instruction.kind) {
    case 'comment':
      return `! ${instruction.text}`
    case 'tool':
      return `TPWrite "Fit tool ${instruction.number}";\n    Stop;`
    case 'joint':
      return `MoveAbsJ [[${list(instruction.joints)}],${NO_EXTERNAL_AXES}], travelSpeed, fine, seqTool;`
    default: {
      const target = `[${poseText(instruction.pose)},[0,0,0,0],${NO_EXTERNAL_AXES}]`
      return `MoveL ${target}, ${instruction.kind}Speed, fine, seqTool \\WObj:=seqWork;`
    }
  }
}

export function writeRapid(program: Program): string {
  const { name, header, instructions, toolFrame, workFrame, turnSpeed, settings } = program
  const declarations = [
    ...header.map((line) => `! ${line}`),
    '! The load of seqTool is a nominal 1 kg. Enter the real one.',
    `LOCAL PERS tooldata seqTool := [TRUE,[${poseText(poseOf(toolFrame))}],[1,[0,0,1],[1,0,0,0],0,0,0]];`,
    `LOCAL PERS wobjdata seqWork := [FALSE,TRUE,"",[${poseText(poseOf(workFrame))}],[[0,0,0],[1,0,0,0]]];`,
    speedData('travelSpeed', settings.travelSpeed, turnSpeed),
    speedData('workSpeed', settings.workSpeed, turnSpeed),
  ]
  // A straight move stays in the configuration that it starts from, whatever its target states.
  const body = [...(instructions.some(isLinear) ? ['ConfL \\Off;'] : []), ...instructions.map(lineOf)]
  return fileOf([
    `MODULE ${identifier(name)}`,
    ...declarations.map((line) => `  ${line}`),
    '',
    '  PROC Main()',
    ...body.map((line) => `    ${line}`),
    '  ENDPROC',
    'ENDMODULE',
  ])
}
