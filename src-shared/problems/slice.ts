import type { VariableValue } from './variables'

export interface SliceAxis {
  name: string
  ticks: VariableValue[]
  /** The tick nearest to the point that the slice goes through. */
  through: number
}

/** A problem's values on a grid over two of its coordinates. */
export interface Slice {
  x: SliceAxis
  y: SliceAxis
  maximize: boolean
  /** Row after row of y. The objective is without penalties, and null where it is undefined. */
  /** The tiles, under their released name. */
  cells: { objective: number | null; feasible: boolean }[]
}
