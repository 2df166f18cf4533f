import type { ClosestApproach, Cycle } from '@shared/cell/cycle'
import type { Scene } from '@shared/cell/scene'
import { toolPath } from '@shared/charts/cell/tool-path'
import type { Colors } from '@shared/charts/palette'
import {
  BufferGeometry,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Points,
  PointsMaterial,
} from 'three'
import { discTexture } from '../../geometry/space/cloud'
import { lifted } from './marks'

const geometryOf = (positions: number[]): BufferGeometry =>
  new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3))

const dotsOf = (color: string, size: number): PointsMaterial =>
  new PointsMaterial({ color, size, map: discTexture(), alphaTest: 0.2, sizeAttenuation: false })

/** It lies between two bodies, so it shows through them. */
function closestMark({ points }: ClosestApproach, color: string): Group {
  const over = { depthTest: false, transparent: true }
  const geometry = geometryOf(points.flat())
  const mark = new Group().add(
    new Points(geometry, Object.assign(dotsOf(color, 11), over)),
    new LineSegments(geometry, new LineBasicMaterial({ color, ...over })),
  )
  mark.renderOrder = 1
  return mark
}

/** The course of the tool centre point through a whole cycle, with its via points and its closest approach. */
export function traceModel(scene: Scene, cycle: Cycle, colors: Colors): Group {
  const ends = { work: [] as number[], travel: [] as number[], detour: [] as number[] }
  const stops: number[] = []
  for (const { kind, points } of toolPath(scene, cycle)) {
    for (let i = 1; i < points.length; i++) ends[kind].push(...points[i - 1], ...points[i])
    if (kind === 'detour') stops.push(...points[0], ...points.at(-1)!)
  }
  const colorOf = { work: colors.work, travel: colors.travel, detour: colors.success }
  const lines = (['work', 'travel', 'detour'] as const).map(
    (kind) =>
      new LineSegments(geometryOf(ends[kind]), lifted(new LineBasicMaterial({ color: colorOf[kind] }))),
  )
  return new Group().add(
    ...lines,
    new Points(geometryOf(stops), lifted(dotsOf(colors.success, 6))),
    ...(cycle.closest ? [closestMark(cycle.closest, colors.selection)] : []),
  )
}
