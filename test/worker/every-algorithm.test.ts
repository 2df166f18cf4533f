import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/input/diagnostic'
import { resolveParameters } from '@shared/search/parameters'
import { isMaximized } from '@shared/search/problem-spec'
import { createProblem } from '@worker/problems/create'
import { describeAlgorithms } from '@worker/registry'
import { now } from '@worker/search/search'
import { cancel, createSeats, Team } from '@worker/search/team'
import { formula, PROBLEMS, run } from './search/run'

const algorithms = describeAlgorithms()
const pairs = algorithms.flatMap(({ id, problems }) => problems.map((kind) => [id, kind] as const))

const ENDLESS = { evaluations: 1e12 }
const withoutClock = ({ elapsed, trace, ...outcome }) => ({
  ...outcome,
  trace: trace.map(({ elapsed, ...point }) => point),
})

describe.each(pairs)('%s on %s', (id, kind) => {
  const problem = PROBLEMS[kind]
  const sign = isMaximized(problem) ? -1 : 1
  const budget = { evaluations: 1501 }

  it('keeps its budget, and gives a valid answer that only its seed decides', async () => {
    const outcome = await run(problem, id, { budget })
    expect((await createProblem(problem)).verify(outcome.solution)).toBe(outcome.value)
    expect(outcome.evaluations).toBeLessThanOrEqual(budget.evaluations)
    const costs = outcome.trace.map(({ value }) => sign * value)
    expect(costs).toEqual([...new Set(costs)].sort((a, b) => b - a))
    expect(costs.at(-1)).toBeCloseTo(sign * outcome.value, 6)

    let counted = 0
    const observer = { evaluation: ({ evaluations }) => (counted = evaluations), population() {} }
    expect(withoutClock(await run(problem, id, { budget, observer }))).toEqual(withoutClock(outcome))
    expect(counted).toBeGreaterThan(0)
    expect(counted).toBeLessThanOrEqual(budget.evaluations)
  })

  it('never returns worse than the solution that it continues from', async () => {
    const first = await run(problem, id, { budget })
    const second = await run(problem, id, { budget: { evaluations: 5 }, seed: 2, start: first.solution })
    expect(sign * second.value).toBeLessThanOrEqual(sign * first.value + 1e-9)
  })

  it('stops at its iterations, at a target and when time is up', async () => {
    const short = await run(problem, id, { budget: { iterations: 2, evaluations: 20_000 } })
    expect(short.iterations).toBeLessThanOrEqual(2)
    expect((await run(problem, id, { budget: { ...ENDLESS, target: sign * 1e15 } })).stopReason).toBe(
      'target',
    )
    expect((await run(problem, id, { budget: { timeLimit: 10 }, startedAt: now() - 10 })).stopReason).toBe(
      'time',
    )
  })

  it('stops when cancelled, and keeps its best', async () => {
    const [seat] = createSeats(1)
    const observer = { evaluation: () => cancel(seat) }
    const outcome = await run(problem, id, { budget: ENDLESS, team: new Team(seat), observer })
    expect(outcome.stopReason).toBe('cancelled')
    expect(outcome.solution).not.toBeNull()
  })
})

const numericOf = ({ parameters }) => parameters.filter((parameter) => 'min' in parameter)

it.each(algorithms)('$id refuses unknown parameters and values out of range, by name', (algorithm) => {
  expect(() => resolveParameters(algorithm, { nonsense: 1 })).toThrow(InputError)
  for (const { name, min, max, default: initial } of numericOf(algorithm)) {
    for (const value of [min - 1, 2 * max + 1, NaN, 'many']) {
      expect(() => resolveParameters(algorithm, { [name]: value })).toThrow(
        new RegExp(`${name} cannot be .* from ${min}`),
      )
    }
    if (initial !== null) expect(resolveParameters(algorithm, { [name]: initial })[name]).toBe(initial)
  }
})

const ends = algorithms.flatMap((algorithm) =>
  numericOf(algorithm).flatMap(({ name, min, max, problems = algorithm.problems }) =>
    [min, max].map((value) => [algorithm.id, name, value, problems.at(-1)]),
  ),
)

it.each(ends)('%s runs with %s at %d, an end of its range', async (id, name, value, kind) => {
  const outcome = await run(PROBLEMS[kind], id, {
    parameters: { [name]: value },
    budget: { evaluations: 200 },
  })
  expect(outcome.value).toEqual(expect.any(Number))
})

it.each(pairs.filter(([, kind]) => kind === 'formula'))(
  '%s avoids where the objective is undefined, and finds nothing if that is everywhere',
  async (id) => {
    const budget = { evaluations: 3000 }
    const partly = await run(formula('sqrt(x - 6) + log(y)^2', ['x', 'y']), id, { budget })
    expect(partly.value).toBeLessThan(1)
    for (const objective of ['sqrt(-1 - x^2)', '1 / (x - x)', '-1 / (x - x)']) {
      expect(await run(formula(objective), id, { budget })).toMatchObject({
        value: null,
        solution: null,
        evaluations: 3000,
      })
    }
  },
)
