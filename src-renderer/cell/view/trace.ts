import type { Cycle } from '@shared/cell/cycle'
import type { Scene } from '@shared/cell/scene'
import { toolPath } from '@shared/charts/cell/tool-path'
import type { Colors } from '@shared/charts/palette'
import { BufferGeometry, Float32BufferAttribute, Group, LineBasicMaterial, LineSegments } from 'three'
import { lifted } from './marks'

/** The course of the tool centre point through a whole cycle. */
export function traceModel(scene: Scene, cycle: Cycle, colors: Colors): Group {
  const ends = { work: [] as number[], travel: [] as number[], collision: [] as number[] }
  for (const { kind, points } of toolPath(scene, cycle)) {
    for (let i = 1; i < points.length; i++) ends[kind].push(...points[i - 1], ...points[i])
  }
  const lines = (['work', 'travel', 'collision'] as const).map(
    (kind) =>
      new LineSegments(
        new BufferGeometry().setAttribute('position', new Float32BufferAttribute(ends[kind], 3)),
        lifted(new LineBasicMaterial({ color: kind === 'collision' ? colors.error : colors[kind] })),
      ),
  )
  return new Group().add(...lines)
}
