import { hash } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Cell, CellSpec } from '@shared/cell/model'

/** An ASCII STL of a box that stands on the origin. */
export function boxStl(width: number, depth: number, height: number): string {
  const corner = (i: number) =>
    `vertex ${(i & 1 ? 0.5 : -0.5) * width} ${(i & 2 ? 0.5 : -0.5) * depth} ${i & 4 ? height : 0}`
  const faces = ['0231', '4576', '0154', '2673', '0462', '1375'].map((face) => [...face].map(Number))
  const facets = faces
    .flatMap(([a, b, c, d]) => [
      [a, b, c],
      [a, c, d],
    ])
    .map((corners) => `facet normal 0 0 0\nouter loop\n${corners.map(corner).join('\n')}\nendloop\nendfacet`)
  return `solid box\n${facets.join('\n')}\nendsolid box\n`
}

export const WALL = boxStl(200, 20, 220)

/** Holes on both sides of a wall, so that a move between them needs a detour, and one that is out of reach. */
export const walledCell = (mesh = 'parts/wall.stl'): Cell => ({
  robot: { model: 'ur5e', home: [0, -90, -90, -90, 90, 0] },
  tools: [
    {
      name: 'Drill',
      tcp: [0, 0, 120, 0, 0, 0],
      shapes: [{ cylinder: { radius: 12, length: 120 }, at: [0, 0, 60, 0, 0, 0] }],
    },
  ],
  obstacles: [
    { name: 'Table', box: [1400, 1000, 40], at: [300, 0, -20, 0, 0, 0] },
    { name: 'Wall', mesh, at: [520, 0, 0, 0, 0, 0] },
  ],
  recipes: [{ name: 'Hole', approach: 20, dwell: 0.5 }],
  operations: [
    { name: 'Left 1', recipe: 'Hole', point: [480, 300, 60, 180, 0, 0] },
    { name: 'Right 1', recipe: 'Hole', point: [480, -300, 60, 180, 0, 0] },
    { name: 'Left 2', recipe: 'Hole', point: [560, 300, 60, 180, 0, 0] },
    { name: 'Far <b>off</b>', recipe: 'Hole', point: [2000, 0, 60, 180, 0, 0] },
    { name: 'Right 2', recipe: 'Hole', point: [560, -300, 60, 180, 0, 0] },
  ],
})

export const WALL_HASH = hash('sha256', WALL)

export const walledSpec = (mesh = 'parts/wall.stl'): CellSpec => ({
  kind: 'cell',
  cell: walledCell(mesh),
  files: { [mesh]: WALL_HASH },
  contents: { [WALL_HASH]: btoa(WALL) },
})

/** Writes the cell and its mesh, and gives the cell's path. */
export function writeWalledCell(folder: string, name = 'walled.cell.json'): string {
  for (const [path, text] of Object.entries({
    [name]: JSON.stringify(walledCell()),
    'parts/wall.stl': WALL,
  })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return join(folder, name)
}
