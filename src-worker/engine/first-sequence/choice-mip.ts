import { addRows, createModel, highsRuntime, runModel, type Row } from '../highs'
import type { Literal, Finding } from './literals'

/** A binary column for each literal, then a position for each process. A rule that binds orders two positions. */
function rowsOf(literals: Literal[], size: number): Row[] {
  const position = ({ process }: Literal): number => literals.length + process
  return literals.flatMap((literal): Row[] => [
    ...(literal.index < size ? [{ indices: [literal.index], values: [1], lower: 1, upper: 1 }] : []),
    ...literal.needs.map((options) => ({
      indices: [literal.index, ...options.map(({ index }) => index)],
      values: [-1, ...options.map(() => 1)],
      lower: 0,
      upper: 0,
    })),
    ...literal.later.map((next) =>
      next.process === literal.process
        ? { indices: [literal.index, next.index], values: [1, 1], lower: 0, upper: 1 }
        : {
            indices: [position(next), position(literal), literal.index, next.index],
            values: [1, -1, -size, -size],
            lower: 1 - 2 * size,
            upper: Infinity,
          },
    ),
  ])
}

/** The same question as `ChoiceSearch` answers, put to HiGHS with a limit on its branch-and-bound nodes. */
export async function chooseByMip(
  literals: Literal[],
  size: number,
  nodes: number,
  goOn: () => boolean,
): Promise<Finding> {
  const highs = await highsRuntime()
  const { modelStatus, variableType } = highs.constants
  const uppers = [...literals.map(() => 1), ...Array<number>(size).fill(size - 1)]
  const model = createModel(highs, new Float64Array(uppers.length), uppers)
  try {
    model.changeColsIntegrality(
      { kind: 'range', from: 0, to: literals.length - 1 },
      literals.map(() => variableType.integer),
    )
    addRows(model, rowsOf(literals, size))
    model.options.set({ mip_max_nodes: Math.min(nodes, 2 ** 31 - 1) })
    const status = runModel(highs, model, goOn)
    if (status !== modelStatus.optimal) return status === modelStatus.infeasible ? 'none' : 'undecided'
    const { colValue } = model.getSolution()
    return new Set(literals.filter(({ index }) => colValue[index] > 0.5))
  } finally {
    model.dispose()
  }
}
