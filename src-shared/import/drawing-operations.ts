import { plural } from '../display'
import { signedArea, type Point } from '../formats/drawings/geometry'
import type { Piece } from '../formats/drawings/pen'
import type { ImportLog } from '../formats/import-log'
import { Spellings } from '../formats/spellings'
import { CleanUp, fingerprintOf, type Line } from './clean-up/clean-up'
import { gapsIn, reportGaps } from './clean-up/gaps'
import { joinPieces, type Contour } from './join'
import type { Operation } from './operation'
import type { ImportSettings } from './settings'

/** What names the operations, and what the pieces are called. */
const NOUNS = {
  drawing: { names: ['Point', 'Contour'], point: 'point', stroke: 'line' },
  drill: { names: ['Hole', 'Slot'], point: 'hole', stroke: 'slot' },
}

function contoursOf(
  pieces: Piece[],
  { join, direction }: ImportSettings,
  cleanUp: CleanUp | null,
): (Contour & Line)[] {
  const clean = cleanUp?.pieces(pieces) ?? pieces
  const contours = joinPieces(
    clean.map(({ points }) => points),
    join,
    direction === 'locked',
  ).map((contour) => {
    const { line, role } = clean[contour.piece]
    return { ...contour, line, role }
  })
  return cleanUp?.contours(contours) ?? contours
}

/** It may be meant, as when a shape is engraved and then cut, so it stays. */
function warnOfCopies(operations: Operation[], log: ImportLog): void {
  const groups = new Map<string, string>()
  const copies = operations.filter(({ group, paths: [points] }) => {
    const key = fingerprintOf(points)
    if (!groups.has(key)) groups.set(key, group)
    return groups.get(key) !== group
  })
  if (copies.length === 0) return
  log.warn(
    `Other layers or colours repeat ${plural(copies.length, 'contour')}, to be done once for each.`,
    'If that is not meant, leave some out (--groups).',
  )
  for (const { paths } of copies) log.mark('doubled', paths[0])
}

/** Cleans the pieces of each layer, colour or tool up, and joins them into contours. */
export function drawingOperations(
  pieces: Piece[],
  settings: ImportSettings,
  kind: keyof typeof NOUNS,
  log: ImportLog,
): Operation[] {
  const { groupBy, join, direction } = settings
  const { names, ...nouns } = NOUNS[kind]
  const cleanUp = settings.cleanUp ? new CleanUp(pieces, settings, log, nouns) : null
  const spellings = new Spellings(log)
  const counts = [0, 0]
  const gaps: Point[][][] = []
  const groups = Map.groupBy(pieces, (piece) => spellings.of(piece[groupBy]))
  const operations = [...groups].flatMap(([group, members]) => {
    const contours = contoursOf(members, settings, cleanUp)
    if (join > 0)
      gaps.push(
        gapsIn(
          contours.filter(({ closed, role, points }) => !closed && !role && points.length > 1),
          join,
        ),
      )
    return contours.map(({ points, closed }) => {
      const turn = closed ? signedArea(points) : 0
      const backwards = direction === 'clockwise' ? turn > 0 : direction === 'anticlockwise' && turn < 0
      const noun = points.length === 1 ? 0 : 1
      return {
        name: `${names[noun]} ${++counts[noun]}`,
        group,
        closed,
        paths: [backwards ? points.toReversed() : points],
      }
    })
  })
  reportGaps(gaps.flat(), log)
  if (cleanUp && kind === 'drawing' && groups.size > 1 && !settings.groups) warnOfCopies(operations, log)
  return operations
}
