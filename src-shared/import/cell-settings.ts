import type { ImportLog } from '../formats/import-log'
import { isStroke } from './operation'
import type { ImportSettings } from './settings'
import type { Work } from './work'

type Key = keyof ImportSettings

/** The settings that only a cell has a place for. */
export const CELL_SETTINGS = ['approach', 'depth', 'speed', 'dwell', 'recipe'] as const satisfies Key[]
/** Those that a cell which is there has settled. */
const ARM_SETTINGS: Key[] = ['robot', 'origin', 'start', 'acceleration', 'cyclic']
/** Those that a recipe which is there has settled. */
export const RECIPE_SETTINGS: Key[] = [
  'approach',
  'depth',
  'speed',
  'dwell',
  'spinSteps',
  'toolFrame',
  'resources',
  'changeover',
]

export const flagOf = (key: string): string =>
  `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`

/** Nothing that the user asked for may be dropped in silence. */
export function checkCellSettings(
  settings: ImportSettings,
  work: Work,
  isAdding: boolean,
  log: ImportLog,
): void {
  const refuse = (keys: Key[], owner: string): void => {
    const key = keys.find((key) => settings[key] !== undefined && !(key === 'resources' && !settings[key]))
    if (key)
      throw log.error(
        `${flagOf(key)} cannot change ${owner} that is already there.`,
        'Leave it out, and edit the cell.',
      )
  }
  if (isAdding) refuse(ARM_SETTINGS, 'a cell')
  if (settings.recipe !== undefined) refuse(RECIPE_SETTINGS, 'a recipe')
  if (settings.dwell && work.operations.every(isStroke)) {
    log.warn('--dwell has no effect on paths.', "Add a wait to the recipe's start or end actions.")
  }
  if (settings.changeover !== undefined && !work.settings.resources && !isAdding) {
    log.warn('--changeover has no effect with one tool.', 'Give each group its own (--resources).')
  }
  if (settings.maxConfigurations !== undefined) {
    log.warn(
      '--max-configurations has no effect on a cell, which finds its configurations when it is solved.',
    )
  }
}
