import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect } from 'vitest'
import { DATA } from '../../support/reference-data'

/** A table's rows, with NA as NaN and inf as infinity. */
export function readTable(...path): Record<string, number>[] {
  const transform = (cell) =>
    cell === 'inf' ? Infinity : cell === 'true' ? 1 : cell === 'false' ? 0 : Number(cell)
  const { data } = Papa.parse<any>(readFileSync(join(DATA, ...path), 'utf8').trim(), {
    header: true,
    delimiter: '\t',
    transform,
  })
  expect(data.length).toBeGreaterThan(5)
  return data
}

/** Errors are relative, except for values below `floor`. */
export function expectClose(got, expected, tolerance, about, floor = 0) {
  const close =
    Object.is(got, expected) || Math.abs(got - expected) <= tolerance * Math.max(floor, Math.abs(got))
  if (!close || (!Number.isFinite(got) && !Object.is(got, expected)))
    expect.fail(`${JSON.stringify(about)}: got ${got}, expected ${expected}`)
}

export const setOf = (sets, row) =>
  sets.find(({ problem }) => Number(problem.function) === row.function && problem.dimension === row.dimension)
