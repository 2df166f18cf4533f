import type { ComparedProblem } from '@shared/compare/comparison'
import { FUNCTION_NAMES } from '@shared/problems/suites'

interface SuiteFunction {
  /** Empty if the log names none. */
  suite: string
  id: string | number
  name?: string
  dimension: number
  maximize: boolean
  /** Whether the logged values are distances from the optimum. */
  precision: boolean
}

/** A function of a benchmark suite, keyed so that runs of it from any tool are pooled. */
export function suiteProblem(described: SuiteFunction): ComparedProblem {
  const { id, dimension, maximize, precision } = described
  const suite = described.suite.trim().toLowerCase()
  const known = suite === 'bbob' || suite === 'pbo'
  const name = described.name ?? (known ? FUNCTION_NAMES[suite][Number(id) - 1] : undefined)
  const family = [known ? suite.toUpperCase() : suite, `f${id}`, name].filter(Boolean).join(' ')
  return {
    // Without a suite a number says little, so the name must agree too.
    key: [suite || name, id, dimension, maximize ? 'max' : 'min'].join('/'),
    title: `${family}, ${dimension}-D`,
    family,
    suite,
    function: String(id),
    dimension,
    maximize,
    scale: precision ? 'precision' : 'gap',
    quantity: precision ? 'distance to the optimum' : 'value',
    unit: '',
  }
}
