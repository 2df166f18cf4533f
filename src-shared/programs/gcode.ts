import type { Instruction, Program } from './program'
import { decimal, fileOf } from './text'

/** Some controllers read a number without a point in thousandths. */
const word = (letter: string, value: number): string =>
  `${letter}${decimal(value).replace(/^-?\d+$/, '$&.0')}`

export function writeGcode({ header, instructions, settings: { workSpeed, spindle } }: Program): string {
  const stop = spindle > 0 ? ['M5'] : []
  /** At the start and after a tool change, the tool is at an unknown place and the spindle stands still. */
  let fresh = true
  const linesOf = (instruction: Instruction): string[] => {
    if (instruction.kind === 'comment') return [`(${instruction.text})`]
    if (instruction.kind === 'tool') {
      fresh = true
      return [...stop, `T${instruction.number} M6`, `G43 H${instruction.number}`]
    }
    if (instruction.kind === 'joint') throw new Error('Joint moves are refused before G-code is written.')
    const [x, y, z] = instruction.pose.origin.map((value, axis) => word('XYZ'[axis], value))
    const prepare = fresh ? [`G0 ${z}`, ...(spindle > 0 ? [`S${spindle} M3`] : [])] : []
    fresh = false
    return [...prepare, `${instruction.kind === 'work' ? 'G1' : 'G0'} ${x} ${y} ${z}`]
  }
  return fileOf([
    ...header.map((line) => `(${line})`),
    'G21 G90 G17 G94',
    word('F', workSpeed * 60),
    ...instructions.flatMap(linesOf),
    ...stop,
    'M30',
  ])
}
