import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/input/diagnostic'
import { BbobObserver, BiobjObserver, ToyObserver } from '@worker/logging'
import { Archive } from '@worker/logging/coco/archive'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { filesIn } from '../../support/files-in'
import { temporaryFolder } from '../../support/folder'
import { feed } from './feed'

const into = (options = '') => `outer_folder: "${temporaryFolder()}" ${options}`
const rows = (observer, ending) =>
  Object.entries(filesIn(observer.folder))
    .find(([name]) => name.endsWith(ending))![1]
    .split('\n')
    .filter((line) => /^\d/.test(line))
    .map((line) => line.trim().split(/\s/).map(Number))
const counts = (observer, ending) => rows(observer, ending).map(([count]) => count)

describe('the option string', () => {
  test('a result folder that is taken gets a number', () => {
    const options = into('result_folder: cell')
    const folders = [new ToyObserver(options), new ToyObserver(options), new ToyObserver(options, '2.5')]
    expect(folders.map(({ folder }) => basename(folder))).toEqual(['cell', 'cell-0001', 'cell-001'])
  })

  test.each([
    ['algoritm_name: A', /Did you mean algorithm_name/],
    ['algorithm_info: two words', /from "words".*double quotes/],
    ['target_precision: 0', /cannot be "0"/],
    ['base_evaluation_triggers: 1,x', /cannot be "1,x"/],
  ])('%s is refused, and leaves no folder', (options, message) => {
    const root = temporaryFolder()
    expect(() => new BbobObserver(`outer_folder: "${root}" ${options}`)).toThrow(message)
    expect(readdirSync(root)).toEqual([])
  })

  test('any text is either accepted or refused as bad input', () => {
    const start = into()
    const piece = fc.oneof(fc.constantFrom('precision_x', 'settings', ':', ' ', '"', '7', '\n'), fc.string())
    const survives = (pieces: string[]) => {
      try {
        new ToyObserver(start + pieces.join(''))
      } catch (error) {
        expect(error).toBeInstanceOf(InputError)
      }
    }
    fc.assert(fc.property(fc.array(piece), survives), { seed: 1 })
  })
})

describe('the bbob observer', () => {
  test('follows the options of both trigger families', () => {
    const options = 'number_target_triggers: 1 log_target_precision: 0.1 base_evaluation_triggers: "13"'
    const observer = feed(new BbobObserver(into(options)), [
      900,
      800,
      700,
      50,
      20,
      0.05,
      0.001,
      ...Array(20).fill(1),
    ])
    expect(counts(observer, '.dat')).toEqual([1, 2, 4, 6, 27])
    expect(counts(observer, '.tdat').slice(-4)).toEqual([22, 25, 26, 27])
    const linear = feed(
      new BbobObserver(into(`${options} lin_target_precision: 100`)),
      [900, 800, 700, 690, 600],
    )
    expect(counts(linear, '.dat')).toEqual([1, 2, 3, 5])
  })

  test('logs the first evaluation after a restart, but none before the start', () => {
    const restarts = (run, count) => (count === 1 || count === 3) && run.restart()
    expect(counts(feed(new BbobObserver(into()), [4, 3, 9, 2], {}, restarts), '.rdat')).toEqual([3])
    expect(counts(feed(new BbobObserver(into(), '2.5'), [4, 3, 9, 2], {}, restarts), '.rdat')).toEqual([])
  })

  test('writes stand-ins for undefined values, negates a maximum, and leaves out long positions', () => {
    const observer = feed(new BbobObserver(into()), [NaN, Infinity, 4], {
      maximize: true,
      optimum: 10,
      dimension: 7,
    })
    expect(rows(observer, '.tdat')).toEqual([
      [1, 0, 2e21, 2e21, 2e21],
      [2, 0, 2e21, 3e21, 2e21],
      [3, 0, 6, -4, -4],
    ])
  })

  test('opens new data files on coming back to a dimension, and keeps nothing of an empty run', () => {
    const observer = new BbobObserver(into())
    for (const dimension of [2, 3, 2]) feed(observer, [1], { dimension })
    feed(observer, [], { id: 2 })
    const files = filesIn(observer.folder)
    expect(files['bbobexp_f1.info'].match(/DIM\d.*/g)).toEqual(
      ['DIM2.dat', 'DIM3.dat', 'DIM2-0001.dat'].map((file) => `${file}, 1:1|1.0e+00`),
    )
    expect(Object.keys(files).join()).not.toContain('f2')
  })
})

describe('the bbob-biobj observer', () => {
  test('its archive and hypervolume agree with counting the dominated cells of a grid', () => {
    const coordinate = fc.integer({ min: 0, max: 10 })
    const agrees = (points: [number, number][]) => {
      const archive = new Archive<number[]>([0, 0], [8, 8])
      for (const point of points) archive.offer(point, () => point)
      const covers = (a, b) => a[0] <= b[0] && a[1] <= b[1]
      const front = points.filter((p, i) => !points.some((q, j) => covers(q, p) && (!covers(p, q) || j < i)))
      expect(archive.survivors).toEqual(front.sort((a, b) => a[0] - b[0]))
      const cells = Array.from({ length: 64 }, (_, i) => [i % 8, i >> 3])
      const area = cells.filter((cell) => points.some((p) => covers(p, cell))).length / 64
      const distance = Math.min(...points.map((p) => Math.hypot(...p.map((y) => Math.max(0, y / 8 - 1)))))
      expect(archive.quality).toBeCloseTo(area > 0 ? area : -distance, 10)
    }
    fc.assert(fc.property(fc.array(fc.tuple(coordinate, coordinate), { minLength: 1 }), agrees), { seed: 1 })
  })

  test('can keep only the final archive, without positions, and logs restarts', () => {
    const observer = new BiobjObserver(into('log_nondominated: final log_decision_variables: none'))
    const run = observer.open({ id: 1, instance: 1, dimension: 1, ideal: [0, 0], nadir: [4, 4] })
    run.evaluated([0], [3, 1])
    run.evaluated([0], [2, 3])
    run.restart()
    run.evaluated([0], [1, 2])
    run.end()
    expect(rows(observer, '_nondom_final.adat')).toEqual([
      [1, 3, 1],
      [3, 1, 2],
    ])
    expect(rows(observer, '.rdat')).toEqual([[3, expect.closeTo(9 / 16, 10)]])
    expect(() => observer.open({ id: 1, instance: 2, dimension: 1, ideal: [0, 5], nadir: [4, 4] })).toThrow(
      /ideal/,
    )
  })
})
