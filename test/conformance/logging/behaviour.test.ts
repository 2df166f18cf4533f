import { join } from 'node:path'
import { BehaviourObserver, writeBehaviourFolder } from '@worker/logging'
import { describe, expect, test } from 'vitest'
import { temporaryFolder } from '../../support/folder'
import { DATA, foldersWith } from '../../support/reference-data'
import { table, text } from './replay'

describe('replaying populations', () => {
  test.each(foldersWith('behaviour', 'positions.csv'))('%s', (name) => {
    const source = join(DATA, name)
    const observer = new BehaviourObserver()
    observer.begin({ kind: 'bbob', maximize: false, verify: () => 0 })
    for (const [iteration, rows] of Map.groupBy(table(name, 'positions.csv'), (row) => row.iteration)) {
      const members = rows.map((row) => ({
        position: Object.values<number>(row).slice(3),
        value: row.fitness,
        feasible: true,
      }))
      const [lower, upper] = [-5, 5].map((bound) => members[0].position.map(() => bound))
      observer.population({ iteration: iteration + 1, members, influences: [], lower, upper })
    }
    const folder = temporaryFolder()
    writeBehaviourFolder(folder, observer.log!)

    const rows = (root, file) =>
      text(root, file)
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(','))
    for (const file of ['diversity.csv', 'fitness.csv', 'mobility.csv', 'f_percent.csv']) {
      const [header, ...expected] = rows(source, file)
      const [ourHeader, ...actual] = rows(folder, file)
      expect(ourHeader).toEqual(header)
      expect(actual.map((row) => row.map(Number))).toEqual(
        expected.map(([at, y]) => [+at, expect.closeTo(+y, 9)]),
      )
    }
    const locations = (root) => rows(root, 'stn.csv').map(([run, , from, , to]) => [run, from, to])
    expect(locations(folder)).toEqual(locations(source))
    const { total_iterations, solution_index } = JSON.parse(text(source, 'metadata.json'))
    expect(JSON.parse(text(folder, 'metadata.json'))).toMatchObject({ total_iterations, solution_index })
  })
})
