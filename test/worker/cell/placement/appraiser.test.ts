import { placedCell, placementWarnings, type Moving } from '@shared/cell/placement-move'
import { filesOf } from '@worker/cell/load/cell-files'
import { loadCell } from '@worker/cell/load/load-cell'
import { Appraiser } from '@worker/cell/placement/appraiser'
import { describe, expect, it } from 'vitest'
import { solveCell, specOf } from '../workplace'
import { partCell } from './part-cell'

const WORK: Moving = { move: 'work', carry: ['Clamp'] }
const BASE: Moving = { move: 'base', carry: [] }

async function appraise(moving: Moving, [x, y, z = 0]: number[], cell = partCell()) {
  return new Appraiser(await loadCell(cell, filesOf(specOf(cell))), moving).appraise([x, y, z, 0, 0, 0])
}

describe('a placement', () => {
  it('has the reach and about the time that solving the moved cell gives', async () => {
    expect(await appraise(WORK, [-850, 0])).toMatchObject({ reached: 2, obstruction: null })
    const near = await appraise(WORK, [-500, -100])
    const { cycle } = await solveCell(placedCell(partCell(), WORK, near.frame))
    expect([near.reached, cycle.operations.length]).toEqual([4, 4])
    expect(near.time! / cycle.time).toBeCloseTo(1, 1)
  })

  it('is the same whether the work comes to the base or the base to the work', async () => {
    const [work, base] = [await appraise(WORK, [-550, -100]), await appraise(BASE, [-300, 100])]
    expect(base.time).toBeCloseTo(work.time!, 6)
  })

  it.each<[string, Moving, number[]]>([
    ['It puts "Plate" into "Post".', WORK, [-500, 500]],
    ['It puts "Clamp" into "Post".', WORK, [-500, 370]],
    ['It puts "Plate" into "Table".', WORK, [-500, 0, -5]],
    ['It puts "Plate" into the robot\'s base.', WORK, [-120, 0]],
    ['It puts the robot\'s base into "Post".', BASE, [-500, 500]],
    ['At home, ', BASE, [-200, 560]],
  ])('is not possible where: %s', async (reason, moving, position) => {
    expect(await appraise(moving, position)).toMatchObject({
      reached: 0,
      obstruction: expect.stringContaining(reason),
    })
  })

  it('may slide onto another table, and stay in what it was in before', async () => {
    const cell = partCell()
    cell.obstacles![0] = { name: 'Table', box: [600, 600, 40], at: [-1000, 0, -10, 0, 0, 0] }
    cell.obstacles!.push({ name: 'Bench', box: [600, 600, 40], at: [-400, 0, -20, 0, 0, 0] })
    expect(await appraise(WORK, [-650, 0], cell)).toMatchObject({ reached: 4, obstruction: null })
  })
})

describe('moving a cell', () => {
  it('turns carried obstacles about the frame, whatever they are measured from, and leaves the rest', () => {
    const cell = partCell()
    cell.robot.base = [0, 0, 100, 0, 0, 0]
    cell.obstacles!.push({ name: 'Tray', sphere: 5, on: 'base', at: [-840, 0, 0, 0, 0, 0] })
    const moved = placedCell(
      cell,
      { move: 'work', carry: ['Clamp', 'Tray', 'Plate'] },
      [-400, 0, 0, 0, 0, 90],
    )
    expect(moved.workFrame).toEqual([-400, 0, 0, 0, 0, 90])
    expect(moved.obstacles!.map(({ at }) => at)).toEqual([
      cell.obstacles![0].at,
      cell.obstacles![1].at,
      [-495, 0, 15, 0, 0, 90],
      cell.obstacles![3].at,
      [-400, 10, 0, 0, 0, 90],
    ])
  })

  it('warns of what would come apart from the work', () => {
    const cell = partCell()
    const warned = (moving: Moving) => placementWarnings(cell, moving).map(({ message }) => message)
    expect([warned(WORK), warned(BASE)]).toEqual([[], []])
    cell.recipes![0].touches = ['Plate', 'Clamp']
    cell.operations.push({ name: 'Wave', joints: cell.robot.home })
    expect(warned({ ...WORK, carry: [] })).toEqual([
      'The tool touches "Clamp", which would be left behind.',
      '1 operation in joint values will not follow the work frame.',
    ])
    expect(warned({ ...BASE, carry: ['Clamp'] })).toEqual([
      'The tool touches "Clamp", which would move away from the work.',
    ])
  })
})
