import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { groupRuns } from '@worker/compare/measures/data-set'
import { readLogs } from '@worker/compare/readers/read-logs'
import { mean, median } from '@worker/compare/statistics/quantiles'
import { DATA, foldersWith } from '../../support/reference-data'
import { expectClose, readTable, setOf } from './reference'

describe('IOHprofiler logs', () => {
  describe.each(foldersWith('ioh', 'expected.tsv'))('%s against IOHanalyzer', (folder) => {
    const { runs, diagnostics } = readLogs(join(DATA, folder))
    const sets = groupRuns(runs, { convention: 'ioh' })

    it('reads without a warning', () => expect(diagnostics).toEqual([]))

    it('has the same ERT and hitting times', () => {
      for (const row of readTable(folder, 'expected.tsv')) {
        const set = setOf(sets, row)
        const { successes, ert, meanHittingTime } = set.measure(row.target)
        const facts = [row.maximization, row.runs, row.successes, row.max_budget]
        expect([Number(set.problem.maximize), set.runs.length, successes, set.lengths[0]]).toEqual(facts)
        expectClose(ert, row.ert, 1e-12, row)
        expectClose(meanHittingTime, row.mean_hitting_time, 1e-12, row)
      }
    })

    it('has the same values at fixed budgets', () => {
      for (const row of readTable(folder, 'expected-fixed-budget.tsv')) {
        const values = setOf(sets, row).valuesAt(row.budget)
        expectClose(mean(values), row.mean, 1e-12, row)
        expectClose(median(values), row.median, 1e-12, row)
      }
    })
  })

  it.each(['replay-bbob', 'replay-pbo'])('reads %s alike from both kinds of index', (folder) => {
    const [legacy, json] = ['analyzer-v1', 'analyzer-v2'].map((kind) =>
      readLogs(join(DATA, 'ioh', folder, kind)).runs.map(({ problem, instance, trace, length }) => [
        problem,
        instance,
        trace,
        length,
      ]),
    )
    expect(legacy).toEqual(json)
  })

  it('takes attributes as parameters, and further columns as tracked ones', () => {
    const [run] = readLogs(join(DATA, 'ioh/json-pbo-ea')).runs
    expect(run.parameters).toEqual({ mutation: '1/n', setting: 0.25 })
    expect(Object.keys(run.tracked)).toEqual(['flipped_bits'])
  })

  it("pools a function's runs with those of COCO, even from Python, which names no suite", () => {
    const firsts = ['coco/random-search', 'ioh/legacy-bbob-rs', 'ioh/json-python-hc'].map(
      (folder) => readLogs(join(DATA, folder)).runs[0],
    )
    expect(new Set(firsts.map(({ problem }) => problem.key)).size).toBe(1)
  })
})
