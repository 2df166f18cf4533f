import { readFileSync } from 'node:fs'
import Papa from 'papaparse'
import { describe, expect, it } from 'vitest'
import { BbobProblem } from '@worker/problems/bbob/problem'
import { PboProblem } from '@worker/problems/pbo/problem'
import { DATA, inEachRoot } from '../support/reference-data'

/** Each row of a table with its problem, which consecutive rows share. */
function* rowsOf(file, kind, Problem) {
  const rows: any[] = Papa.parse(readFileSync(`${DATA}/${file}`, 'utf8').trim(), {
    header: true,
    delimiter: '\t',
  }).data
  expect(rows.length).toBeGreaterThan(100)
  let last
  for (const row of rows) {
    const spec = { kind, function: +row.function, instance: +row.instance, dimension: +row.dimension }
    const label = JSON.stringify(spec)
    if (last?.label !== label) last = { label, spec, problem: new Problem(spec) }
    yield { ...last, row }
  }
}

const point = (text) => text.split(',').map(Number)

describe('the benchmark suites', () => {
  it.each(inEachRoot('bbob/values.tsv'))("match COCO's values to 1e-9: %s", (file) => {
    const wrong = rowsOf(file, 'bbob', BbobProblem).filter(
      ({ problem, row }) =>
        !(Math.abs(problem.evaluate(point(row.x)) - row.f) <= 1e-9 * Math.max(1, Math.abs(row.f))),
    )
    expect(wrong.map(({ label }) => label).toArray()).toEqual([])
  })

  it.each(inEachRoot('bbob/optima.tsv'))("match COCO's optima: %s", (file) => {
    for (const { problem, row, label } of rowsOf(file, 'bbob', BbobProblem)) {
      expect(problem.benchmark.optimum, label).toBe(+row.fopt)
      expect(problem.evaluate(point(row.xopt)), label).toBeCloseTo(+row.fopt, 8)
    }
  })

  it.each(inEachRoot('pbo/values.tsv'))(
    "match IOHprofiler's raw and transformed values exactly: %s",
    (file) => {
      const wrong = rowsOf(file, 'pbo', PboProblem).filter(
        ({ problem, row }) => problem.evaluate(point(row.x)) !== +row.f || problem.reading.raw !== +row.raw_f,
      )
      expect(wrong.map(({ label }) => label).toArray()).toEqual([])
    },
  )

  it.each(inEachRoot('pbo/optima.tsv'))(
    "match IOHprofiler's names, and its optima where those are right: %s",
    (file) => {
      for (const { problem, row, spec, label } of rowsOf(file, 'pbo', PboProblem)) {
        expect(problem.benchmark.name).toBe(row.name)
        if (spec.function === 22 && spec.instance > 1) continue
        // IOHprofiler reports three queens for a 3 × 3 board, which holds two.
        if (spec.function === 23 && spec.dimension === 9) {
          const boards = Array.from({ length: 2 ** 9 }, (_, bits) =>
            [...bits.toString(2).padStart(9, '0')].map(Number),
          )
          expect(problem.benchmark.optimum, label).toBe(
            Math.max(...boards.map((board) => problem.evaluate(board))),
          )
          continue
        }
        const unknown = [18, 25].includes(spec.function) || (spec.function === 24 && spec.dimension % 5 !== 0)
        expect(problem.benchmark.optimum, label).toBe(unknown ? null : +row.reported_fopt)
      }
    },
  )
})
