import { Ramp } from '../cell/timing/ramp'
import type { Instruction, ToolMove } from './program'

const topOf = ({ speed, acceleration, arc }: ToolMove): number =>
  Math.min(speed, Math.sqrt(acceleration * (arc?.radius ?? Infinity)))

/** The seconds of each of some moves in a row, looking ahead as a controller does. */
export function durationsOf(moves: ToolMove[]): number[] {
  const passing = (move: ToolMove, i: number): number =>
    move.blend > 0 && moves[i + 1]
      ? Math.min(topOf(move), topOf(moves[i + 1]), Math.sqrt((move.acceleration * move.blend) / move.bend))
      : 0
  const speeds = [0, ...moves.map(passing)]
  const reach = (from: number, to: number, { acceleration, length }: ToolMove): void => {
    speeds[to] = Math.min(speeds[to], Math.sqrt(speeds[from] ** 2 + 2 * acceleration * length))
  }
  moves.forEach((move, i) => reach(i, i + 1, move))
  for (let i = moves.length - 1; i >= 0; i--) reach(i + 1, i, moves[i])
  return moves.map((move, i) => {
    if (move.turn || move.length === 0) return move.turn?.seconds ?? 0
    return new Ramp(move.length, topOf(move), move.acceleration, speeds[i], speeds[i + 1]).duration
  })
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

/** In seconds. An override slows all moves and no wait. The first move counts as nothing, as its start is not known. */
export function durationOf(instructions: Instruction[], override: number): number {
  const moving =
    sum(durationsOf(instructions.filter((it) => it.kind === 'move'))) +
    sum(instructions.map((it) => (it.kind === 'joint' ? (it.seconds ?? 0) : 0)))
  const waitOf = (it: Instruction): number =>
    it.kind === 'tool' ? it.seconds : it.kind === 'action' && 'wait' in it.action ? it.action.wait : 0
  return (100 * moving) / override + sum(instructions.map(waitOf))
}
