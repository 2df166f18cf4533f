import { formatNumber, plural } from '../../display'
import { extensionOf } from '../../formats/lines'
import { InputError, quote } from '../../input/diagnostic'
import { findArm } from '../../robot/arms'
import type { Linkage } from '../../robot/linkage'
import type { Cell } from '../model'
import type { Findings, Path } from './findings'
import { requireOneOf } from './parts'

/** Degrees or mm. A URDF's limits are rounded radians, which a value at the limit may miss by this much. */
const ROUNDING = 1e-3

export const isArmFile = (model: string): boolean => extensionOf(model) === '.json'

function checkModel(model: string, findings: Findings): void {
  if (isArmFile(model)) return
  if (['.urdf', '.xacro'].includes(extensionOf(model)))
    return findings.error(
      ['robot', 'model'],
      `${quote(model)} is no robot model.`,
      'Give a URDF as robot.urdf.',
    )
  try {
    findArm(model)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    for (const { message, hint } of error.diagnostics) findings.error(['robot', 'model'], message, hint)
  }
}

/** What can be told of the robot without its files. */
export function checkRobot({ robot }: Cell, findings: Findings): void {
  requireOneOf(['model', 'urdf'], robot, 'The robot', ['robot'], findings)
  if (robot.model !== undefined && robot.urdf === undefined) {
    checkModel(robot.model, findings)
    for (const key of ['tip', 'srdf'] as const) {
      if (robot[key] !== undefined)
        findings.error(['robot', key], `robot.${key} goes with a URDF, not with a model.`, 'Remove it.')
    }
  }
  robot.limits?.forEach(([low, high], joint) => {
    if (low <= high) return
    const message = `Joint ${joint + 1} has the limits ${low} and ${high}.`
    findings.error(['robot', 'limits', joint], message, 'Put the lower one first.')
  })
}

function checkCounts({ robot, toolChange, operations }: Cell, linkage: Linkage, findings: Findings): void {
  const { joints, links, tip } = linkage
  const names = `Give one for each of ${joints.map(({ name }) => quote(name)).join(', ')}`
  const hint =
    robot.urdf === undefined
      ? 'Give one for each joint.'
      : `${names}. If ${quote(links[tip].name)} does not carry the tool, set robot.tip.`
  const check = (path: Path, what: string, values: unknown[] | undefined): void => {
    if (!values || values.length === joints.length) return
    const message = `${what} has ${plural(values.length, 'value')}, and the arm has ${plural(joints.length, 'joint')}.`
    findings.error(path, message, hint)
  }
  for (const key of ['home', 'limits', 'speeds', 'accelerations'] as const)
    check(['robot', key], `robot.${key}`, robot[key])
  check(['toolChange', 'at'], 'toolChange.at', toolChange?.at)
  operations.forEach(({ name, joints }, row) =>
    check(['operations', row], `The operation ${quote(name)}`, joints),
  )
}

/** Whether the cell's lists of joint values fit its arm. */
export function checkJoints(cell: Cell, linkage: Linkage, findings: Findings): void {
  const { robot, toolChange } = cell
  const errors = findings.errors
  checkCounts(cell, linkage, findings)
  if (findings.errors > errors) return
  linkage.joints.forEach(({ name, kind, limits, speed }, joint) => {
    const lacks = (what: string, key: string): void =>
      findings.error(
        ['robot'],
        `The URDF gives no ${what} for the joint ${quote(name)}.`,
        `State robot.${key} in the cell.`,
      )
    if (!speed && !robot.speeds) lacks('speed', 'speeds')
    if (limits[0] === limits[1] && !robot.limits) return lacks('range', 'limits')
    const [low, high] = robot.limits?.[joint] ?? limits
    const show = (value: number): string => formatNumber(value) + (kind === 'sliding' ? ' mm' : '°')
    const check = (path: string[], value: number | undefined): void => {
      if (value === undefined || low > high || (value >= low - ROUNDING && value <= high + ROUNDING)) return
      const message = `${path.join('.')} has joint ${joint + 1} at ${show(value)}, past its limits.`
      findings.error(path, message, `Keep it between ${show(low)} and ${show(high)}.`)
    }
    check(['robot', 'home'], robot.home[joint])
    check(['toolChange', 'at'], toolChange?.at?.[joint])
  })
}
