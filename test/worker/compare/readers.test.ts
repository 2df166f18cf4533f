import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { compareRuns } from '@worker/compare/comparison/compare-runs'
import { checkConsistency } from '@worker/compare/measures/consistency'
import { groupRuns } from '@worker/compare/measures/data-set'
import { mergeSources } from '@worker/compare/merge-sources'
import { LogFiles } from '@worker/compare/readers/log-files'
import { readRuns } from '@worker/compare/readers/read-logs'
import { cocoFiles, iohFiles, read, type Rows } from './logs'

const falling = (end: number): Rows => [
  [1, 50],
  [10, 2],
  [end, 0.001],
]
const rising = (end: number): Rows => [
  [1, 8],
  [10, 12],
  [end, 16],
]
const lengths = ({ runs }) => runs.map((run) => run.length.evaluations)
const places = ({ diagnostics }) => diagnostics.map(({ file, line }) => [file.replaceAll('\\', '/'), line])
const edited = (files, path, edit) => ({ ...files, [path]: edit(files[path]) })

const LEGACY = {
  'f1.info': `suite = "PBO", funcId = 1, DIM = 16, algId = "a, "b"", rate = "0.5", dynamicAttribute = "lambda"\n%\ndata\\F1.dat, 1:9|16;4, 2:5|14;8`,
  'data/f1.dat': [
    [
      [1, 8],
      [9, 16],
    ],
    [
      [1, 7],
      [5, 14],
      [20, 14],
    ],
  ]
    .map(
      (rows) =>
        `"function evaluation" "current f(x)" "best-so-far f(x)" "sigma"\r\n${rows.map(([n, y]) => `${n} 0 ${y} 0.5\r\n`).join('')}`,
    )
    .join(''),
}

describe('reading logs', () => {
  it('takes the running best, since a closing row has a value of its own', () => {
    const [{ trace, length }] = read(
      iohFiles([
        [
          [1, 8],
          [4, 12],
          [30, 9],
        ],
      ]),
    ).runs
    expect([trace.evaluations, trace.values, length.evaluations]).toEqual([[1, 4], [8, 12], 30])
  })

  it('reads a legacy index from Windows, with its attributes', () => {
    const logs = read(LEGACY)
    expect(logs.diagnostics).toEqual([])
    expect(lengths(logs)).toEqual([9, 20])
    expect(logs.runs[1]).toMatchObject({
      algorithm: 'a, "b"',
      instance: 2,
      parameters: { rate: 0.5, lambda: 8 },
      problem: { maximize: true },
    })
    expect(logs.runs[0].tracked).toEqual({ sigma: { evaluations: [1, 9], values: [0.5, 0.5] } })
  })

  it.each(['<GA, λ=2> "fast"', "Bob's, new", 'a\\b'])(
    'keeps the name %s, which the original tools do not escape',
    (name) => {
      for (const files of [
        cocoFiles([falling(20)], { name }),
        iohFiles([rising(20)], name.replace('\\b', '\\\\b')),
      ]) {
        expect(read(files)).toMatchObject({ runs: [{ algorithm: name }], diagnostics: [] })
      }
    },
  )

  it('counts 15 runs stored as 8 + 7 as one set, without a warning', () => {
    const ends = Array.from({ length: 15 }, (_, i) => falling(20 + i))
    const parts = [
      cocoFiles(ends.slice(0, 8), { stem: 'a' }),
      cocoFiles(ends.slice(8), { stem: 'b', first: 9 }),
    ]
    for (const { runs, diagnostics } of [read({ ...parts[0], ...parts[1] }), mergeSources(parts.map(read))]) {
      const sets = groupRuns(runs)
      expect(sets.map((set) => set.runs.length)).toEqual([15])
      expect([...diagnostics, ...checkConsistency(sets)]).toEqual([])
    }
  })

  it('skips exact copies, and keeps namesakes with another comment or source apart', () => {
    const names = ({ runs }) => runs.map((run) => run.algorithm)
    const first = cocoFiles([falling(20)], { comment: 'small' })
    expect(
      names(
        read({
          ...first,
          'copy.info': first['f1.info'],
          ...cocoFiles([falling(20)], { stem: 'twin', comment: 'small' }),
        }),
      ),
    ).toEqual(['ES'])
    expect(names(read({ ...first, ...cocoFiles([falling(30)], { stem: 'g', comment: 'large' }) }))).toEqual([
      'ES (small)',
      'ES (large)',
    ])
    expect(names(mergeSources(['x', 'y'].map((name) => ({ ...read(first), name }))))).toEqual([
      'ES (x)',
      'ES (y)',
    ])
  })

  it('lines runs up with an index that omits one', () => {
    const listed = iohFiles([rising(20), rising(40)])
    const { 'data/f1.dat': data } = iohFiles([rising(20), [[25, 3]], rising(40)])
    expect(read({ ...listed, 'data/f1.dat': data }).runs.map(({ trace }) => trace.evaluations[2])).toEqual([
      20, 40,
    ])
  })

  it('reads no file outside the folder, whatever an index names', () => {
    const logs = read(
      edited(cocoFiles([falling(20)]), 'f1.info', (text) => text.replace('data/', '../data/')),
    )
    expect(logs.runs).toEqual([])
    expect(logs.diagnostics[0].message).toContain('../data/f1.dat is missing')
  })
})

describe('damaged logs', () => {
  const coco = cocoFiles([falling(20), falling(30), falling(40)])
  const ioh = iohFiles([rising(20), rising(30), rising(40)])

  it('loads three logs with one cut in mid-line, and names the file and line', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((stem, i) =>
      cocoFiles([falling(20 + i), falling(30 + i)], { stem, first: 2 * i + 1 }),
    )
    const logs = read({ ...a, ...edited(b, 'data/b.dat', (text) => text.slice(0, -25)), ...c })
    expect(lengths(logs)).toEqual([20, 30, 21, 22, 32])
    expect(places(logs)).toEqual([['logs/data/b.dat', 8]])
  })

  it.each([
    ['a word in a row', coco, 'data/f1.dat', (text) => text.replace('30 0 +', '30 0 oops'), [20, 40], 8],
    ['a count that falls', ioh, 'data/f1.dat', (text) => text.replace('30 16', '3 16'), [20, 40], 8],
    ['a number cut short', ioh, 'data/f1.dat', (text) => text.slice(0, -13), [20, 30], 12],
    ['a cut between rows', ioh, 'data/f1.dat', (text) => text.replace(/40 .*\n/, ''), [20, 30], 9],
    ['a cut between COCO rows', coco, 'data/f1.dat', (text) => text.replace(/40 0.*\n/, ''), [20, 30], 9],
    [
      'a restart in mid-line',
      coco,
      'data/f1.dat',
      (text) => text.replace(/20 0.*\n/, '20 0 +1.'),
      [30, 40],
      4,
    ],
    ['a run that never ended', coco, 'f1.info', (text) => text.replace(/:40.*/, ''), [20, 30], 3],
  ])('leaves out only the run with %s', (_, files, path, edit, kept, line) => {
    const logs = read(edited(files, path, edit))
    expect(lengths(logs)).toEqual(kept)
    expect(places(logs)).toEqual([[`logs/${path}`, line]])
  })

  it('salvages the runs before the cut in a JSON index', () => {
    const logs = read(
      edited(ioh, 'IOHprofiler_f1_OneMax.json', (text) => text.slice(0, text.indexOf('"evals": 40'))),
    )
    expect(lengths(logs)).toEqual([20, 30])
    expect(places(logs)[0]).toEqual(['logs/IOHprofiler_f1_OneMax.json', 12])
  })

  it('names an index that is empty, or whose encoding had to be guessed', () => {
    expect(places(read({ ...coco, 'f1.info': '' }))[0]).toEqual(['logs/f1.info', undefined])
    const files = Object.entries(cocoFiles([falling(20)], { name: 'Müller' }))
    const logs = readRuns(
      LogFiles.inMemory(
        'logs',
        files.map(([path, text]) => [path, Buffer.from(text, 'latin1')]),
      ),
    )
    expect([logs.runs[0].algorithm, places(logs)]).toEqual(['Müller', [['logs/f1.info', 1]]])
  })

  it('names the runs and files that an unfinished experiment never listed', () => {
    const logs = read({
      ...edited(coco, 'f1.info', (text) => text.replace(/, 3:40.*/, '')),
      'data/f2.dat': coco['data/f1.dat'],
    })
    expect(lengths(logs)).toEqual([20, 30])
    expect(places(logs)).toEqual([
      ['logs/data/f1.dat', 9],
      ['logs/data/f2.dat', undefined],
    ])
  })

  it('does not take a missing final newline for damage', () => {
    expect(read(edited(ioh, 'data/f1.dat', (text) => text.trimEnd())).diagnostics).toEqual([])
  })

  it('never gives a wrong run, wherever a data file is cut', () => {
    for (const files of [coco, ioh, LEGACY]) {
      const whole = read(files).runs.map(({ trace }) => trace)
      for (let end = 0; end < files['data/f1.dat'].length; end++) {
        const { runs, diagnostics } = read(edited(files, 'data/f1.dat', (text) => text.slice(0, end)))
        expect(runs.map(({ trace }) => trace)).toEqual(whole.slice(0, runs.length))
        expect(diagnostics.length > 0 || runs.length === whole.length).toBe(true)
      }
    }
  })

  it('never gives a wrong run when zeros have overwritten some, headers and all', () => {
    const lengths = Array.from({ length: 30 }, (_, i) => 20 + i)
    for (const files of [cocoFiles(lengths.map(falling)), iohFiles(lengths.map(rising))]) {
      const whole = read(files).runs.map(({ origin, ...run }) => run)
      for (let at = 1030; at < 1230; at += 3) {
        const spoil = (text) => text.slice(0, at) + '\0'.repeat(300) + text.slice(at + 300)
        const { runs, diagnostics } = read(edited(files, 'data/f1.dat', spoil))
        expect(whole).toEqual(expect.arrayContaining(runs.map(({ origin, ...run }) => run)))
        expect(runs.at(-1)!.length.evaluations).toBe(49)
        expect(diagnostics[0].line).toBeGreaterThan(1)
      }
    }
  })

  it('turns any edit into warnings, and leaves runs that can be compared', () => {
    const junk = fc.oneof(
      fc.string(),
      fc.constantFrom('\n', '%', ',', '"', "'", 'nan', '-', '1e999', '[', '{', '=', '\0', '0'),
    )
    fc.assert(
      fc.property(
        fc.constantFrom(coco, ioh, LEGACY),
        fc.nat(),
        fc.nat(),
        fc.nat(30),
        junk,
        (files, file, at, cut, text) => {
          const path = Object.keys(files)[file % Object.keys(files).length]
          const start = at % files[path].length
          const { runs } = read(
            edited(files, path, (old) => old.slice(0, start) + text + old.slice(start + cut)),
          )
          if (runs.length > 0) expect(compareRuns(runs).runs).toBe(runs.length)
        },
      ),
      { seed: 7, numRuns: 600 },
    )
  })
})
