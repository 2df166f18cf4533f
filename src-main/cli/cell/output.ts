import { ACTIVITIES, ACTIVITY_TITLES, type Cycle, type Skipped } from '@shared/cell/cycle'
import { describeClosest, describeDetours } from '@shared/cell/describe'
import { plural } from '@shared/display'
import { quote, type Diagnostic } from '@shared/input/diagnostic'

/** So many are named on a terminal. JSON has them all. */
const SHOWN = 20

export const seconds = (time: number): string => `${time.toFixed(3)} s`

export const cycleRows = (cycle: Cycle): string[][] => [
  ['Cycle time', seconds(cycle.time)],
  ...ACTIVITIES.filter((activity) => cycle.split[activity] > 0).map((activity) => [
    `  ${ACTIVITY_TITLES[activity]}`,
    seconds(cycle.split[activity]),
  ]),
  ['Detours', describeDetours(cycle)],
  ...(cycle.closest ? [['Closest', describeClosest(cycle.closest)]] : []),
]

export function skippedWarnings(skipped: Skipped[], file: string): Diagnostic[] {
  const named = skipped.slice(0, SHOWN).map(({ name, reason }) => `${quote(name)} cannot be done: ${reason}.`)
  const more =
    skipped.length > SHOWN ? [`${plural(skipped.length - SHOWN, 'more operation')}; --json gives all.`] : []
  return [...named, ...more].map((message) => ({ severity: 'warning', message, file }))
}
