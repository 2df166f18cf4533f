import {
  addEntries,
  changed,
  duplicateEntries,
  entriesOf,
  removeEntries,
  type CellList,
  type Entry,
  type NamedList,
} from '@shared/cell/edits/entries'
import { frameFrom, frameOnSurface, poseOfFrame } from '@shared/cell/edits/frames'
import type { CellSelection } from '@shared/cell/edits/handles'
import { allowTouch, withKind, type OperationKind } from '@shared/cell/edits/operations'
import { newShape, type ShapeKind } from '@shared/cell/edits/shapes'
import type { Cell, CellOperation } from '@shared/cell/model'
import { POINTER, rodTool, USUAL_APPROACH } from '@shared/import/cell-tools'
import { InputError } from '@shared/input/diagnostic'
import type { Joints } from '@shared/robot/arm'
import { notify } from '../../app/feedback'
import type { CellDocument } from '../cell-document'
import { toolPose } from '../view/poses'
import type { Editor } from './editor'
import type { Surface } from './surface'

export const NOUNS = {
  tools: 'tool',
  obstacles: 'obstacle',
  recipes: 'recipe',
  operations: 'operation',
  precedences: 'precedence',
} as const

export const isList = (key: CellSelection['key']): key is CellList => key in NOUNS

/** Makes an edit that appends to a list, and selects what it has appended. */
export function append(
  document: CellDocument,
  label: string,
  list: CellList,
  change: (cell: Cell) => Cell,
): void {
  const before = entriesOf(document.cell, list).length
  document.edit(label, change)
  document.select(list, [...entriesOf(document.cell, list).keys()].slice(before))
}

const add = <List extends NamedList>(document: CellDocument, list: List, entry: Entry<List>): void =>
  append(document, `add ${NOUNS[list]}`, list, (cell) => addEntries(cell, list, [entry]))

export const addTool = ({ document }: Editor): void => add(document, 'tools', rodTool('Tool', POINTER.tcp))

export const addRecipe = ({ document }: Editor): void =>
  add(document, 'recipes', { name: 'Recipe', approach: USUAL_APPROACH })

/** It stands on the work frame's origin, where the eye is. */
export function addObstacle({ document }: Editor, kind: Exclude<ShapeKind, 'mesh'>): void {
  const [x, y, z] = document.cell.workFrame ?? [400, 0, 0]
  const name = kind[0].toUpperCase() + kind.slice(1)
  add(document, 'obstacles', { name, ...newShape(kind, 100), at: [x, y, z + 50, 0, 0, 0] })
}

/** Where the arm is shown, with its tool centre point in the work frame. */
export function stanceOf({ document, loaded, arm }: Editor): { joints: Joints; frame: number[] } {
  const { joints, tool } = arm.value
  const scene = loaded.scene.value
  const frame = scene && frameFrom(poseOfFrame(document.cell.workFrame), toolPose(scene, joints, tool))
  return { joints, frame: frame ?? [0, 0, 0, 180, 0, 0] }
}

const STEMS: Record<OperationKind, string> = {
  point: 'Point',
  path: 'Path',
  pick: 'Pick',
  joints: 'Position',
}

export function addOperation(editor: Editor, kind: OperationKind): void {
  const stance = stanceOf(editor)
  const point = changed<CellOperation>(
    { name: `${STEMS[kind]} 1`, point: stance.frame },
    { recipe: editor.recipe.value },
  )
  add(editor.document, 'operations', withKind(point, kind, stance))
}

/** With `extending`, the pose goes on the end of the selected point or path. */
export function addOnSurface(
  { document, recipe }: Editor,
  { owner, point, normal }: Surface,
  extending: boolean,
): void {
  const { cell, selection } = document
  const frame = frameOnSurface(cell, point, normal)
  const row = extending && selection.key === 'operations' ? selection.rows.at(0) : undefined
  const {
    point: start,
    path = start && [start],
    ...rest
  } = row === undefined ? { name: '' } : cell.operations[row]
  const used = path ? cell.operations[row!].recipe : recipe.value
  const recipeRow = entriesOf(cell, 'recipes').findIndex(({ name }) => name === used)
  const obstacle = cell.obstacles![owner.row].name
  // Work on a surface could never be done by a tool that must keep clear of it.
  const touching = allowTouch(cell, recipeRow < 0 ? [] : [recipeRow], obstacle)
  if (touching !== cell) notify(`The recipe ${used} may now touch ${obstacle}.`)
  if (path) {
    const operations = cell.operations.with(row!, { ...rest, path: [...path, frame] })
    return document.edit('extend path', () => ({ ...touching, operations }))
  }
  const added = changed<CellOperation>({ name: 'Point 1', point: frame }, { recipe: used })
  append(document, 'add point', 'operations', () => addEntries(touching, 'operations', [added]))
}

/** Between the first two selected operations, or else the first two of the cell. */
export function addPrecedence({ document }: Editor): void {
  const { cell, selection } = document
  const rows =
    selection.key === 'operations' && selection.rows.length > 1 ? selection.rows.slice(0, 2) : [0, 1]
  if (cell.operations.length < 2) {
    throw new InputError('A precedence needs two operations.', { hint: 'Add the operations first.' })
  }
  const pair = rows.map((row) => cell.operations[row].name)
  append(document, 'add precedence', 'precedences', () => ({
    ...cell,
    precedences: [...entriesOf(cell, 'precedences'), pair],
  }))
}

export function duplicateSelection({ document }: Editor): void {
  const { key, rows } = document.selection
  if (!isList(key) || key === 'precedences' || rows.length === 0) return
  append(document, `duplicate ${NOUNS[key]}`, key, (cell) => duplicateEntries(cell, key, rows))
}

export function deleteSelection({ document }: Editor): void {
  const { key, rows } = document.selection
  if (!isList(key) || rows.length === 0) return
  document.edit(`delete ${rows.length > 1 ? key : NOUNS[key]}`, (cell) => removeEntries(cell, key, rows))
  document.select(key)
}
