import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatNumberList, parseNumberList } from '../../../src-renderer/experiments/form/number-list'
import { clusterUrl } from '@renderer/experiments/cluster-choice'

test('lists of numbers and ranges are read as people type them, and survive formatting', () => {
  expect(parseNumberList(' 1 - 3;8  5..6,')).toEqual([1, 2, 3, 8, 5, 6])
  expect(['3-1', '0', '1-', 'f1', '1-999999999'].map(parseNumberList)).toEqual(Array(5).fill(null))
  const survives = (numbers) => void expect(parseNumberList(formatNumberList(numbers))).toEqual(numbers)
  fc.assert(fc.property(fc.uniqueArray(fc.integer({ min: 1, max: 9 })), survives), { seed: 1 })
})

test.each([
  ['cell:6380', '', 'redis://cell:6380'],
  ['rediss://cell', 'a/b$&', 'rediss://:a%2Fb%24%26@cell'],
  ['redis://me:old@cell/2', 'new', 'redis://me:new@cell/2'],
])('the address %s with the password "%s"', (address, password, url) => {
  expect(clusterUrl({ remote: true, address, password })).toBe(url)
})
