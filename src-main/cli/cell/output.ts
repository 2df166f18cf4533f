import { ACTIVITIES, ACTIVITY_TITLES, type Cycle, type Skipped } from '@shared/cell/cycle'
import { plural } from '@shared/display'
import { quote, type Diagnostic } from '@shared/input/diagnostic'

/** So many are named on a terminal. JSON has them all. */
const SHOWN = 20

export const seconds = (time: number): string => `${time.toFixed(3)} s`

export const cycleRows = ({ time, split }: Cycle): string[][] => [
  ['Cycle time', seconds(time)],
  ...ACTIVITIES.filter((activity) => split[activity] > 0).map((activity) => [
    `  ${ACTIVITY_TITLES[activity]}`,
    seconds(split[activity]),
  ]),
]

function abridged(
  messages: string[],
  severity: Diagnostic['severity'],
  file: string,
  rest: string,
): Diagnostic[] {
  const more =
    messages.length > SHOWN ? [`${plural(messages.length - SHOWN, `more ${rest}`)}; --json gives all.`] : []
  return [...messages.slice(0, SHOWN), ...more].map((message) => ({ severity, message, file }))
}

export const skippedWarnings = (skipped: Skipped[], file: string): Diagnostic[] =>
  abridged(
    skipped.map(({ name, reason }) => `${quote(name)} cannot be done: ${reason}.`),
    'warning',
    file,
    'operation',
  )

export function collisionFindings(
  { collisions }: Cycle,
  severity: Diagnostic['severity'],
  file: string,
): Diagnostic[] {
  if (collisions.length === 0) return []
  const head: Diagnostic = {
    severity,
    message: `${plural(collisions.length, 'joint move')} would collide, so this cycle must not be run.`,
    hint: 'Joint moves go straight. Raise the approach, or add a `joints` operation for the arm to go through.',
    file,
  }
  return [
    head,
    ...abridged(
      collisions.map(({ time, message }) => `At ${seconds(time)}. ${message}`),
      severity,
      file,
      'move',
    ),
  ]
}
