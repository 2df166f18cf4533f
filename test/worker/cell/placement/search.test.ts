import { bestOf, mapOf, type Placement, type PlacementRequest } from '@shared/cell/placement'
import { searchPlacements } from '@worker/cell/placement/search'
import { describe, expect, it } from 'vitest'

const PRESENT = [0, 0, 7, 0, 0, 0]
const requestOf = (ranges: PlacementRequest['ranges'], more = {}): PlacementRequest => ({
  move: 'work',
  ranges,
  carry: [],
  budget: 100,
  seed: 1,
  ...more,
})

/** The time falls towards x = 300, but past x = 130 an operation is lost. The best y is −42, and the best rz 30. */
async function landscape(frame: number[]): Promise<Placement> {
  const [x, y, , , , rz] = frame
  const time = 20 + Math.hypot(x - 300, 3 * (y + 42), 5 * (rz - 30)) / 10
  return { frame, reached: x > 130 ? 9 : 10, time, obstruction: null }
}
const PLANE: PlacementRequest['ranges'] = { x: [-500, 500], y: [-500, 500] }

describe('the search for a placement', () => {
  it('puts reach before time, and gets well beyond the tiles of its map', async () => {
    const trials = await searchPlacements(PRESENT, requestOf(PLANE), landscape)
    const best = bestOf(trials)!
    expect(best).toMatchObject({ reached: 10, origin: 'optimiser' })
    expect(Math.hypot(best.frame[0] - 130, best.frame[1] + 42)).toBeLessThan(30)
    expect(trials[0]).toMatchObject({ frame: PRESENT, origin: 'present' })
  })

  it.each<[PlacementRequest['ranges'], number]>([
    [{ y: [-100, 0.05] }, 10],
    [PLANE, 10],
    [{ ...PLANE, z: [3, 3] }, 37],
    [{ ...PLANE, rz: [-90, 90], rx: [-5, 5] }, 10],
    [{ ...PLANE, rz: [-90, 90] }, 120],
  ])('keeps to the ranges %j and a budget of %d, and fills its map', async (ranges, budget) => {
    const request = requestOf(ranges, { budget })
    const [, ...tried] = await searchPlacements(PRESENT, request, landscape)
    expect(tried.length).toBeLessThan(budget)
    for (const [i, name] of (['x', 'y', 'z', 'rx', 'ry', 'rz'] as const).entries()) {
      const [low, high] = ranges[name] ?? [PRESENT[i], PRESENT[i]]
      expect(tried.filter(({ frame }) => !(frame[i] >= low && frame[i] <= high))).toEqual([])
    }
    const { axes, steps } = mapOf(request)
    const tiles = tried.filter(({ origin }) => origin === 'map')
    expect(new Set(tiles.map(({ frame }) => frame.join())).size).toBe(steps ** axes.length)
  })

  it('draws the map of three ranges through the best value of the third', async () => {
    const trials = await searchPlacements(
      PRESENT,
      requestOf({ ...PLANE, rz: [-90, 90] }, { budget: 200 }),
      landscape,
    )
    const turn = bestOf(trials)!.frame[5]
    expect(Math.abs(turn - 30)).toBeLessThan(15)
    expect(new Set(trials.filter(({ origin }) => origin === 'map').map(({ frame }) => frame[5]))).toEqual(
      new Set([turn]),
    )
  })

  it('keeps the present placement against worse ones and equal ones', async () => {
    const worse = await searchPlacements(PRESENT, requestOf({ x: [200, 400] }), landscape)
    const flat = async (frame: number[]) => ({ frame, reached: 3, time: 5, obstruction: null })
    const equal = await searchPlacements(PRESENT, requestOf(PLANE), flat)
    expect([bestOf(worse)!.origin, bestOf(equal)!.origin]).toEqual(['present', 'present'])
  })

  it('has no answer where nothing is reached or possible', async () => {
    const barren = async (frame: number[]) => ({
      frame,
      reached: 0,
      time: null,
      obstruction: frame[0] > 0 ? 'No.' : null,
    })
    expect(bestOf(await searchPlacements(PRESENT, requestOf(PLANE), barren))).toBeNull()
  })

  it('depends on its seed alone, and appraises no placement twice', async () => {
    const asked: string[] = []
    const run = (seed: number) =>
      searchPlacements(
        PRESENT,
        requestOf(PLANE, { seed }),
        (frame) => (asked.push(frame.join()), landscape(frame)),
      )
    const first = await run(1)
    expect(new Set(asked).size).toBe(asked.length)
    expect(await run(1)).toEqual(first)
    expect(await run(2)).not.toEqual(first)
  })
})
