import { ACTIVITIES, ACTIVITY_TITLES, type Cycle } from '@shared/cell/cycle'
import { describeClosest, describeDetours, VERIFY_ADVICE } from '@shared/cell/describe'
import type { Cell } from '@shared/cell/model'
import { cycleJointsChart, cycleTimelineChart, timeSplitChart } from '@shared/charts/cell/cycle-charts'
import { cyclePicture } from '@shared/charts/cell/cycle-picture'
import { cycleSteps } from '@shared/charts/cell/spans'
import { LIGHT } from '@shared/charts/palette'
import { formatNumber, formatPercent, plural } from '@shared/display'
import type { RunRecord } from '@shared/api/runs'
import type { LoadedCell } from '@worker/cell/load/load-cell'
import { facts, numberColumns, table, textColumns, type Block, type Facts, type Table } from '../document'
import { picture } from '../picture'
import { PATH_SIZE } from './sequence'

/** Seconds to the millisecond, so that a column lines up. */
const seconds = (value: number): string => value.toFixed(3)
const listOf = (values: readonly number[]): string => values.map((value) => formatNumber(value)).join(', ')

export function cellFacts({ cell, scene }: LoadedCell): Facts {
  const { robot, tools = [], obstacles = [], precedences = [], workFrame } = cell
  const unit = scene.linkage.joints.some(({ kind }) => kind === 'sliding') ? '° or mm' : '°'
  return facts([
    [
      'Arm',
      `${scene.linkage.name}, ${plural(scene.home.length, 'joint')}${robot.urdf ? `, from ${robot.urdf}` : ''}`,
    ],
    ['Base (mm, °)', robot.base && listOf(robot.base)],
    [`Home (${unit})`, listOf(scene.home)],
    [`Speeds (${unit}/s)`, listOf(scene.speeds)],
    [`Accelerations (${unit}/s²)`, listOf(scene.accelerations)],
    ['Tools', tools.map(({ name }) => name).join(', ')],
    ['Size', `${plural(cell.operations.length, 'operation')}, ${plural(obstacles.length, 'obstacle')}`],
    ['Work frame (mm, °)', workFrame && listOf(workFrame)],
    ['Route', cell.cyclic === false ? 'Starts at home, and ends anywhere' : 'Starts and ends at home'],
    ['Order rules', precedences.length > 0 && plural(precedences.length, 'precedence')],
  ])
}

/** How the cycle keeps clear. It stands with the result, so that no choice of sections parts them. */
export function certificateBlocks({ scene }: LoadedCell, cycle: Cycle): Block[] {
  const clearances = [...new Set(scene.obstacles.map(({ clearance }) => clearance))].sort((a, b) => a - b)
  return [
    facts([
      ['Collisions', `None. ${VERIFY_ADVICE}`],
      ['Clearance asked for', clearances.length > 0 && `${listOf(clearances)} mm`],
      ['Closest approach', cycle.closest ? describeClosest(cycle.closest) : 'The cell has no obstacles'],
      ['Detours', describeDetours(cycle)],
    ]),
  ]
}

export function cyclePathBlocks(loaded: LoadedCell, cycle: Cycle, size = PATH_SIZE): Block[] {
  const note = [
    `The tool's path: blue is work, and orange is travel${cycle.detours.length > 0 ? '; green is a detour' : ''}.`,
    ...(cycle.closest ? ['The pink mark is the closest approach.'] : []),
    'The arm stands at home, the black dot. Bodies are drawn by their convex outlines.',
  ].join(' ')
  const draw = (): string => cyclePicture(loaded, cycle, LIGHT, size)
  return [{ kind: 'picture', title: 'Path', note, height: size.height, draw }]
}

export function timeSplitBlocks({ id }: RunRecord, cycle: Cycle): Block[] {
  const chart = timeSplitChart([{ name: `Run ${id}`, cycle }], LIGHT)
  const rows = [
    ...ACTIVITIES.map((activity): [string, number] => [ACTIVITY_TITLES[activity], cycle.split[activity]]),
    ['Cycle time', cycle.time] as [string, number],
  ]
  return [
    picture(chart, 30 + 32 * chart.table!().rows.length),
    table({
      title: '',
      columns: [...textColumns('Part'), ...numberColumns('Share', 'Time (s)')],
      rows: rows.map(([name, time]) => [name, formatPercent(time / cycle.time), seconds(time)]),
      data: () => ({ columns: ['Part', 'Time (s)'], rows }),
    }),
  ]
}

export const cycleTimelineBlocks = (cell: Cell, cycle: Cycle): Block[] => [
  picture(cycleTimelineChart(cell, cycle, LIGHT), 150),
  picture(cycleJointsChart(cycle, LIGHT), 170),
]

export function operationTable(run: RunRecord, cell: Cell, cycle: Cycle): Table {
  const steps = cycleSteps(cell, cycle)
  const shown = ACTIVITIES.filter((activity) => cycle.split[activity] > 0)
  return table({
    title: '',
    columns: [
      ...numberColumns('Step'),
      ...textColumns('Operation'),
      ...numberColumns(...shown.map((activity) => `${ACTIVITY_TITLES[activity]} (s)`), 'Done at (s)'),
    ],
    rows: steps.map(({ operation, name, split, end, vias }, i) => [
      operation === null ? '' : String(i + 1),
      vias > 0 ? `${name} (by a detour)` : name,
      ...shown.map((activity) => seconds(split[activity])),
      seconds(end),
    ]),
    note: 'Travel and tool changes count with the operation that they lead to.',
    data: () => ({
      columns: [
        'step',
        'name',
        'travel',
        'work',
        'dwell',
        'tool_change',
        'total',
        'via_points',
        'problem',
        'run',
      ],
      rows: steps.map(({ operation, name, split, end, vias }, i) => [
        operation === null ? null : i + 1,
        name,
        ...ACTIVITIES.map((activity) => split[activity]),
        ...[end, vias, run.problem, run.id],
      ]),
    }),
  })
}
