import type { CellList } from '@shared/cell/edits/entries'
import { OPERATION_KINDS, type OperationKind } from '@shared/cell/edits/operations'
import type { Action } from '../../tasks/task-actions'
import { addObstacleFiles } from '../files/file-actions'
import { addWorkFromFile } from '../files/work-actions'
import type { Editor } from './editor'
import { addObstacle, addOperation, addPrecedence, addRecipe, addTool } from './entry-actions'

/** The ways to add to each list. */
export const additionsOf = (editor: Editor): Record<CellList, Action[]> => ({
  obstacles: [
    { title: 'Part from a file…', run: () => addObstacleFiles(editor.document, 'part') },
    { title: 'Fixture from a file…', run: () => addObstacleFiles(editor.document, 'fixture') },
    { title: 'Box', run: () => addObstacle(editor, 'box') },
    { title: 'Cylinder', run: () => addObstacle(editor, 'cylinder') },
    { title: 'Sphere', run: () => addObstacle(editor, 'sphere') },
  ],
  operations: [
    { title: 'Operations from a file…', run: () => addWorkFromFile(editor.document) },
    ...Object.entries(OPERATION_KINDS).map(([kind, title]) => ({
      title: `${title} where the tool is`,
      run: () => addOperation(editor, kind as OperationKind),
    })),
  ],
  tools: [{ title: 'Tool', run: () => addTool(editor) }],
  recipes: [{ title: 'Recipe', run: () => addRecipe(editor) }],
  precedences: [{ title: 'Precedence', run: () => addPrecedence(editor) }],
})
