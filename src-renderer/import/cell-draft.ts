import type { NewRobot } from '@shared/api/import'
import type { CellSpec } from '@shared/cell/model'
import { CELL_SETTINGS, RECIPE_SETTINGS } from '@shared/import/cell-settings'
import type { ImportChoices } from '@shared/import/settings'
import { filledIn, type Draft } from '../ui/fields/draft'

/** The arm of a new cell, with the user's files that describe it. */
export interface ArmChoice {
  robot: NewRobot
  files: CellSpec['files']
}

const without = (draft: Draft<ImportChoices>, keys: readonly (keyof ImportChoices)[]): ImportChoices =>
  filledIn({ ...draft, ...Object.fromEntries(keys.map((key) => [key, null])) })

/** A field that the dialog hides keeps its value for when it shows again, and has no say until then. */
export const taskChoices = (draft: Draft<ImportChoices>): ImportChoices => without(draft, CELL_SETTINGS)

export const cellChoices = (draft: Draft<ImportChoices>): ImportChoices =>
  without(draft, ['robot', 'maxConfigurations', ...(draft.recipe ? RECIPE_SETTINGS : [])])
