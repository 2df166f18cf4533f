import type { Cycle } from '../../cell/cycle'
import type { Scene } from '../../cell/scene'
import { linkPoses } from '../../robot/linkage'
import { compose, place, type Pose } from '../../robot/pose'
import type { Mesh, Solid } from '../../robot/solid'
import type { Colors } from '../palette'
import { drawLines, fitInto, fromCorner, polyline, svgOf, type Point, type Size } from '../path-picture'
import { silhouette } from './silhouette'
import { toolPath, type ToolLine } from './tool-path'

const carried = (solids: Solid[], by: Pose): Solid[] =>
  solids.map((solid) => ({ ...solid, at: compose(by, solid.at) }))

/** A cell from a corner, as SVG without text: the arm at home, the obstacles' outlines, and the tool's path. */
export function cyclePicture(
  { scene, meshes }: { scene: Scene; meshes: Map<string, Mesh> },
  cycle: Cycle,
  colors: Colors,
  size: Size,
): string {
  const { linkage } = scene
  const poses = linkPoses(linkage, scene.home, scene.base)
  const tool = scene.tools[cycle.trajectory.segments[0]?.tool ?? 0]
  const outlines = (solids: Solid[]): Point[][] =>
    solids.map((solid) => silhouette(solid, meshes, fromCorner))
  const arm = outlines([
    ...linkage.links.flatMap(({ solids }, link) => carried(solids, poses[link])),
    ...carried(tool.solids, poses[linkage.tip]),
  ])
  const path = toolPath(scene, cycle).map(({ kind, points }) => ({ kind, points: points.map(fromCorner) }))
  const home = fromCorner(place(poses[linkage.tip], tool.tcp.origin))
  // A floor would dwarf the work, so obstacles may run off the edge.
  const toPixel = fitInto([home, ...arm.flat(), ...path.flatMap(({ points }) => points)], size)

  const fill = (shapes: Point[][], color: string, opacity: number): string[] =>
    shapes.map(
      (shape) =>
        `<path d="${polyline(shape.map(toPixel))}Z" fill="${color}" fill-opacity="${opacity}" stroke="${color}" stroke-opacity="${2 * opacity}" stroke-width="0.6"/>`,
    )
  const lines = (kind: ToolLine['kind']): Point[][] =>
    path.filter((line) => line.kind === kind).map(({ points }) => points.map(toPixel))
  const fineness = Math.max(0.4, Math.min(1, 8 / Math.sqrt(cycle.operations.length)))
  return svgOf(size, [
    ...fill(outlines(scene.obstacles.flatMap(({ solids }) => solids)), colors.idlePenalty, 0.14),
    ...fill(arm, colors.muted, 0.16),
    drawLines(lines('travel'), colors.travel, fineness),
    drawLines(lines('work'), colors.work, 2 * fineness),
    drawLines(
      lines('work').filter(({ length }) => length === 1),
      colors.work,
      5 * fineness,
    ),
    drawLines(lines('detour'), colors.success, 1.5),
    drawLines(
      cycle.closest ? [cycle.closest.points.map((point) => toPixel(fromCorner(point)))] : [],
      colors.selection,
      7,
    ),
    drawLines([[toPixel(home)]], colors.text, 8),
  ])
}
