import { SVGPathData, type CommandA, type SVGCommand } from 'svg-pathdata'
import { radians } from '../../../robot/pose'
import { multiply, rotation, scaling, transform, translation, type Point } from '../geometry'
import { Unusable, type Pen } from '../pen'

function parse(data: string): SVGCommand[] {
  try {
    const { commands } = new SVGPathData(data).toAbs().normalizeST().qtToC()
    if (commands[0].type === SVGPathData.MOVE_TO) return commands
  } catch {
    // Reported below, as the parser's own message names only an offset.
  }
  throw new Unusable('its path data cannot be read')
}

/** Works in the space where the ellipse is the unit circle. Radii that are too small grow until they fit. */
function drawArc(pen: Pen, from: Point, { rX, rY, xRot, lArcFlag, sweepFlag, x, y }: CommandA): void {
  const half = transform(rotation(-radians(xRot)), [(from[0] - x) / 2, (from[1] - y) / 2])
  const reach = Math.hypot(half[0] / rX, half[1] / rY)
  if (rX === 0 || rY === 0 || reach === 0) return pen.lineTo([x, y])
  const growth = Math.max(1, reach)
  const [u, v] = [half[0] / rX / growth, half[1] / rY / growth]
  const offset = Math.sqrt(Math.max(0, 1 / (u * u + v * v) - 1)) * (lArcFlag === sweepFlag ? -1 : 1)
  const ellipse = multiply(
    translation((from[0] + x) / 2, (from[1] + y) / 2),
    rotation(radians(xRot)),
    scaling(rX * growth, rY * growth),
    translation(offset * v, -offset * u),
  )
  const short = 2 * Math.asin(Math.min(1, reach))
  const sweep = (lArcFlag ? 2 * Math.PI - short : short) * (sweepFlag ? 1 : -1)
  pen.arc(ellipse, Math.atan2(v + offset * u, u - offset * v), sweep)
}

function countCommands(data: string): number {
  const letter = /[achlmqstvz]/gi
  let count = 0
  while (letter.test(data)) count++
  return count
}

/** Returns the number of subpaths that draw something. */
export function drawPath(data: string, pen: Pen): number {
  let start: Point = [0, 0]
  let at = start
  let drawing = false
  let subpaths = 0
  pen.foresee(countCommands(data))
  const commands = parse(data)
  for (const [i, command] of commands.entries()) {
    const to = ['x' in command ? command.x : at[0], 'y' in command ? command.y : at[1]]
    if (command.type === SVGPathData.MOVE_TO) {
      ;[start, at, drawing] = [to, to, false]
      continue
    }
    // A close right after a move is a dot, but a second close is nothing.
    if (command.type === SVGPathData.CLOSE_PATH && commands[i - 1].type === command.type) continue
    if (!drawing) {
      if (command.type === SVGPathData.CLOSE_PATH) pen.dot(at)
      else pen.moveTo(at)
      subpaths++
    }
    if (command.type === SVGPathData.ARC) drawArc(pen, at, command)
    else if (command.type === SVGPathData.CURVE_TO)
      pen.bezier([at, [command.x1, command.y1], [command.x2, command.y2], to])
    else if (command.type === SVGPathData.CLOSE_PATH) pen.close()
    else pen.lineTo(to)
    drawing = command.type !== SVGPathData.CLOSE_PATH
    at = drawing ? to : start
  }
  return subpaths
}
