import { compose, IDENTITY, shift, turnX, turnZ } from '@shared/robot/pose'
import type { Solid } from '@shared/robot/solid'
import { Body } from '@worker/cell/collision/body'
import { frameOf } from '@worker/cell/collision/frame'
import { Gauge } from '@worker/cell/collision/gauge'
import { Random } from '@worker/search/random'
import { describe, expect, it } from 'vitest'
import { bruteDistance } from './brute-force'
import { box, cubeTriangles, meshOf, meshSolid, randomPose, randomSolid, soup } from './shapes'

const meshes = new Map([
  ['soup', soup(new Random(1), 14, 50)],
  ['cube', meshOf(cubeTriangles(60))],
])
const gauge = new Gauge()
const still = frameOf(IDENTITY)
const bodyOf = (solid: Solid): Body => new Body('', [solid], meshes)
const distance = (a: Solid, b: Solid): number => gauge.distance(bodyOf(a), still, bodyOf(b), still, Infinity)

describe('the distance between two solids', () => {
  it('agrees with brute force for every pair of kinds, and so do the quicker questions', () => {
    const random = new Random(2)
    let touching = 0
    for (let trial = 0; trial < 500; trial++) {
      const solids = [0, 1].map(() => randomSolid(random, randomPose(random, 30), 70, [...meshes.keys()]))
      const poses = [0, 1].map(() => randomPose(random, 50))
      const [a, b] = solids.map((solid, i) => ({ ...solid, at: compose(poses[i], solid.at) }))
      const truth = bruteDistance(a, b, meshes)
      const pair = [bodyOf(solids[0]), frameOf(poses[0]), bodyOf(solids[1]), frameOf(poses[1])] as const

      const measured = gauge.distance(...pair, Infinity)
      expect(measured).toBeLessThanOrEqual(truth + 1e-9)
      expect(measured).toBeGreaterThan(truth - 1e-3)
      expect(gauge.isNearer(...pair, truth + 1e-3)).toBe(true)
      if (truth < 1) touching++
      else {
        expect(gauge.isNearer(...pair, truth - 1e-3)).toBe(false)
        const room = gauge.room(...pair, 0.5, 1000, 0.1)
        expect(room).toBeLessThanOrEqual(truth - 0.5 + 1e-9)
        expect(room).toBeGreaterThan(0.49 * (truth - 0.5))
      }
    }
    expect(touching).toBeGreaterThan(50)
    expect(touching).toBeLessThan(400)
  })

  it.each([5, 0.01, 1e-4])(
    'is exact for parallel faces and edges %d mm apart, however they are turned',
    (gap) => {
      const random = new Random(3)
      const lying = turnX(Math.PI / 2)
      const above: Solid[] = [
        box([60, 60, 60]),
        meshSolid('cube'),
        { kind: 'cylinder', radius: 200, length: 60, at: IDENTITY },
        { kind: 'cylinder', radius: 30, length: 500, at: lying },
        { kind: 'capsule', radius: 30, length: 500, at: lying },
      ]
      for (let trial = 0; trial < 40; trial++) {
        const world = trial % 2 ? randomPose(random, 2000) : IDENTITY
        const spin = turnZ(trial % 4 < 2 ? 0 : random.uniform(0, 7))
        for (const a of above) {
          for (const b of [...above, box([20_000, 20_000, 60], shift(3000, 0, 0))]) {
            const upper = { ...a, at: compose(world, shift(0, 0, 60 + gap), spin, a.at) }
            expect(distance(upper, { ...b, at: compose(world, b.at) })).toBeCloseTo(gap, 4)
          }
        }
      }
    },
  )
})
