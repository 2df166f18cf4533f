import type { Action } from '../cell/model'
import type { Joints } from '../robot/arm'
import type { Xyzwpr } from '../robot/orientation'
import type { Pose } from '../robot/pose'
import type { ExportSettings } from './settings'

/** The tool's pose in the work frame, with the controller's axis values there if they are known. */
export interface Target {
  pose: Pose
  axes?: Joints
}

/** All axes in step, from rest to rest. Speed and acceleration are those of the axis that turns furthest. */
export interface JointInstruction {
  kind: 'joint'
  axes: Joints
  speed: number
  acceleration: number
  /** Of the arm's top speed. */
  share: number
  /** Null if it starts from wherever the arm stands. */
  seconds: number | null
}

/** A straight or circular move of the tool, in millimetres and seconds. */
export interface ToolMove extends Target {
  kind: 'move'
  purpose: 'travel' | 'plunge' | 'work'
  /** `via` is about halfway. */
  arc?: { via: Target; centre: readonly number[]; normal: readonly number[]; radius: number }
  /** 0 if it starts from wherever the tool stands. */
  length: number
  speed: number
  acceleration: number
  /** How far before its end the next move may begin, or 0 to stop. */
  blend: number
  /** The longest blend that the tolerance allows there, however short the two moves are. */
  room?: number
  /** The sine of half the angle by which the course turns there. */
  bend: number
  /** Given where the tool turns and hardly moves, so that its speed says nothing. */
  turn?: { degrees: number; seconds: number }
}

/** What a program does, in no language yet. All text but that of actions is already plain. */
export type Instruction = (
  | { kind: 'comment'; text: string }
  /** The operator fits a tool, unless it is `fitted` already, and the controller takes its frame and load. */
  | { kind: 'tool'; tool: ProgramTool; fitted?: boolean; seconds: number }
  /** Waits for the operator. */
  | { kind: 'stop'; text: string }
  | { kind: 'action'; action: Action }
  | JointInstruction
  | ToolMove
) & {
  /** When it begins in a cell's cycle, in seconds. */
  at?: number
}

export interface ProgramTool {
  /** As the operator knows it. */
  number: number
  name: string
  /** Which of the controller's tool frames it uses, from 1. */
  slot: number
  frame: Xyzwpr
  /** In kg. */
  mass?: number
}

export interface Program {
  /** The name of the file, without its extension. Not plain. */
  name: string
  header: string[]
  /** What a template may name. */
  facts: Record<'title' | 'time' | 'override' | 'clearance', string>
  instructions: Instruction[]
  workFrame: Xyzwpr
  settings: ExportSettings
}

/** A line of a program, with the moment of a cell's cycle at which it runs. */
export interface Line {
  text: string
  at?: number
}

export interface ProgramFile {
  /** Without its extension. Null for the file that the user named. */
  name: string | null
  lines: Line[]
}

export type Warn = (message: string, hint?: string) => void

/** Those that a program selects, one for each slot. */
export const toolsOf = ({ instructions }: Program): ProgramTool[] => [
  ...new Map(
    instructions.flatMap((it) => (it.kind === 'tool' ? [[it.tool.slot, it.tool] as const] : [])),
  ).values(),
]
