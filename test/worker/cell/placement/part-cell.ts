import type { Cell } from '@shared/cell/model'
import { cellOf, down } from '../workplace'

/** Four holes in a plate that lies on the table, so far out that two are beyond the arm. */
export const partCell = (): Cell =>
  cellOf(
    [down(-100, -60, 20), down(-100, 60, 20), down(100, -60, 20), down(100, 60, 20)].map((point) => ({
      point,
      recipe: 'Hole',
    })),
    {
      workFrame: [-850, 0, 0, 0, 0, 0],
      recipes: [{ name: 'Hole', approach: 20, touches: ['Plate'] }],
      obstacles: [
        { name: 'Table', box: [2400, 2400, 40], at: [0, 0, -20, 0, 0, 0] },
        { name: 'Plate', box: [240, 160, 20], at: [0, 0, 10, 0, 0, 0], on: 'work' },
        { name: 'Clamp', box: [30, 30, 30], at: [-850, 95, 15, 0, 0, 0] },
        { name: 'Post', cylinder: { radius: 40, length: 900 }, at: [-500, 500, 450, 0, 0, 0] },
      ],
    },
  )
