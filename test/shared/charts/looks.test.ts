import { farOff } from '@shared/charts/compare/far-off'
import { colorDistance, distinctColors } from '@shared/charts/distinct-colors'
import { DARK, LIGHT } from '@shared/charts/palette'
import { expect, test } from 'vitest'

test.for([LIGHT, DARK])('twenty tools differ from each other and from idle travel', (colors) => {
  const all = [...distinctColors(colors, 20), colors.travel]
  const distances = all.flatMap((a, i) => all.slice(0, i).map((b) => colorDistance(a, b)))
  expect(Math.min(...distances)).toBeGreaterThan(0.06)
})

test('only a rival that would squeeze the other boxes is left off the scale', () => {
  const box = (low, high) => [low, low, low, high, high]
  expect(farOff([box(100, 101), box(100, 102), box(190, 200)], false)).toEqual({
    rows: new Set([2]),
    edge: 102.2,
  })
  expect(farOff([box(198, 200), box(100, 110), box(199, 200)], true)).toEqual({
    rows: new Set([1]),
    edge: 197.8,
  })
  expect(farOff([box(100, 101), box(100, 102), box(104, 200)], false)).toBeNull()
  expect(farOff([box(100, 101), box(190, 200)], false)).toBeNull()
})
