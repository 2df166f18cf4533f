import { CELL_LIMITS } from '../cell/limits'
import type { Cell, Recipe, Tool } from '../cell/model'
import type { ImportLog } from '../formats/import-log'
import { stemOf } from '../formats/lines'
import { foldedName } from '../formats/spellings'
import { quote } from '../input/diagnostic'
import { suggest } from '../input/suggest'
import { degrees } from '../robot/pose'
import { Names } from './names'
import { rounded } from './operation'
import type { Work } from './work'

/** Millimetres by which the tool lifts between operations, unless the user says. */
export const USUAL_APPROACH = 20
export const ROD_RADIUS = 4

/** Stands in for the user's own tool, where a bare tip could not do the work. */
export const POINTER = { name: 'Pointer', tcp: [0, 0, 100, 0, 0, 0] }

/** All that is known of the tool is where it ends, so its body is a rod from the tip to there. */
export function rodTool(name: string, tcp: number[]): Tool {
  const [x, y, z] = tcp
  const length = rounded(Math.hypot(x, y, z))
  if (length === 0) return { name, tcp }
  const at = [x / 2, y / 2, z / 2, 0, degrees(Math.atan2(Math.hypot(x, y), z)), degrees(Math.atan2(y, x))]
  return { name, tcp, shapes: [{ cylinder: { radius: ROD_RADIUS, length }, at: at.map(rounded) }] }
}

export interface Tooling {
  /** What the cell's own become. */
  parts: Pick<Cell, 'tools' | 'toolChange' | 'recipes'>
  /** The name of each group's recipe. */
  recipes: Map<string, string>
}

function checkRecipe({ recipes = [] }: Cell, name: string, log: ImportLog): void {
  const names = recipes.map((recipe) => recipe.name)
  if (names.includes(name)) return
  throw log.error(
    `The cell has no recipe ${quote(name)}.`,
    names.length > 0 ? suggest(name, names) : 'Name none, and the import makes one.',
  )
}

/**
 * Gives the work a recipe, or each of its resources a tool and a recipe. Without a tool frame the cell's first
 * tool is used, and is the pattern for new ones. A resource that is named like a tool of the cell is that tool.
 */
export function toolingOf(cell: Cell, { groups, settings }: Work, log: ImportLog): Tooling {
  const included = groups.filter((group) => group.included).map((group) => group.name)
  const { recipe: chosen, toolFrame, resources, changeover, approach = USUAL_APPROACH } = settings
  if (chosen !== undefined) {
    checkRecipe(cell, chosen, log)
    return { parts: {}, recipes: new Map(included.map((group) => [group, chosen])) }
  }

  const tools = [...(cell.tools ?? [])]
  // Work that the cell has is done with its first tool, which must stay the bare tip.
  if (tools.length === 0 && cell.operations.length > 0 && (toolFrame || resources))
    tools.push({ name: 'Tip' })
  const [first] = tools
  const toolNames = new Names(tools.map(({ name }) => name))
  const toolFor = (wish: string): string => {
    const own =
      cell.tools?.find(({ name }) => name === wish) ??
      cell.tools?.find(({ name }) => foldedName(name) === foldedName(wish))
    if (!toolFrame && own) return own.name
    const name = toolNames.claim(wish)
    tools.push(toolFrame ? rodTool(name, toolFrame) : { ...first, name })
    return name
  }

  const recipes = [...(cell.recipes ?? [])]
  const recipeNames = new Names(recipes.map(({ name }) => name))
  const recipeFor = (wish: string, tool?: string): string => {
    const { depth, speed, dwell, spinSteps } = settings
    const stated = Object.entries({ tool, approach, depth, speed, dwell }).filter(
      ([, value]) => value !== undefined,
    )
    const recipe: Recipe = { name: recipeNames.claim(wish), ...Object.fromEntries(stated) }
    recipes.push(spinSteps > 1 ? { ...recipe, spinSteps } : recipe)
    return recipe.name
  }

  // The stand-in is told by identity, so that a user's tool of the same length is not taken for it.
  const common = resources
    ? null
    : recipeFor(stemOf(log.file), toolFrame && toolFor(toolFrame === POINTER.tcp ? POINTER.name : 'Tool'))
  const byGroup = included.map((group): [string, string] => {
    const title = /^\d*$/.test(group) ? `Tool ${group}`.trim() : group
    return [group, common ?? recipeFor(title, toolFor(title))]
  })
  if (tools.length > CELL_LIMITS.tools) {
    throw log.error(
      `The cell would have ${tools.length} tools, and the limit is ${CELL_LIMITS.tools}.`,
      'Use one tool for everything (--no-resources), or import fewer groups.',
    )
  }
  return {
    parts: {
      ...(tools.length > 0 && { tools }),
      ...(tools.length > 1 && { toolChange: { ...cell.toolChange, time: changeover } }),
      recipes,
    },
    recipes: new Map(byGroup),
  }
}
