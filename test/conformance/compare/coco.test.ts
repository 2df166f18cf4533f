import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { checkConsistency } from '@worker/compare/measures/consistency'
import { groupRuns } from '@worker/compare/measures/data-set'
import { runtimeEcdf } from '@worker/compare/measures/ecdf'
import { formatSummary } from '@worker/compare/measures/summary'
import { Yardstick } from '@worker/compare/measures/targets'
import { readLogs } from '@worker/compare/readers/read-logs'
import { Random } from '@worker/search/random'
import { DATA, foldersWith } from '../../support/reference-data'
import { expectClose, readTable, setOf } from './reference'

/** Data files that their authors left out of the index. cocopp passes over them in silence. */
const UNLISTED = { 'more/coco/brent-step-2015': ['data_f3/bbobexp_f3_DIM1.dat'] }

describe('COCO logs', () => {
  describe.each(foldersWith('coco', 'expected.tsv'))('%s against cocopp', (folder) => {
    const logs = readLogs(join(DATA, folder))
    const runs = logs.runs.map((run) => ({ ...run, algorithm: basename(folder) }))
    const sets = groupRuns(runs)

    it('warns only of data that no index lists', () => {
      expect([...logs.diagnostics, ...checkConsistency(sets)]).toEqual(
        (UNLISTED[folder] ?? []).map((file) => ({
          severity: 'warning',
          message: expect.stringContaining('No index lists this file'),
          file: join(DATA, folder, file),
        })),
      )
    })

    it('has the same ERT, successes and average evaluations', () => {
      const unbalanced = groupRuns(runs, { balance: false })
      for (const row of readTable(folder, 'expected.tsv')) {
        const set = setOf(sets, row)
        const { successes, weightedSuccesses, ert, averageTime } = set.measure(row.target)
        const counts = [row.runs, row.successes, row.balanced_runs, row.balanced_successes]
        expect([set.runs.length, successes, set.weightedRuns, weightedSuccesses]).toEqual(counts)
        expectClose(ert, row.ert, 1e-12, row)
        expectClose(averageTime, row.average_evals, 1e-12, row)
        expectClose(setOf(unbalanced, row).measure(row.target).ert, row.ert_unbalanced, 1e-12, row)
      }
    })

    it('has the same runs', () => {
      const rows = readTable(folder, 'expected-runs.tsv')
      expect(runs).toHaveLength(rows.length)
      for (const row of rows) {
        const [set, run] = [setOf(sets, row), row.run - 1]
        expect([set.runs[run].instance, set.weights[run], set.lengths[run]]).toEqual([
          row.instance,
          row.multiplier,
          row.maxevals,
        ])
        expectClose(set.valuesAt()[run], row.final_delta_f, 1e-12, row)
        for (const column of Object.keys(row).filter((name) => name.startsWith('evals_to_'))) {
          expect(set.hittingTimes(Number(column.slice('evals_to_'.length)))[run]).toBe(
            row[column] || Infinity,
          )
        }
      }
    })

    it('prints the same summaries', () => {
      const expected = readFileSync(join(DATA, folder, 'expected-info.txt'), 'utf8')
      // cocopp prints a row twice when its last target is off a listed one by a rounding error.
      const lines = expected
        .trimEnd()
        .split('\n')
        .filter((line, i, all) => line !== all[i - 1])
      expect(sets.map((set) => formatSummary(set)).join('\n\n')).toBe(lines.join('\n'))
    })

    it('has the same ECDF, with and without simulated restarts', () => {
      const { levels } = new Yardstick(runs)
      for (const [dimension, rows] of Map.groupBy(
        readTable(folder, 'expected-ecdf.tsv'),
        (row) => row.dimension,
      )) {
        const own = sets.filter(({ problem }) => problem.dimension === dimension)
        const budgets = rows.map((row) => row.evals_per_dimension * dimension)
        const plain = runtimeEcdf(own, () => levels, budgets)
        const restarted = runtimeEcdf(own, () => levels, budgets, { random: new Random(1), samples: 1000 })
        rows.forEach((row, i) => {
          expectClose(plain[i], row.fraction_without_restarts, 1e-12, row, 1)
          expectClose(restarted[i], row.fraction_simulated_restarts, 0.005, row, 1)
        })
      }
    })
  })

  it('reads one trace alike from the files of versions 2.5 and 2.8', () => {
    const [old, current] = ['bbob-v2.5', 'bbob-v2.8'].map((folder) =>
      groupRuns(readLogs(join(DATA, 'coco/replay', folder)).runs).map((set) => [
        set.lengths,
        set.valuesAt(),
        set.hittingTimes(1),
      ]),
    )
    expect(old).toEqual(current)
  })

  it('reads the hypervolume indicator of bbob-biobj', () => {
    const { runs, diagnostics } = readLogs(join(DATA, 'coco/replay-biobj'))
    expect(diagnostics).toEqual([])
    const finals = groupRuns(runs).map((set) => set.valuesAt().map((value) => value.toExponential(1)))
    expect(finals).toEqual([
      ['3.3e-2', '2.9e-2'],
      ['3.2e-2', '2.7e-2'],
    ])
    expect(new Yardstick(runs).levels).toHaveLength(58)
  })
})
