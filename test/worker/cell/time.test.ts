import { describe, expect, test } from 'vitest'
import { Playback } from '@shared/cell/playback'
import { durationOf } from '@shared/cell/timing/pace'
import { Random } from '@worker/search/random'
import { count } from '../../support/random-tasks'
import { cellOf, down, solveCell, toolAt } from './workplace'

const STEP = 0.002
const samplesOf = (playback: Playback) =>
  count(Math.ceil(playback.duration / STEP) + 3).map((i) => playback.jointsAt((i - 1) * STEP))

function expectWithinLimits(playback: Playback) {
  const { speeds, accelerations } = playback.trajectory
  const q = samplesOf(playback)
  let [speed, acceleration] = [0, 0]
  for (let i = 1; i < q.length - 1; i++) {
    speeds.forEach((limit, j) => {
      speed = Math.max(speed, Math.abs(q[i][j] - q[i - 1][j]) / STEP / limit)
      const change = Math.abs(q[i + 1][j] - 2 * q[i][j] + q[i - 1][j]) / STEP ** 2
      acceleration = Math.max(acceleration, change / accelerations[j])
    })
  }
  expect(speed).toBeLessThan(1 + 1e-6)
  expect(acceleration).toBeLessThan(1 + 1e-4)
  return { speed, acceleration }
}

test('a joint move is held back by the slowest joint and by the weakest, which may differ', () => {
  const dynamics = { speeds: [10, 100], accelerations: [1000, 20] }
  const time = (to: number[]) => durationOf({ kind: 'joint', from: [0, 0], to }, dynamics)
  // v = 10/30 and a = 20/40. Alone, the joints would need 3.01 s and 2.83 s.
  expect(time([30, -40])).toBeCloseTo(3 + 2 / 3)
  expect(time([0, 5])).toBeCloseTo(1)
  expect(time([0, 0])).toBe(0)
})

test('any knots are passed within every limit, and some limit is reached', () => {
  const random = new Random(1)
  for (const seed of count(60)) {
    const dynamics = {
      speeds: count(3).map(() => 20 + 200 * random.next()),
      accelerations: count(3).map(() => 50 + 900 * random.next()),
    }
    const knots = count(2 + (seed % 9)).map(() => count(3).map(() => 10 ** (seed % 3) * random.next()))
    const spans = knots
      .slice(1)
      .map(
        (knot, i) =>
          (1 + (seed % 2) * random.next()) *
          Math.max(...knot.map((q, j) => Math.abs(q - knots[i][j]) / dynamics.speeds[j])),
      )
    const blends = knots.map(
      (_, i) => (Math.min(spans[i - 1] ?? 0, spans[i] ?? 0) / 2) * (seed % 4 ? random.next() : 1),
    )
    const move = { kind: 'path' as const, knots, spans, blends }
    const segment: any = { ...move, duration: durationOf(move, dynamics) }
    const playback = new Playback({ ...dynamics, segments: [segment] })
    expect(expectWithinLimits(playback).acceleration).toBeGreaterThan(0.7)
    expect(playback.jointsAt(playback.duration)).toEqual(knots.at(-1))
  }
})

describe('a bead', () => {
  const arc = (points: number, radius = 120) =>
    count(points).map((i) => {
      const angle = (1.5 * Math.PI * i) / (points - 1)
      // As a drawing gives them.
      return down(
        ...([-480 + radius * Math.cos(angle), radius * Math.sin(angle)].map((x) => Number(x.toFixed(2))) as [
          number,
          number,
        ]),
      )
    })
  const beadOf = (path, recipe = {}) =>
    solveCell(cellOf([{ path, recipe: 'Bead' }], { recipes: [{ name: 'Bead', ...recipe }] }))

  test('takes its length ÷ its speed, and two short ramps', async () => {
    const { cycle } = await beadOf([down(-400, -150), down(-400, 150)], { speed: 60 })
    expect(cycle.split.work).toBeGreaterThan(5)
    expect(cycle.split.work).toBeLessThan(5.05)
  })

  test.each([20, 50, 150])(
    'at %d mm/s takes the same time however finely its arc was flattened',
    async (speed) => {
      const times = []
      for (const points of [40, 400, 2000])
        times.push((await beadOf(arc(points), { speed })).cycle.split.work)
      expect(Math.max(...times) / Math.min(...times)).toBeLessThan(1.03)
      expect(Math.abs(times[1] / ((1.5 * Math.PI * 120) / speed) - 1)).toBeLessThan(0.03)
    },
  )

  test('keeps to its lines and corners within the tolerance, and never outruns its speed or a joint', async () => {
    const corners = [down(-400, -60), down(-400, 60), down(-520, 60), down(-520, -60)]
    const recipes = [{ name: 'Bead', speed: 200 }]
    const { playback, workplace } = await solveCell(
      cellOf([{ path: corners, closed: true, recipe: 'Bead' }], { recipes }),
    )
    expectWithinLimits(playback)
    const points = count(Math.floor(playback.duration / STEP))
      .filter((i) => playback.segmentAt(i * STEP).activity === 'work')
      .map((i) => toolAt(workplace, playback.jointsAt(i * STEP)).origin)
    const offLines = points.map(([x, y, z]) =>
      Math.hypot(Math.min(Math.abs(Math.abs(x + 460) - 60), Math.abs(Math.abs(y) - 60)), z - 50),
    )
    expect(Math.max(...offLines)).toBeLessThan(0.15)
    for (const [x, y] of corners)
      expect(Math.min(...points.map((p) => Math.hypot(p[0] - x, p[1] - y)))).toBeLessThan(0.15)
    const strides = points
      .slice(1)
      .map((p, i) => Math.hypot(...p.map((value, axis) => value - points[i][axis])))
    expect(Math.max(...strides) / STEP).toBeCloseTo(200, -1)
  })

  test('is slowed by a joint that cannot keep up', async () => {
    const { cycle, playback } = await beadOf([down(-400, 0), [-401, 0, 50, 180, 0, 170]], { speed: 100 })
    expect(cycle.split.work).toBeGreaterThan(170 / 180)
    expectWithinLimits(playback)
  })
})
