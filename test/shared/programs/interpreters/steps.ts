import type { Pose } from '@shared/robot/pose'

/** What a program does, in millimetres, degrees and seconds, whatever its language. Poses are in the controller's base. */
export type Step =
  | { kind: 'joint'; axes: number[]; speed?: number; acceleration?: number; share?: number; seconds?: number }
  | Move
  | { kind: 'signal'; text: string }
  | { kind: 'wait'; seconds: number }
  | { kind: 'stop'; text: string }

export interface Move {
  kind: 'move'
  /** A FANUC position gives axes in place of a pose. */
  to: Pose | number[]
  via?: Pose | number[]
  tool: Pose
  /** Infinity for a rapid move of G-code. */
  speed: number
  /** Undefined where the language cannot say. */
  acceleration?: number
  blend: number
  seconds?: number
  turnSpeed?: number
}

export interface Run {
  steps: Step[]
  /** The share by which the controller slows all moves. */
  override: number
  /** In kg, as each was set. */
  loads: number[]
}

export const N = String.raw`-?\d+(?:\.\d+)?`
export const LIST = `${N}(?:, ?${N})*`
/** All that may stand in a comment or a message. */
export const TEXT = `[\\w .,'/+-]*`

export const numbers = (list: string) => list.split(',').map(Number)
export const at = (pose: Pose, [x, y, z]: number[]): Pose => ({ ...pose, origin: [x, y, z] })

export type Rule = [pattern: string, act?: (...groups: string[]) => unknown]

/** A strict reader: any line that no rule covers is an error, so no name can have become a command. */
export function interpreter(rules: Rule[]): (lines: string[]) => void {
  const compiled = rules.map(([pattern, act]) => ({ pattern: new RegExp(`^\\s*${pattern}$`), act }))
  return (lines) => {
    for (const line of lines.filter((line) => line.trim() !== '')) {
      const rule = compiled.find(({ pattern }) => pattern.test(line))
      if (!rule) throw new Error(`Not a line of this language: ${line}`)
      rule.act?.(...rule.pattern.exec(line)!.slice(1))
    }
  }
}

/** Takes the routines that a pattern finds out of a text. It gives each one's name and body. */
export function routinesOf(text: string, pattern: RegExp) {
  const routines = new Map<string, string[]>()
  const rest = text.replace(pattern, (_, name, body) => {
    if (routines.has(name.toLowerCase())) throw new Error(`There are two routines ${name}.`)
    routines.set(name.toLowerCase(), body.split('\n'))
    return ''
  })
  return { routines, rest: rest.split('\n') }
}
