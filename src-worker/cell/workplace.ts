import { CELL_DEFAULTS, recipeOf, type SettledRecipe } from '@shared/cell/defaults'
import type { Cell } from '@shared/cell/model'
import type { Scene } from '@shared/cell/scene'
import { formatNumber } from '@shared/display'
import { InputError, quote, type Diagnostic } from '@shared/input/diagnostic'
import type { Joints } from '@shared/robot/arm'
import { kinematicsOf, type Kinematics } from '@shared/robot/kinematics'
import type { Contact, Load } from './collision/contact'
import { World } from './collision/world'
import type { LoadedCell } from './load/load-cell'

/** "forearm against Clamp", or by how little they miss each other. */
export function describeContact({ body, other, distance, clearance }: Contact): string {
  if (distance <= 0.05 || clearance === 0) return `${body} against ${other}`
  const needs = distance < clearance ? 'which needs' : 'with too little to spare over'
  return `${body} ${formatNumber(distance, 2)} mm from ${other}, ${needs} ${formatNumber(clearance)} mm`
}

/** A tool between operations, where it may touch nothing. */
export const travelling = (tool: number, part: number | null = null): Load => ({ tool, part, touches: [] })

/** A cell that is ready for questions: where its arm can go, and what it would hit. */
export class Workplace {
  readonly cell: Cell
  readonly scene: Scene
  readonly kinematics: Kinematics
  readonly world: World
  /** By operation. */
  readonly recipes: SettledRecipe[]
  /** The tool on the arm at home: the first in the list that any operation uses. A round trip ends with it too. */
  readonly firstTool: number
  /** Null if one tool does everything. */
  readonly toolChange: { at: Joints; time: number } | null
  /** What the user should know of a cell that is valid. */
  readonly diagnostics: Diagnostic[] = []

  /** Throws InputError if the arm cannot stand at home, or where it changes tools. */
  constructor({ cell, scene, meshes }: LoadedCell) {
    this.cell = cell
    this.scene = scene
    this.kinematics = kinematicsOf(scene.linkage, scene.limits)
    this.world = new World(scene, meshes)
    this.recipes = cell.operations.map((operation) => recipeOf(cell, operation))
    const used = [...new Set(this.recipes.map(({ tool }) => tool))].sort((a, b) => a - b)
    this.firstTool = used[0] ?? 0
    const { at = scene.home, time = CELL_DEFAULTS.toolChangeTime } = cell.toolChange ?? {}
    this.toolChange = used.length > 1 ? { at, time } : null

    this.requireFree(scene.home, this.firstTool, 'At home', 'robot', 'robot.home')
    for (const tool of this.toolChange ? used : [])
      this.requireFree(at, tool, 'Where tools are changed', 'toolChange', 'toolChange.at')
    this.requirePostures()
    this.listTouching()
  }

  private requireFree(joints: Joints, tool: number, where: string, key: string, setting: string): void {
    const contact = this.world.obstructionAt(joints, travelling(tool))
    if (!contact) return
    const how = contact.distance > 0 ? `is ${formatNumber(contact.distance, 2)} mm from` : 'collides with'
    const room =
      contact.distance > 0 ? `, or lower its clearance of ${formatNumber(contact.clearance)} mm` : ''
    throw new InputError(`${where}, ${quote(contact.body)} ${how} ${quote(contact.other)}.`, {
      hint: `Change ${setting}${contact.self ? '' : `, or move the obstacle${room}`}.`,
      at: { key },
    })
  }

  private requirePostures(): void {
    if (!this.cell.robot.locks?.length || this.kinematics.posture(this.scene.home)) return
    throw new InputError('This arm has no shoulder, elbow and wrist postures to lock.', {
      hint: 'Remove robot.locks, and narrow robot.limits instead.',
      at: { key: 'robot' },
    })
  }

  private listTouching(): void {
    const pairs = this.world.touchingAtHome.map(([a, b]) => `${quote(a)} and ${quote(b)}`)
    if (pairs.length === 0) return
    this.diagnostics.push({
      severity: 'warning',
      message: `These touch at home, so they are never checked against each other: ${pairs.join('; ')}.`,
      hint: 'If they should not touch, choose another home.',
      at: { key: 'robot' },
    })
  }
}
