import { IDENTITY, type Vector } from '@shared/robot/pose'
import type { Mesh } from '@shared/robot/solid'
import { Body } from '@worker/cell/collision/body'
import { BOX, distanceToBox } from '@worker/cell/collision/box'
import { BoxTree } from '@worker/cell/collision/box-tree'
import { frameOf } from '@worker/cell/collision/frame'
import { Gauge } from '@worker/cell/collision/gauge'
import { surfaceOf } from '@worker/cell/collision/surface'
import { Random } from '@worker/search/random'
import { describe, expect, it } from 'vitest'
import { trianglesOf } from './brute-force'
import { cubeTriangles, meshOf, meshSolid, randomVector, soup, sphere, torus } from './shapes'

const encloses = (mesh: Mesh, point: Vector): boolean =>
  surfaceOf(mesh, [1, 1, 1]).encloses(Float64Array.from(point))
const flipped = (triangles: Vector[][]): Vector[][] => triangles.map((corners) => corners.toReversed())

describe('a tree of boxes', () => {
  it.each([
    ['loose triangles', soup(new Random(1), 300, 500)],
    ['a torus', torus(100, 30, 12)],
    ['one triangle many times', meshOf(Array(50).fill(cubeTriangles(10)[0]))],
  ])('holds each triangle of %s once, inside every box above it', (_, mesh) => {
    const scale: Vector = [1000, -25.4, 1]
    const triangles = trianglesOf(mesh, scale)
    const tree = new BoxTree(mesh, scale)
    let worst = 0
    const below = (node: number): number[] => {
      const held = tree.isLeaf(node)
        ? [tree.triangleOf(node)]
        : [0, 1].flatMap((child) => below(tree.firstChild(node) + child))
      for (const corner of held.flatMap((triangle) => triangles[triangle])) {
        worst = Math.max(worst, distanceToBox(Float64Array.from(corner), tree.boxes, BOX * node))
      }
      return held
    }
    expect(below(0).sort((a, b) => a - b)).toEqual([...triangles.keys()])
    expect(worst).toBeLessThan(1e-8)
  })

  it('measures to a million triangles, and grows only where it is asked', () => {
    const mesh = torus(1000, 300, 708)
    const meshes = new Map([['ring', mesh]])
    const [ring, ball] = [meshSolid('ring'), sphere(50)].map((solid) => new Body('', [solid], meshes))
    const beside = frameOf({ ...IDENTITY, origin: [1360, 0, 0] })
    expect(new Gauge().distance(ball, beside, ring, frameOf(IDENTITY), Infinity)).toBeCloseTo(10, 3)
    expect(encloses(mesh, [1000, 0, 0])).toBe(true)
    expect(surfaceOf(mesh, [1, 1, 1]).tree.boxes.byteLength).toBeLessThan(2 ** 20)
  })
})

describe('the inside of a mesh', () => {
  it('is that of the torus that it stands for', () => {
    const random = new Random(2)
    const mesh = torus(100, 40, 40)
    for (let trial = 0; trial < 2000; trial++) {
      const [x, y, z] = randomVector(random, 150)
      const depth = 40 - Math.hypot(Math.hypot(x, y) - 100, z / 3)
      if (Math.abs(depth) > 1) expect(encloses(mesh, [x, y, z / 3])).toBe(depth > 0)
    }
  })

  it('includes the overlap of two shells, and not a cavity', () => {
    expect(encloses(meshOf([...cubeTriangles(100), ...cubeTriangles(100, [20, 20, 20])]), [0, 0, 0])).toBe(
      true,
    )
    const hollow = meshOf([...cubeTriangles(100), ...flipped(cubeTriangles(80))])
    expect([encloses(hollow, [0, 0, 0]), encloses(hollow, [45, 0, 0])]).toEqual([false, true])
  })

  it('does not depend on which way the triangles face', () => {
    const cube = cubeTriangles(100)
    expect(encloses(meshOf(flipped(cube)), [1, 2, 3])).toBe(true)
    const mixed = meshOf([...flipped(cube.slice(0, 3)), ...cube.slice(3), ...cubeTriangles(10, [0, 0, -200])])
    expect([encloses(mixed, [1, 2, 3]), encloses(mixed, [-10, -20, -80])]).toEqual([true, false])
  })

  it('is empty for an open bin, even beside a closed shell', () => {
    const mesh = meshOf([...cubeTriangles(100).slice(2), ...cubeTriangles(10, [200, 0, 0])])
    expect([encloses(mesh, [0, 0, 0]), encloses(mesh, [200, 0, 0])]).toEqual([false, true])
  })
})
