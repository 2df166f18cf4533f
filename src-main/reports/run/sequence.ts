import { costSplitChart } from '@shared/charts/cost-split'
import { jointsChart } from '@shared/charts/joints'
import { LIGHT } from '@shared/charts/palette'
import { pathPicture } from '@shared/charts/path-picture'
import { resourceKeys } from '@shared/charts/resources'
import { PART_TITLES, PARTS } from '@shared/charts/sequence'
import { timelineChart } from '@shared/charts/timeline'
import { formatNumber, formatPercent } from '@shared/display'
import type { SolvedRun } from '@shared/runs/figures'
import type { PricedSequence } from '@shared/task/check'
import { endDepot, usesTrapezoid, type Task } from '@shared/task/model'
import { costUnitOf, MIXED_UNIT, unitOf } from '@shared/task/units'
import { numberColumns, PICTURE_WIDTH, table, textColumns, type Block } from '../document'
import { picture } from '../picture'

export type SequenceRun = Pick<SolvedRun, 'run' | 'listed'> & { task: Task; priced: PricedSequence }

export const PATH_SIZE = { width: PICTURE_WIDTH, height: 380 }
/** With more steps than this, the curves of the joints merge into a block. */
const MOST_JOINT_STEPS = 200

export const withUnit = (title: string, unit: string): string => (unit ? `${title} (${unit})` : title)

export function pathBlocks({ task, priced }: SequenceRun): Block[] {
  const hasDepot = (task.startDepot ?? endDepot(task)) !== null
  const isPlaced = task.configs.every(({ position }) => position.length > 0)
  const legend = [...resourceKeys(task, LIGHT).values()]
  const note = [
    `${legend.length > 0 ? 'Work has the colour of its tool' : 'Blue is work'}, and orange is idle travel.${hasDepot ? ' Black marks a depot.' : ''}`,
    ...(isPlaced ? [] : ['The task has no coordinates, so its places lie on a circle.']),
  ].join(' ')
  const draw = (): string => pathPicture(task, priced, LIGHT, PATH_SIZE)
  return [{ kind: 'picture', title: 'Path', note, height: PATH_SIZE.height, draw, legend }]
}

export function costBlocks({ run, task, priced, listed }: SequenceRun): Block[] {
  const sequences = [
    { name: `Run ${run.id}`, task, priced },
    ...(listed ? [{ name: 'Listed order', task, priced: listed, baseline: true }] : []),
  ]
  const chart = costSplitChart(sequences, LIGHT)
  const parts = PARTS.filter((part) => sequences.some((it) => it.priced.split[part] !== 0))
  const rows = [
    ...parts.map((part) => ({
      name: PART_TITLES[part],
      costs: sequences.map((it) => it.priced.split[part]),
    })),
    { name: 'Total', costs: sequences.map((it) => it.priced.cost) },
  ]
  const titlesIn = (unit: string): string[] => sequences.map(({ name }) => withUnit(name, unit))
  const isMixed = costUnitOf(task) === MIXED_UNIT
  return [
    picture(chart, 30 + 32 * chart.table!().rows.length),
    table({
      title: '',
      columns: [...textColumns('Part'), ...numberColumns('Share', ...titlesIn(costUnitOf(task)))],
      rows: rows.map(({ name, costs }) => [
        name,
        formatPercent(costs[0] / priced.cost),
        ...costs.map((cost) => formatNumber(cost)),
      ]),
      note: isMixed ? `One cost unit is 1 ${unitOf(task)} of travel or work.` : undefined,
      data: () => ({
        columns: ['Part', ...titlesIn(unitOf(task))],
        rows: rows.map(({ name, costs }) => [name, ...costs]),
      }),
    }),
  ]
}

export const timelineBlocks = ({ task, priced }: SequenceRun): Block[] => [
  picture(timelineChart(task, priced, LIGHT), 130),
  ...(usesTrapezoid(task) && priced.steps.length <= MOST_JOINT_STEPS
    ? [picture(jointsChart(task, priced, LIGHT), 170)]
    : []),
]
