import type { Cell, CellOperation, Recipe } from './model'

export const CELL_DEFAULTS = { clearance: 5, acceleration: 360, toolChangeTime: 10, entryPoints: 1 } as const

export const RECIPE_DEFAULTS = {
  approach: 0,
  depth: 0,
  speed: 50,
  tolerance: 0.1,
  dwell: 0,
  spinSteps: 1,
  touches: [],
  part: [],
  start: [],
  end: [],
} satisfies Partial<Recipe>

/** A recipe with its defaults. `tool` and `index` count in the cell's lists, and the default recipe's index is −1. */
export type SettledRecipe = Required<Omit<Recipe, 'name' | 'tool'>> & { tool: number; index: number }

export function recipeOf({ recipes = [], tools = [] }: Cell, operation: CellOperation): SettledRecipe {
  const index = recipes.findIndex(({ name }) => name === operation.recipe)
  const { name, tool, ...given }: Partial<Recipe> = recipes[index] ?? {}
  const stated = Object.entries(given).filter(([, value]) => value !== undefined)
  const place = tools.findIndex((known) => known.name === tool)
  return { ...RECIPE_DEFAULTS, ...Object.fromEntries(stated), tool: Math.max(0, place), index }
}
