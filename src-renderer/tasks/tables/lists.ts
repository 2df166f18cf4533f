import { LIMITS } from '@shared/input/limits'
import { blankConfig, removeConfigs, setConfigs } from '@shared/task/edits/configs'
import { dimensionOf } from '@shared/task/edits/costs'
import { idOf, nextId } from '@shared/task/edits/ids'
import { newMotion, processOf, removeMotions, setMotions } from '@shared/task/edits/motions'
import type { Config, Motion, Override, Task } from '@shared/task/model'
import { axisName } from '../../geometry/axes'
import { selectionOf } from '../../geometry/selection'
import { field, flagField, integerField, numberField, recordSheet, type Field } from '../../grid/records'
import { parseInteger, parseNumber, type Sheet } from '../../grid/sheet'
import type { Edit, Table } from './table'

const NAME = { title: 'Name', width: 150 }

function positionFields(task: Task, length: number): Field<Config>[] {
  return Array.from({ length }, (_, axis) => ({
    title: axisName(task, length, axis),
    width: 92,
    numeric: true,
    get: ({ position }) => String(position[axis] ?? ''),
    set: (config, text) => ({
      ...config,
      position: Array.from({ length }, (_, i) =>
        i === axis ? parseNumber(text) : (config.position[i] ?? 0),
      ),
    }),
  }))
}

function configSheet(task: Task, edit: Edit, axes: number): Sheet {
  const blank = blankConfig(task, nextId(task.configs, idOf))
  const resource = { title: 'Resource', numeric: true, help: 'The ID of the tool in use. Empty counts as 0.' }
  // The first paste sets the number of axes, so its last columns must not be taken for resources.
  const isOpen = task.configs.length === 0 && task.trapezoidSpeed.length === 0 && axes > 0
  return {
    ...recordSheet<Config>({
      records: task.configs,
      fields: [
        integerField('id', { title: 'ID', width: 64, help: 'Whatever refers to it follows a change.' }),
        field('name', NAME, String),
        ...positionFields(task, axes),
        ...(isOpen
          ? []
          : [
              field<Config, 'resource'>('resource', resource, (text) =>
                text === '' ? null : parseInteger(text),
              ),
            ]),
      ],
      create: (index) => ({ ...blank, id: blank.id + index, position: Array<number>(axes).fill(0) }),
      save: (edited) => edit('edit configurations', (it) => setConfigs(it, edited)),
      remove: (rows) => edit('delete configurations', (it) => removeConfigs(it, rows)),
    }),
    ...(isOpen &&
      axes < LIMITS.dimensions && {
        widened: (extra: number) => configSheet(task, edit, Math.min(axes + extra, LIMITS.dimensions)),
      }),
  }
}

export function configTable(task: Task, edit: Edit): Table {
  const { configs } = task
  return {
    hint: 'Type into the empty row, or paste from a spreadsheet. IDs are given if you leave them out, and further columns become axes.',
    sheet: configSheet(task, edit, dimensionOf(task)),
    selectionOf: (rows) => selectionOf({ configs: rows.map((row) => configs[row].id) }),
    isMarked: (row, selection) => selection.configs.has(configs[row].id),
  }
}

const visits: Field<Motion> = {
  title: 'Configurations',
  width: 190,
  help: 'The IDs of the configurations that it visits, in order.',
  get: ({ configs }) => configs.join(', '),
  set: (motion, text) => ({ ...motion, configs: (text.match(/[^\s,;[\]]+/g) ?? ['']).map(parseInteger) }),
}

export function motionTable(task: Task, edit: Edit): Table {
  const { motions } = task
  const [process, id] = [nextId(motions, processOf), nextId(motions, idOf)]
  const reversible = { title: 'Reversible', width: 90, help: 'Empty follows the setting of the whole task.' }
  return {
    hint: 'Each row is one way to do one task. Draw a point or a stroke, or type into the empty row.',
    sheet: recordSheet<Motion>({
      records: motions,
      fields: [
        integerField('process', { title: 'Process', help: 'Every process runs once, without interruption.' }),
        integerField('alternative', {
          title: 'Alternative',
          width: 86,
          help: 'One for each process is chosen.',
        }),
        integerField('task', { title: 'Task', help: 'The tasks of an alternative run in ascending order.' }),
        integerField('id', { title: 'Motion', help: 'One for each task is chosen.' }),
        visits,
        flagField('bidirectional', reversible, null),
        field('name', NAME, String),
      ],
      create: (index) => newMotion(process + index, id + index, []),
      save: (edited) => edit('edit motions', (it) => setMotions(it, edited)),
      remove(rows): void {
        const removed = new Set(rows)
        edit('delete motions', (it) => removeMotions(it, (_, row) => removed.has(row)))
      },
    }),
    selectionOf: (rows) => selectionOf({ motions: rows.map((row) => motions[row].id) }),
    isMarked: (row, selection) => selection.motions.has(motions[row].id),
  }
}

export function overrideTable({ overrides, configs }: Task, edit: Edit): Table {
  const ends = (row: number): number[] => [overrides[row].from, overrides[row].to]
  return {
    hint: 'An override replaces the distance between two configurations, as for a detour round an obstacle.',
    sheet: recordSheet<Override>({
      records: overrides,
      fields: [
        integerField('from', { title: 'From', help: 'The ID of a configuration.' }),
        integerField('to', { title: 'To', help: 'The ID of a configuration.' }),
        numberField('cost', { title: 'Cost', width: 110 }),
        flagField('bidirectional', { title: 'Both ways', width: 90 }, false),
      ],
      create: () => ({ from: configs[0]?.id ?? 1, to: configs[0]?.id ?? 1, cost: 0, bidirectional: false }),
      save: (edited) => edit('edit overrides', (it) => ({ ...it, overrides: edited })),
    }),
    selectionOf: (rows) => selectionOf({ configs: rows.flatMap(ends) }),
    isMarked: (row, selection) => ends(row).some((id) => selection.configs.has(id)),
  }
}
