import { LIMITS } from '../../input/limits'
import { lineFinder } from '../lines'
import { JOINT_LIMITS, SETTINGS } from '../settings'
import { draftTask, type ParsedTask, type TaskDraft } from '../task-draft'
import { Fields, Shape } from './fields'
import type { DocumentFormat } from './node'

const LISTS = [
  'ConfigList',
  'MotionList',
  'ProcessHierarchy',
  'OverrideCost',
  'ProcessPrecedences',
  'MotionPrecedence',
]
const TASK = new Shape(
  ['TaskType', ...new Set(SETTINGS.map(({ path }) => path[0])), ...LISTS, 'Annotations'],
  {
    Task: 'TaskType',
    ProcessPrecedence: 'ProcessPrecedences',
    MotionPrecedences: 'MotionPrecedence',
    OverrideCosts: 'OverrideCost',
    StrictEdgeWeights: 'OverrideCost',
  },
)
const DISTANCE = new Shape(['Function', 'DistanceMatrix', ...JOINT_LIMITS.map(({ key }) => key)])
const DISTANCE_MATRIX = new Shape([
  'IDHeader',
  'DistanceMatrix',
  'NameFooter',
  'ResourceFooter',
  'ConfigList',
])
const RESOURCES = new Shape([
  'ResourceSource',
  'ResourceDistanceFunction',
  'ResourceCostConstant',
  'ResourceCostMatrix',
])
const RESOURCE_MATRIX = new Shape(['IDHeader', 'ResourceCostMatrix', 'NameFooter'])
const CONFIG = new Shape(['ID', 'Config', 'Name', 'ResourceID'], { ConfigID: 'ID', Configuration: 'Config' })
const MOTION = new Shape([
  'ProcessID',
  'AlternativeID',
  'TaskID',
  'MotionID',
  'ConfigIDs',
  'Bidirectional',
  'Name',
])
const PRECEDENCE = new Shape(['BeforeID', 'AfterID'], { Predecessor: 'BeforeID', Successor: 'AfterID' })
const OVERRIDES = new Shape(['Weights'])
const OVERRIDE = new Shape(['A', 'B', 'Weight', 'Bidirectional'], {
  From: 'A',
  To: 'B',
  Cost: 'Weight',
  Bidirection: 'Bidirectional',
})
const ANNOTATION = new Shape(['Key', 'Value'])

/** Parses and validates a task in the JSON or XML form. */
export function parseTaskDocument(text: string, format: DocumentFormat): ParsedTask {
  return draftTask((draft) => {
    checkMatrixHeaders(text, draft)
    const node = format.read(text)
    if (!node.fields()?.some(([name]) => TASK.nameOf(name))) {
      draft.abort('The file holds no task.', 'A task has keys such as ConfigList and ProcessHierarchy.')
    }
    const root = new Fields(node, 'The task', TASK, draft)
    const distance = root.record('DistanceFunction', DISTANCE)
    const resources = root.record('ResourceFunction', RESOURCES)
    readSettings(root, { DistanceFunction: distance, ResourceFunction: resources }, draft)
    readDistances(distance, draft)
    readChangeoverMatrix(resources.record('ResourceCostMatrix', RESOURCE_MATRIX), draft)
    readHierarchy(root, draft)
    readRules(root, draft)
    root.rows('Annotations', ANNOTATION, (row) => draft.annotations.set(row.text('Key'), row.text('Value')))
  })
}

/** JSON can hold a matrix past the limit, which is refused by its header before its millions of costs are parsed. */
function checkMatrixHeaders(text: string, draft: TaskDraft): void {
  for (const { 1: ids, index } of text.matchAll(/"IDHeader"\s*:\s*\[([-\d\s,]*)\]/g)) {
    const columns = ids.split(',').filter((id) => id.trim() !== '').length
    if (columns <= LIMITS.matrixSize) continue
    draft.place = lineFinder(text)(index)
    draft.checkMatrixSize(columns)
  }
}

function readSettings(root: Fields, groups: Record<string, Fields>, draft: TaskDraft): void {
  const type = root.text('TaskType').trim()
  if (type !== '') draft.choice(type, 'The task type', ['General'])
  for (const setting of SETTINGS) {
    const [first, second] = setting.path
    draft.set(setting, (second ? groups[first].text(second) : root.text(first)).trim())
  }
}

function readDistances(distance: Fields, draft: TaskDraft): void {
  for (const { field, key } of JOINT_LIMITS) {
    if (distance.visit(key)) draft.mark(field)
    draft.task[field] = distance.list('number', key)
  }
  const matrix = distance.record('DistanceMatrix', DISTANCE_MATRIX)
  const { ids, names, costs } = readMatrix(matrix, 'DistanceMatrix', 'costMatrix', draft)
  const resources = checkFooter(
    matrix,
    'ResourceFooter',
    matrix.list('integer', 'ResourceFooter'),
    ids.length,
    draft,
  )
  draft.task.costMatrix = costs
  draft.matrixConfigs = ids.map((id, column) => ({
    id,
    position: [],
    name: names[column] ?? '',
    resource: resources[column] ?? null,
  }))
}

function readChangeoverMatrix(matrix: Fields, draft: TaskDraft): void {
  const { ids, names, costs } = readMatrix(matrix, 'ResourceCostMatrix', 'changeoverMatrix', draft)
  draft.task.changeoverMatrix = { resources: ids, names, costs }
}

function readMatrix(
  matrix: Fields,
  name: string,
  key: 'costMatrix' | 'changeoverMatrix',
  draft: TaskDraft,
): { ids: number[]; names: string[]; costs: number[][] } {
  const ids = matrix.list('integer', 'IDHeader')
  if (matrix.visit('IDHeader')) draft.mark(key)
  draft.checkMatrixSize(ids.length)
  const costs = matrix.matrix(name, (length) => {
    draft.checkMatrixSize(length)
    draft.markRow(key)
  })
  if (ids.length === 0 && costs.length > 0) {
    matrix.visit('IDHeader')
    draft.error(`${name} has no IDHeader.`, 'Add one, with an ID for each column.')
  }
  return {
    ids,
    costs,
    names: checkFooter(matrix, 'NameFooter', matrix.texts('NameFooter'), ids.length, draft),
  }
}

function checkFooter<T>(matrix: Fields, name: string, values: T[], size: number, draft: TaskDraft): T[] {
  if (values.length > 0 && values.length !== size) {
    matrix.visit(name)
    draft.error(
      `${name} has ${values.length} values for ${size} IDs.`,
      'Give it one value for each ID, or leave it out.',
    )
  }
  return values
}

function readHierarchy(root: Fields, draft: TaskDraft): void {
  if (root.visit('ConfigList')) draft.mark('configs')
  root.rows('ConfigList', CONFIG, (row) => {
    const config = {
      id: row.integer('ID'),
      position: row.list('number', 'Config'),
      name: row.text('Name'),
      resource: row.optional('integer', 'ResourceID'),
    }
    draft.add('configs', row.done(config))
  })
  if (root.visit('MotionList') && root.items('MotionList').length > 0) {
    draft.error(
      'MotionList can only be empty.',
      'Define each motion in ProcessHierarchy, with its ConfigIDs.',
    )
  }
  if (root.visit('ProcessHierarchy')) draft.mark('motions')
  root.rows('ProcessHierarchy', MOTION, (row) => {
    const id = row.integer('MotionID')
    const motion = {
      process: row.integer('ProcessID'),
      alternative: row.integer('AlternativeID'),
      task: row.integer('TaskID'),
      id,
      configs: row.visit('ConfigIDs') ? row.list('integer', 'ConfigIDs') : [id],
      bidirectional: row.optional('boolean', 'Bidirectional'),
      name: row.text('Name'),
    }
    draft.add('motions', row.done(motion))
  })
}

function readRules(root: Fields, draft: TaskDraft): void {
  for (const [name, key] of [
    ['ProcessPrecedences', 'processPrecedences'],
    ['MotionPrecedence', 'motionPrecedences'],
  ] as const) {
    root.rows(name, PRECEDENCE, (row) =>
      draft.add(key, row.done({ before: row.integer('BeforeID'), after: row.integer('AfterID') })),
    )
  }
  const readOverride = (row: Fields): void => {
    const override = {
      from: row.integer('A'),
      to: row.integer('B'),
      cost: row.number('Weight'),
      bidirectional: row.optional('boolean', 'Bidirectional') ?? false,
    }
    draft.add('overrides', row.done(override))
  }
  // ProSeqqo's reference shows a bare list, and the program wraps it in Weights.
  if (root.isList('OverrideCost')) root.rows('OverrideCost', OVERRIDE, readOverride)
  else root.record('OverrideCost', OVERRIDES).rows('Weights', OVERRIDE, readOverride)
}
