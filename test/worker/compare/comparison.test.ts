import { describe, expect, it } from 'vitest'
import { compareRuns } from '@worker/compare/comparison/compare-runs'
import { taskProblem, ending, run, SPHERE } from './logs'

const around = (centre: number, count: number) =>
  Array.from({ length: count }, (_, i) => centre + (i - (count - 1) / 2) / 10)
const sentence = (runs, options = {}) => compareRuns(runs, options).verdict.sentence

describe('the verdict', () => {
  it('says who is ahead of the closest rival, by how much, and that the runs suffice', () => {
    const { verdict, algorithms, duels } = compareRuns([
      ...ending('slow', around(150, 9)),
      ...ending('tabu', around(100, 9)),
      ...ending('zippy', around(90, 9)),
    ])
    expect(verdict.sentence).toBe(
      'Within 100 ms, zippy is ahead of tabu by 10% in median cost, and 9 runs each are enough to tell.',
    )
    expect(verdict).toMatchObject({ leader: 'zippy', conclusive: true })
    expect(algorithms.map(({ name, winChance }) => [name, winChance])).toEqual([
      ['zippy', 1],
      ['tabu', 0.5],
      ['slow', 0],
    ])
    expect(duels.map(({ first, second, effect }) => [first, second, effect])).toEqual([
      [0, 1, 1],
      [0, 2, 1],
      [1, 2, 1],
    ])
    // Two of the 48,620 ways to split 18 runs are this extreme, and there are three pairs.
    expect(duels[0].adjustedP).toBeCloseTo((3 * 2) / 48_620, 12)
  })

  it('says when the runs are too few, and how many would do', () => {
    const { verdict } = compareRuns([...ending('a', around(90, 3)), ...ending('b', around(100, 3))])
    expect(verdict.sentence).toMatch(/a is ahead of b by 10% .* but 3 runs each are too few to be sure/)
    expect(verdict).toMatchObject({
      conclusive: false,
      evidence: expect.stringContaining('about 6 runs of each'),
    })
  })

  it('puts first the algorithm that beats every rival, even if another beats the weak by more', () => {
    const runs = [
      ...ending('bold', [1, 2, 3, 30, 31]),
      ...ending('steady', [10, 11, 12, 13, 14]),
      ...ending('weak', [20, 21, 22, 23, 24]),
    ]
    const { algorithms } = compareRuns(runs)
    expect(algorithms.map(({ name, winChance }) => [name, winChance!.toFixed(1)])).toEqual([
      ['bold', '0.6'],
      ['steady', '0.7'],
      ['weak', '0.2'],
    ])
  })

  it('depends on the budget', () => {
    const runs = [
      run('sprinter', [
        [5, 110],
        [100, 105],
      ]),
      run('stayer', [
        [5, 150],
        [100, 100],
      ]),
    ]
    expect(sentence(runs)).toContain('stayer is ahead')
    expect(sentence(runs, { clock: 'evaluations', budget: 50 })).toContain(
      'Within 50 evaluations, sprinter is ahead',
    )
    expect(sentence([run('early', [[5, 110]]), run('late', [[80, 100]])], { budget: 0.05 })).toContain(
      'late, which mostly has no solution',
    )
  })

  it('lets time decide between runs that all find the best, whatever the rounding', () => {
    const runs = [
      run('quick', [
        [10, 0.1 + 0.2],
        [100, 1],
      ]),
      run('late', [
        [30, 0.3],
        [100, 1],
      ]),
    ]
    expect(sentence(runs)).toContain('quick is ahead of late, reaching the best known cost 3 times as fast')
  })

  it('follows the direction and the scale of the problem', () => {
    const problem = { ...taskProblem(), maximize: true, quantity: 'value' }
    expect(sentence([...ending('low', [400], { problem }), ...ending('high', [500], { problem })])).toContain(
      'high is ahead of low by 25% in median value',
    )
    expect(
      sentence([...ending('far', [1], { problem: SPHERE }), ...ending('near', [0.01], { problem: SPHERE })]),
    ).toContain('100 times as close to the optimum')
  })

  it('names no leader among equals, strangers, or alone', () => {
    expect(sentence([...ending('a', [5, 6]), ...ending('b', [5, 6])])).toContain('a and b share the lead')
    expect(sentence([...ending('a', [5]), ...ending('b', [9], { problem: taskProblem('other') })])).toContain(
      'no problem in common',
    )
    expect(sentence(ending('a', [5, 6]))).toBe(
      'Only a was run, and 50% of its 2 runs came within 1% of the best known.',
    )
    expect(sentence(ending('a', [5]))).toBe('Only a was run, once, so there is nothing to compare.')
    expect(
      compareRuns([run('a', [[9, 5]]), run('b', [[9, 6]])], { clock: 'evaluations', budget: 2 }).verdict
        .sentence,
    ).toBe('No run found a solution within 2 evaluations.')
  })

  it('names the problem if it is the only one that both ran', () => {
    const elsewhere = ending('b', [9], { problem: taskProblem('other') })
    expect(
      sentence([
        ...ending('a', [5], { problem: taskProblem('door') }),
        ...ending('b', [6], { problem: taskProblem('door') }),
        ...elsewhere,
      ]),
    ).toMatch(/^Within .* on door, a is ahead/)
  })

  it('is qualified if the leader had more time', () => {
    const { diagnostics } = compareRuns([run('long', [[1000, 90]]), run('short', [[100, 100]])])
    expect(diagnostics[0].message).toBe('On cell, short stopped after 100 ms, but long ran for 1 s.')
    expect(
      compareRuns([run('long', [[1000, 90]]), run('short', [[100, 100]], { completed: true })]).diagnostics,
    ).toEqual([])
  })
})

describe('a comparison over several problems', () => {
  const runs = [1, 10, 100].flatMap((size) => {
    const problem = taskProblem(`cell ${size}`, size)
    return [...ending('a', around(size, 3), { problem }), ...ending('b', around(size * 1.25, 3), { problem })]
  })

  it('ranks within each problem, and finds what no single one could show', () => {
    const { verdict, friedman, algorithms, ecdfs } = compareRuns(runs)
    expect(verdict.sentence).toContain(
      'a is ahead of b on 3 of 3 problems, by 20% in median cost on average, and 3 runs each per problem are enough',
    )
    expect(friedman).toMatchObject({ problems: 3, statistic: 3, meanRanks: [1, 2], concordance: 1 })
    expect(algorithms.map(({ firsts }) => firsts)).toEqual([3, 0])
    expect(ecdfs.map(({ title }) => title)).toEqual(['3 problems'])
  })

  it('details the problems asked for, or else the first', () => {
    const titles = (details) => compareRuns(runs, { details }).details.map(({ problem }) => problem.title)
    expect([['cell 100'], ['gone'], 2, 0].map(titles)).toEqual([
      ['cell 100'],
      ['cell 1'],
      ['cell 1', 'cell 10'],
      [],
    ])
  })

  it('is plain JSON, even with runs that found nothing', () => {
    const comparison = compareRuns(
      [...runs, run('c', []), run('c', [], { problem: taskProblem('cell 1', 1) })],
      {
        details: 9,
        restarts: true,
      },
    )
    expect(JSON.parse(JSON.stringify(comparison))).toEqual(comparison)
  })
})

it("keeps an algorithm's colour from one comparison to the next, unless two would share one", () => {
  const colorOrder = [...'abcdefghi']
  const colorsOf = (names) =>
    Object.fromEntries(
      compareRuns(
        [...names].flatMap((name) => ending(name, [1])),
        { colorOrder },
      ).algorithms.map(({ name, color }) => [name, color]),
    )
  expect([colorsOf('cb'), colorsOf('ce'), colorsOf('ai')]).toEqual([
    { b: 1, c: 2 },
    { c: 2, e: 4 },
    { a: 0, i: 1 },
  ])
})
