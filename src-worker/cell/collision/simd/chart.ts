import type { Linkage } from '@shared/robot/linkage'
import { radians } from '@shared/robot/pose'
import type { Pair } from '../pairs'
import { MOVE_MARGIN } from '../sweep'
import { CLEAR, Screen, type Tenancy, type Values } from './screen'

/** Tiles in a turn of the nearer joint and of the farther. A row counts as stray, so it has to be narrow. */
const [COLUMNS, ROWS] = [16, 256]
const [UNKNOWN, FREE, NEAR] = [0, 1, 2]

/** By the names of the pairs. They hold wherever the arm stands, so every world with that arm adds to them. */
const tilesByArm = new WeakMap<Linkage, Map<string, Uint8Array>>()

/**
 * Links that are two joints apart often pass within millimetres at every pose, which makes them the dearest to check.
 * A chart remembers the values of those two joints at which they were certified.
 */
export class Chart {
  private readonly from: Float64Array
  private readonly to: Float64Array
  private readonly stray: Float64Array

  constructor(
    readonly screen: Screen,
    private readonly nearer: number,
    private readonly farther: number,
    private readonly tiles: Uint8Array,
    joints: number,
  ) {
    this.from = new Float64Array(joints)
    this.to = new Float64Array(joints)
    this.stray = new Float64Array(joints)
    this.stray[farther] = 180 / ROWS
  }

  /** Whether the pairs have `MOVE_MARGIN` to spare all along a line. */
  covers(from: Values, to: Values, stray?: Values): boolean {
    const { nearer, farther } = this
    const x = (from[nearer] * COLUMNS) / 360
    const y = (from[farther] * ROWS) / 360
    const dx = (to[nearer] * COLUMNS) / 360 - x
    const dy = (to[farther] * ROWS) / 360 - y
    const wide = stray ? (stray[nearer] * COLUMNS) / 360 : 0
    const high = stray ? (stray[farther] * ROWS) / 360 : 0
    if (!(Math.abs(dx) + wide < 4 * COLUMNS && Math.abs(dy) + high < 4 * ROWS)) return false
    const last = Math.max(x, x + dx) + wide
    for (let column = Math.floor(Math.min(x, x + dx) - wide); column <= last; column++) {
      const enters = dx === 0 ? y : y + dy * Math.min(1, Math.max(0, (column - wide - x) / dx))
      const leaves = dx === 0 ? y + dy : y + dy * Math.min(1, Math.max(0, (column + 1 + wide - x) / dx))
      const top = Math.max(enters, leaves) + high
      for (let row = Math.floor(Math.min(enters, leaves) - high); row <= top; row++)
        if (!this.isFree(column & (COLUMNS - 1), row & (ROWS - 1))) return false
    }
    return true
  }

  private isFree(column: number, row: number): boolean {
    const { tiles, from, to } = this
    const tile = column * ROWS + row
    if (tiles[tile] === UNKNOWN) {
      from[this.nearer] = (360 * column) / COLUMNS
      to[this.nearer] = (360 * (column + 1)) / COLUMNS
      from[this.farther] = to[this.farther] = (360 * (row + 0.5)) / ROWS
      tiles[tile] = this.screen.check(from, to, this.stray, MOVE_MARGIN, false) === CLEAR ? FREE : NEAR
    }
    return tiles[tile] === FREE
  }
}

/** Of the pairs within an arm, for those that just two turning joints bring together. */
export function chartsOf(tenancy: Tenancy, linkage: Linkage, pairs: readonly Pair[]): Chart[] {
  const { bones } = tenancy.skeleton
  const known = tilesByArm.get(linkage) ?? new Map<string, Uint8Array>()
  tilesByArm.set(linkage, known)
  const bonesBetween = ({ first, second }: Pair): number[] =>
    [...bones.keys()].filter(
      (bone) => first.chain.includes(bones[bone]) !== second.chain.includes(bones[bone]),
    )
  return [...Map.groupBy(pairs, (pair) => bonesBetween(pair).join()).values()].flatMap((own) => {
    const between = bonesBetween(own[0]).map((bone) => bones[bone])
    const periodic = between.every(({ turns, rate }) => turns && Math.abs(rate) === radians(1))
    if (between.length !== 2 || !periodic || between[0].joint === between[1].joint) return []
    const key = JSON.stringify(own.map(({ first, second }) => [first.body.name, second.body.name]))
    if (!known.has(key)) known.set(key, new Uint8Array(COLUMNS * ROWS))
    const [nearer, farther] = between.map(({ joint }) => joint)
    return new Chart(new Screen(tenancy, own), nearer, farther, known.get(key)!, linkage.joints.length)
  })
}
