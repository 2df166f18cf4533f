import type { Config, Motion, Precedence, Task } from '../../task/model'
import { unicodeEscape } from '../decode'
import { JOINT_LIMITS, SETTINGS } from '../settings'
import { writeAnnotation } from './annotations'
import { escapeText, nameField } from './fields'
import { LAYOUTS } from './sections'

type Field = string | number | boolean | null

export const fieldText = (field: Field): string =>
  typeof field === 'boolean' ? (field ? 'True' : 'False') : String(field ?? '')

const list = (values: number[]): string => `[${values.join(';')}]`

function row(...fields: Field[]): string {
  const texts = fields.map(fieldText)
  while (texts.at(-1) === '') texts.pop()
  return texts.join(';')
}

const configRow = ({ id, position, name, resource }: Config): string =>
  row(id, list(position), nameField(name), resource)

const motionRow = ({ process, alternative, task, id, configs, bidirectional, name }: Motion): string =>
  row(process, alternative, task, id, list(configs), bidirectional, nameField(name))

const precedenceRow = ({ before, after }: Precedence): string => row(before, after)

/** Empty fields are quoted, or a row of them would pass for padding. */
const footer = (fields: string[]): string => fields.map((field) => field || '""').join(';')

/** The first name starts a line, where even in quotes it could pass for a key, a comment or a whole row. */
function namesFooter([first, ...rest]: string[]): string {
  return footer([
    escapeText(first).replace(/[:;#"]|\/(?=\/)|^\s|[,\s]$/g, unicodeEscape),
    ...rest.map(nameField),
  ])
}

function configMatrix({ distanceFunction, configs, costMatrix, changeover }: Task): string[] {
  if (distanceFunction !== 'Matrix' || configs.length === 0) return []
  const hasNames = configs.some(({ name }) => name !== '')
  // With resources on, a lone footer of numbers would be read as ResourceIDs.
  const hasResources =
    configs.some(({ resource }) => resource !== null) || (hasNames && changeover !== 'None')
  return [
    configs.map(({ id }) => id).join(';'),
    ...costMatrix.map((costs) => costs.join(';')),
    ...(hasNames || hasResources ? [namesFooter(configs.map(({ name }) => name))] : []),
    ...(hasResources ? [footer(configs.map(({ resource }) => fieldText(resource)))] : []),
  ]
}

function changeoverMatrix({ changeoverMatrix: { resources, costs, names } }: Task): string[] {
  if (resources.length === 0) return []
  return [
    resources.join(';'),
    ...costs.map((row) => row.join(';')),
    ...(names.length > 0 ? [namesFooter(names)] : []),
  ]
}

function settings(task: Task): string[] {
  const idle = new Set<keyof Task>()
  if (task.changeover === 'None' && task.changeoverFunction === 'Add') idle.add('changeoverFunction')
  if (task.changeover !== 'Constant' && task.changeoverConstant === 0) idle.add('changeoverConstant')
  return [
    'Task: General',
    ...SETTINGS.filter(({ field }) => task[field] !== null && !idle.has(field)).map(
      ({ key, write }) => `${key}: ${fieldText(write(task))}`,
    ),
    ...JOINT_LIMITS.filter(({ field }) => task[field].length > 0).map(
      ({ key, field }) => `${key}: ${list(task[field])}`,
    ),
  ]
}

function section(key: string, rows: string[], layout?: string): string[] {
  return rows.length === 0 ? [] : [`${key}:`, ...(layout ? [`# ${layout}`] : []), rows.join('\n')]
}

/** The .seq form, from which `parseSeq` gives the same task back. */
export function writeSeq(task: Task): string {
  const listsConfigs =
    task.distanceFunction !== 'Matrix' || task.configs.some(({ position }) => position.length > 0)
  const blocks = [
    Object.entries(task.annotations).map(writeAnnotation),
    settings(task),
    section('ChangeoverMatrix', changeoverMatrix(task)),
    section('ConfigList', listsConfigs ? task.configs.map(configRow) : [], LAYOUTS.configs),
    section('ConfigMatrix', configMatrix(task)),
    section('ProcessHierarchy', task.motions.map(motionRow), LAYOUTS.motions),
    section('ProcessPrecedence', task.processPrecedences.map(precedenceRow), LAYOUTS.processPrecedences),
    section('MotionPrecedence', task.motionPrecedences.map(precedenceRow), LAYOUTS.motionPrecedences),
    section(
      'OverrideCost',
      task.overrides.map(({ from, to, cost, bidirectional }) => row(from, to, cost, bidirectional)),
      LAYOUTS.overrides,
    ),
  ]
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}
