import { quote } from '../../input/diagnostic'
import type { Cell, CellOperation, Obstacle, Shape } from '../model'
import type { Findings, Path } from './findings'

const SHAPE_KINDS = ['box', 'cylinder', 'sphere', 'mesh'] as const
const OPERATION_KINDS = ['point', 'path', 'pick', 'joints'] as const

/** A shape, with where it is in the cell and a phrase for whose it is. */
interface PlacedShape {
  shape: Shape & Pick<Obstacle, 'urdf'>
  path: [key: 'tools' | 'obstacles' | 'recipes', row: number, ...rest: PropertyKey[]]
  owner: string
}

/** Of all tools, obstacles and held parts. */
export const shapesOf = ({ tools = [], obstacles = [], recipes = [] }: Cell): PlacedShape[] => [
  ...tools.flatMap(({ name, shapes = [] }, row) =>
    shapes.map((shape, i): PlacedShape => ({
      shape,
      path: ['tools', row, 'shapes', i],
      owner: `A shape of the tool ${quote(name)}`,
    })),
  ),
  ...obstacles.map((shape, row): PlacedShape => ({
    shape,
    path: ['obstacles', row],
    owner: `The obstacle ${quote(shape.name)}`,
  })),
  ...recipes.flatMap(({ name, part = [] }, row) =>
    part.map((shape, i): PlacedShape => ({
      shape,
      path: ['recipes', row, 'part', i],
      owner: `The part of the recipe ${quote(name)}`,
    })),
  ),
]

export function requireOneOf<T>(
  keys: readonly (keyof T & string)[],
  value: T,
  owner: string,
  path: Path,
  findings: Findings,
): void {
  const given = keys.filter((key) => value[key] !== undefined)
  if (given.length > 1) findings.error(path, `${owner} has ${given.join(' and ')}.`, 'Keep one of them.')
  if (given.length === 0)
    findings.error(path, `${owner} has no ${keys.slice(0, -1).join(', ')} or ${keys.at(-1)}.`, 'Give it one.')
}

function namesOf(
  cell: Cell,
  key: 'tools' | 'obstacles' | 'recipes' | 'operations',
  findings: Findings,
): Set<string> {
  const names = new Set<string>()
  cell[key]?.forEach(({ name }, row) => {
    if (names.has(name))
      findings.error([key, row], `Two ${key} are named ${quote(name)}.`, 'Rename one of them.')
    names.add(name)
  })
  return names
}

function checkOperation(operation: CellOperation, path: Path, findings: Findings): void {
  const owner = `The operation ${quote(operation.name)}`
  const { pick, place, closed, reversible, entryPoints = 1 } = operation
  if (!pick !== !place)
    findings.error(
      path,
      `${owner} has ${pick ? 'a pick but no place' : 'a place but no pick'}.`,
      'Give both.',
    )
  else requireOneOf(OPERATION_KINDS, operation, owner, path, findings)
  if (!operation.path && (closed || reversible))
    findings.warning(
      path,
      `${owner} is no path, so ${closed ? 'closed' : 'reversible'} has no effect.`,
      'Remove it.',
    )
  else if (entryPoints > 1 && !closed)
    findings.warning(
      path,
      `${owner} is no closed path, so entryPoints has no effect.`,
      'Set closed, or remove it.',
    )
}

/** Tools, obstacles, recipes and operations: each is one thing, has its own name, and names only what exists. */
export function checkParts(cell: Cell, findings: Findings): void {
  const [tools, obstacles, recipes, operations] = (
    ['tools', 'obstacles', 'recipes', 'operations'] as const
  ).map((key) => namesOf(cell, key, findings))
  for (const { shape, path, owner } of shapesOf(cell)) {
    requireOneOf(
      path[0] === 'obstacles' ? [...SHAPE_KINDS, 'urdf'] : SHAPE_KINDS,
      shape,
      owner,
      path,
      findings,
    )
    if (shape.mesh === undefined && (shape.units ?? 'mm') !== 'mm')
      findings.error(
        path,
        `${owner} has units, but no mesh.`,
        'Remove them: sizes are in mm, and a URDF is in metres.',
      )
  }
  cell.recipes?.forEach(({ tool, touches = [] }, row) => {
    if (tool !== undefined) findings.requireName(['recipes', row, 'tool'], 'tool', tool, tools)
    for (const name of touches) findings.requireName(['recipes', row, 'touches'], 'obstacle', name, obstacles)
  })
  cell.operations.forEach((operation, row) => {
    const { recipe, group } = operation
    const path = ['operations', row]
    checkOperation(operation, path, findings)
    if (recipe !== undefined) findings.requireName([...path, 'recipe'], 'recipe', recipe, recipes)
    if (group !== undefined && operations.has(group))
      findings.error(path, `${quote(group)} names both a group and an operation.`, 'Rename one of them.')
  })
}
