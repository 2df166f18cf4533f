import { ACTIVITIES, ACTIVITY_TITLES, detourTimeOf, type Cycle } from '@shared/cell/cycle'
import { VERIFY_ADVICE } from '@shared/cell/describe'
import { splitChart } from '@shared/charts/cost-split'
import { LIGHT } from '@shared/charts/palette'
import { formatAmount, formatNumber, plural } from '@shared/display'
import {
  bestFigure,
  cycleSavingFigure,
  operationsFigure,
  type Figure,
  type SolvedRun,
} from '@shared/runs/figures'
import type { LoadedCell } from '@worker/cell/load/load-cell'
import { facts, paragraph, PICTURE_WIDTH, type Block } from '../document'
import { picture } from '../picture'
import { cyclePathBlocks } from './cell'
import { caveatsOf, headline } from './result'

/** So much fits on the page with all the rest. */
const MOST_SKIPPED = 4
const MOST_LETTERS = 150
const PICTURE_SIZE = { width: PICTURE_WIDTH, height: 280 }

function clearanceFigure({ closest }: Cycle): Figure {
  if (!closest) return { label: 'Clearance', value: formatNumber(null), detail: 'The cell has no obstacles' }
  const asked = closest.clearance > 0 ? `; ${formatAmount(closest.clearance, 'mm')} asked for` : ''
  return {
    label: 'Clearance',
    value: `${closest.distance.toFixed(1)} mm`,
    detail: `To ${closest.obstacle}${asked}`,
  }
}

function timeBlock(cycle: Cycle): Block {
  const detours = detourTimeOf(cycle)
  const parts = ACTIVITIES.map((activity): [string, number] => [
    ACTIVITY_TITLES[activity],
    cycle.split[activity] - (activity === 'travel' ? detours : 0),
  ])
    .toSpliced(1, 0, ['Avoiding collisions', detours])
    .filter(([, time]) => time > 0)
  const whole = { name: '', parts: parts.map(([, time]) => time), units: parts.map(() => 's') }
  const labels = parts.map(([label]) => (label === 'Travel' && detours > 0 ? 'Straight travel' : label))
  return picture(splitChart('Where the time goes', labels, [whole], LIGHT), 24 + 20 * parts.length)
}

function describeSkipped({ skipped }: Cycle): string {
  const shorten = (text: string): string =>
    text.length > MOST_LETTERS ? `${text.slice(0, MOST_LETTERS)}…` : text
  const lines = skipped.slice(0, MOST_SKIPPED).map(({ name, reason }) => shorten(`${name}: ${reason}`))
  const more = skipped.length - lines.length
  if (more > 0) lines.push(`${plural(more, 'more operation')}; the section Result lists all`)
  return lines.join('\n') || 'Nothing'
}

/** One page on a cell's cycle, for someone who plans production and does not program robots. */
export function summaryBlocks(solved: SolvedRun, loaded: LoadedCell, cycle: Cycle): Block[] {
  const figures = [
    bestFigure(solved),
    cycleSavingFigure(cycle, solved.listedTime),
    clearanceFigure(cycle),
    operationsFigure(cycle),
  ]
  return [
    paragraph(headline(solved), 'lead'),
    ...caveatsOf(solved).map((text) => paragraph(text, 'warning')),
    { kind: 'figures', figures },
    ...cyclePathBlocks(loaded, cycle, PICTURE_SIZE),
    timeBlock(cycle),
    facts([
      ['Skipped', describeSkipped(cycle)],
      ['Collisions', `None. ${VERIFY_ADVICE}`],
      ['Not counted', 'Loading and unloading, and any wait for an input or a routine of the controller.'],
    ]),
  ]
}
