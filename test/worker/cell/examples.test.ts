import { expect, test } from 'vitest'
import listCellExamples from '../../../src-main/background/list-cell-examples'
import { solveCell } from './workplace'

const examples = listCellExamples()

test('there are cells for drilling, gluing, and pick and place', () => {
  expect(examples.map(({ id }) => id)).toEqual(['drilling.cell', 'gluing.cell', 'pick-and-place.cell'])
})

test.each(examples)('$id describes itself, and all of it is done without a collision', async (example) => {
  expect(example.summary).not.toBe('')
  for (const seed of [1, 2]) {
    const { cycle } = await solveCell(example.problem.cell, { seed, budget: { evaluations: 20_000 } })
    expect(cycle.skipped).toEqual([])
  }
})
