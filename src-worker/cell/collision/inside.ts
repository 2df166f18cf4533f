import type { Body, Piece } from './body'
import { BOX, distanceToBox, radiusOf } from './box'
import type { BoxTree } from './box-tree'
import { FRAME, localFrame, localPoint, ORIGIN, placeFrame, placePoint, type Frame } from './frame'
import type { Surface } from './surface'

const centre = new Float64Array(3)
const point = new Float64Array(3)
const innerInOuter = new Float64Array(FRAME)

function enclosesSeed(outer: Surface, seeds: BoxTree, node: number): boolean {
  placePoint(innerInOuter, seeds.boxes, BOX * node + ORIGIN, point)
  if (seeds.isLeaf(node)) return outer.encloses(point)
  if (distanceToBox(point, outer.tree.boxes, 0) > radiusOf(seeds.boxes, BOX * node)) return false
  const child = seeds.firstChild(node)
  return enclosesSeed(outer, seeds, child) || enclosesSeed(outer, seeds, child + 1)
}

/** A primitive is solid to the gauge, so only a mesh can hide something. */
function encloses(outer: Piece, atOuter: Frame, inner: Piece, atInner: Frame): boolean {
  if (!outer.surface?.hasInside) return false
  placeFrame(atInner, inner.at, 0, innerInOuter)
  localFrame(atOuter, innerInOuter, innerInOuter)
  localFrame(outer.at, innerInOuter, innerInOuter)
  if (inner.surface) return enclosesSeed(outer.surface, inner.surface.seeds, 0)
  for (let i = 0; i < 3; i++) point[i] = innerInOuter[ORIGIN + i]
  return outer.surface.encloses(point)
}

/** For bodies whose surfaces do not meet: whether a solid or a shell of either lies within a closed mesh of the other. */
export function oneIsInside(a: Body, atA: Frame, b: Body, atB: Frame): boolean {
  placePoint(atA, a.centre, 0, centre)
  localPoint(atB, centre, 0, centre)
  for (let j = 0; j < b.pieces.length; j++) {
    const other = b.pieces[j]
    if (distanceToBox(centre, other.bounds, 0) > a.radius) continue
    for (let i = 0; i < a.pieces.length; i++) {
      if (encloses(other, atB, a.pieces[i], atA) || encloses(a.pieces[i], atA, other, atB)) return true
    }
  }
  return false
}
