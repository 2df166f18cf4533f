import { quote } from '../../input/diagnostic'
import { formatNumber } from '../../display'
import { LIMITS } from '../../input/limits'
import { usesTrapezoid, type Task } from '../model'
import { isUsable, listIds, type At, type Findings } from './findings'
import { dimensionOf, undefinedConfigHint } from './structure'

export function checkCosts(task: Task, configIds: Set<number>, findings: Findings): void {
  if (task.distanceFunction === 'Matrix') {
    checkMatrix('costMatrix', task.costMatrix, task.configs.length, findings)
  }
  checkJointLimits(task, findings)
  checkCharge(['idlePenalty'], 'IdlePenalty', task.idlePenalty, findings)
  checkCharge(['changeoverConstant'], 'ChangeoverConstant', task.changeoverConstant, findings)
  task.overrides.forEach(({ from, to, cost }, row) => {
    for (const id of new Set([from, to])) {
      if (configIds.has(id)) continue
      findings.error(
        ['overrides', row],
        `OverrideCost names configuration ${id}, which is not defined.`,
        undefinedConfigHint(task),
      )
    }
    findings.requireNumber(['overrides', row], `The cost from ${from} to ${to}`, cost)
  })
  if (task.changeover !== 'None') checkResources(task, findings)
  if (task.changeover === 'Matrix') checkChangeoverMatrix(task, findings)
}

function checkCharge(at: At, what: string, value: number, findings: Findings): void {
  if (findings.requireNumber(at, what, value) && value < 0) {
    findings.error(at, `${what} is ${value}.`, 'Use 0 or more.')
  }
}

function checkMatrix(
  key: 'costMatrix' | 'changeoverMatrix',
  rows: number[][],
  size: number,
  findings: Findings,
): void {
  const name = key === 'costMatrix' ? 'ConfigMatrix' : 'ChangeoverMatrix'
  if (size > LIMITS.matrixSize) {
    return findings.error(
      [key],
      `${name} has ${formatNumber(size)} IDs.`,
      `The limit is ${formatNumber(LIMITS.matrixSize)}.`,
    )
  }
  if (rows.length !== size) {
    findings.error(
      [key],
      `${name} has ${size} IDs, but ${rows.length} rows of costs.`,
      'Give it a row for each ID.',
    )
  }
  rows.forEach((costs, row) => {
    const at: At = [key, row]
    if (costs.length !== size) {
      findings.error(
        at,
        `Row ${row + 1} of ${name} has ${costs.length} costs for ${size} IDs.`,
        'Give it a cost for each ID.',
      )
    }
    const unusable = costs.findIndex((cost) => !isUsable(cost))
    if (unusable >= 0)
      findings.requireNumber(at, `Cost ${unusable + 1} in row ${row + 1} of ${name}`, costs[unusable])
  })
}

function checkJointLimits(task: Task, findings: Findings): void {
  if (!usesTrapezoid(task)) return
  const joints = dimensionOf(task.configs)
  for (const [key, name] of [
    ['trapezoidSpeed', 'TrapezoidSpeed'],
    ['trapezoidAcceleration', 'TrapezoidAcceleration'],
  ] as const) {
    const limits = task[key]
    if (limits.length === 0) {
      findings.error(
        ['distanceFunction'],
        `${task.distanceFunction} needs ${name}.`,
        `Add it with a value for each joint, as in ${name}: [2;2;3].`,
      )
    } else if (joints > 0 && limits.length !== joints) {
      findings.error(
        [key],
        `${name} has ${limits.length} values, but positions have ${joints}.`,
        'Give one value for each joint.',
      )
    }
    const wrong = limits.findIndex((limit) => !(limit >= 1 / LIMITS.magnitude && isUsable(limit)))
    if (wrong >= 0)
      findings.error(
        [key],
        `${name} of joint ${wrong + 1} is ${limits[wrong]}.`,
        'Use a finite number above 0.',
      )
  }
}

function checkResources({ configs, changeover, changeoverConstant }: Task, findings: Findings): void {
  const bare = configs.filter(({ resource }) => resource === null)
  if (bare.length > 0) {
    findings.warning(
      ['configs', configs.indexOf(bare[0])],
      `No ResourceID is given for configuration ${listIds(bare.map(({ id }) => id))}, so resource 0 is used.`,
      /^-?\d+$/.test(bare[0].name)
        ? `${quote(bare[0].name)} is read as a name. If it is the ResourceID, put an empty name before it.`
        : 'Add it after the name.',
    )
  }
  if (changeover === 'Constant' && changeoverConstant === 0) {
    findings.warning(
      ['changeover'],
      'Changeovers cost nothing, because ChangeoverConstant is 0 or missing.',
      'Set it, or use ResourceChangeover: None.',
    )
  }
}

function checkChangeoverMatrix({ configs, changeoverMatrix }: Task, findings: Findings): void {
  const { resources, costs } = changeoverMatrix
  if (resources.length === 0) {
    return findings.error(
      ['changeover'],
      'ResourceChangeover is Matrix, but there is no ChangeoverMatrix.',
      'Add one: a row of ResourceIDs, then a row of costs for each.',
    )
  }
  const known = new Set<number>()
  for (const id of resources) {
    if (findings.requireId(['changeoverMatrix'], 'A ResourceID', id) && known.has(id)) {
      findings.error(
        ['changeoverMatrix'],
        `ChangeoverMatrix lists resource ${id} twice.`,
        'List each resource once.',
      )
    }
    known.add(id)
  }
  checkMatrix('changeoverMatrix', costs, resources.length, findings)
  costs.forEach((row, index) => {
    const negative = row.find((cost) => cost < 0)
    if (negative !== undefined)
      findings.error(['changeoverMatrix', index], `A changeover costs ${negative}.`, 'Use 0 or more.')
  })
  configs.forEach(({ id, resource }, row) => {
    if (known.has(resource ?? 0)) return
    // One message for each missing resource is enough.
    known.add(resource ?? 0)
    findings.error(
      ['configs', row],
      `Configuration ${id} has resource ${resource ?? 0}, which is not in ChangeoverMatrix.`,
      `Add it there, or use one of ${listIds(resources)}.`,
    )
  })
}
