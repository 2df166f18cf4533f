import type { ImportLog } from '../formats/import-log'
import type { Arm } from '../robot/arm'
import { worldHeightOf } from '../robot/arms'
import { NO_OFFSET } from '../robot/robot'
import type { Progress, Work } from './work'

/** FANUC's names for the three angles. */
const isFromPendant = ({ table }: Progress): boolean =>
  ['w', 'p', 'r'].every((name) =>
    table?.header.some((title) => title.toLowerCase().match(/[a-z]+/)?.[0] === name),
  )

/**
 * Folds the origin of a controller's world into the work frame, which is always measured from the mounting face. A
 * table from a FANUC pendant is taken to use that origin, unless the user has placed it.
 */
export function fromOrigin(work: Work, arm: Arm | undefined, progress: Progress, log: ImportLog): Work {
  const { origin: chosen, workFrame } = work.settings
  const height = arm ? worldHeightOf(arm) : 0
  if (height === 0) {
    if (chosen === 'world')
      log.warn('--origin has no effect: only a FANUC model has its world apart from its base.')
    return work
  }
  const origin = chosen ?? (isFromPendant(progress) && !workFrame ? 'world' : 'base')
  progress.origin = { name: origin, height, assumed: chosen === undefined }
  if (origin === 'base') return work
  const frame = workFrame ?? NO_OFFSET
  return { ...work, settings: { ...work.settings, workFrame: frame.with(2, frame[2] + height) } }
}
