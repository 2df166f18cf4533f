import { InputError, type Diagnostic } from '../input/diagnostic'
import { LIMITS } from '../input/limits'
import { compileConstraint } from './constraints'
import { compileFormula } from './formula/compile'
import { parseFormula } from './formula/parse'
import { OrderingCost, PLACE_NAMES } from './ordering'
import type {
  AssignmentSpec,
  BenchmarkSpec,
  FormulaSpec,
  OrderingSpec,
  ProblemData,
  Variable,
} from './schema'
import { SQUARE_PBO_FUNCTIONS } from './suites'
import { scopeOf } from './variables'

type Faults = Generator<Diagnostic>
type Place = NonNullable<Diagnostic['at']>

const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u
const KEYWORDS = ['true', 'false', 'and', 'or', 'this']
const MOST_DIAGNOSTICS = 50

const fault = (at: Place, message: string, hint?: string): Diagnostic => ({
  severity: 'error',
  message,
  hint,
  at,
})

function* inFormula(at: Place, compile: () => unknown): Faults {
  try {
    compile()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    for (const diagnostic of error.diagnostics) yield { ...diagnostic, at }
  }
}

function* checkObjective(
  { minimize, maximize }: FormulaSpec | OrderingSpec,
  compile: (text: string) => unknown,
): Faults {
  const at = { key: maximize === undefined ? 'minimize' : 'maximize' }
  const text = maximize ?? minimize
  if (text === undefined) yield fault(at, 'The problem has no objective.', 'Add "minimize" or "maximize".')
  else if (minimize !== undefined && maximize !== undefined) {
    yield fault(at, 'The problem has both "minimize" and "maximize".', 'Keep one.')
  } else yield* inFormula(at, () => compile(text))
}

function* checkVariable(variable: Variable, at: Place): Faults {
  const { name } = variable
  if (!NAME.test(name) || KEYWORDS.includes(name)) {
    yield fault(
      at,
      `"${name}" cannot name a variable.`,
      `Use letters, digits and _, starting with a letter, and none of: ${KEYWORDS.join(', ')}.`,
    )
  }
  if (variable.type === 'categorical') {
    if (new Set(variable.choices.map(String)).size < variable.choices.length) {
      yield fault(at, `${name} lists a choice twice.`, 'Remove the repeat.')
    }
  } else if (variable.type !== 'boolean') {
    const { min, max } = variable
    if (min > max) yield fault(at, `${name} has min ${min} above max ${max}.`, 'Exchange them.')
    else if (variable.log && min <= 0) {
      yield fault(at, `${name} is on a log scale, but its min is ${min}.`, 'Use a min above 0.')
    } else if (!Number.isFinite(variable.log ? max / min : max - min)) {
      yield fault(at, `The range of ${name}, ${min} to ${max}, is too wide to search.`, 'Narrow it.')
    }
    if (variable.type === 'int' && !(Number.isInteger(min) && Number.isInteger(max))) {
      yield fault(at, `${name} is an int, but its bounds are ${min} and ${max}.`, 'Use whole numbers.')
    }
  }
}

export function* checkVariables(variables: Variable[]): Faults {
  const seen = new Set<string>()
  for (const [row, variable] of variables.entries()) {
    const at = { key: 'variables', row }
    if (seen.has(variable.name)) yield fault(at, `Two variables are named ${variable.name}.`, 'Rename one.')
    seen.add(variable.name)
    yield* checkVariable(variable, at)
  }
}

function* checkFormula(spec: FormulaSpec): Faults {
  const scope = scopeOf(spec.variables)
  yield* checkVariables(spec.variables)
  yield* checkObjective(spec, (text) => compileFormula(parseFormula(text), scope))
  for (const [row, text] of (spec.constraints ?? []).entries()) {
    yield* inFormula({ key: 'constraints', row }, () => compileConstraint(text, scope))
  }
}

function* checkAssignment(spec: AssignmentSpec): Faults {
  const size = spec.flows.length
  if (spec.distances.length !== size) {
    const hint = 'They must be equally many. For a spare location, add a unit without flows.'
    yield fault({ key: 'distances' }, `There are ${size} units and ${spec.distances.length} locations.`, hint)
    return
  }
  for (const key of ['flows', 'distances'] as const) {
    for (const [row, numbers] of spec[key].entries()) {
      const { length } = numbers
      const huge = numbers.find((value) => Math.abs(value) > LIMITS.magnitude)
      if (huge)
        yield fault(
          { key, row },
          `Row ${row + 1} of ${key} has ${huge}, which is too large.`,
          `Stay within ${LIMITS.magnitude}.`,
        )
      if (length !== size)
        yield fault({ key, row }, `Row ${row + 1} of ${key} has ${length} numbers.`, `It needs ${size}.`)
    }
  }
  for (const key of ['units', 'locations'] as const) {
    const names = spec[key]
    if (names && (names.length !== size || new Set(names).size !== size)) {
      yield fault(
        { key },
        `The ${key} have ${new Set(names).size} different names.`,
        `Give each of the ${size} its own.`,
      )
    }
  }
}

function* checkItems({ items }: OrderingSpec): Faults {
  const fields = Object.keys(items[0])
  for (const field of fields.filter((field) => PLACE_NAMES.includes(field))) {
    yield fault(
      { key: 'items', row: 0 },
      `A field cannot be named ${field}.`,
      'Formulas use i for the place and n for the count.',
    )
  }
  for (const [row, item] of items.entries()) {
    const at = { key: 'items', row }
    for (const field of new Set([...fields, ...Object.keys(item)])) {
      if (!Object.hasOwn(item, field))
        yield fault(at, `Item ${row + 1} has no ${field}.`, 'Give all items the same fields.')
      else if (!Object.hasOwn(items[0], field))
        yield fault(
          at,
          `Item ${row + 1} has ${field}, but item 1 does not.`,
          'Give all items the same fields.',
        )
      else if (field !== 'name' && typeof item[field] !== typeof items[0][field]) {
        yield fault(
          at,
          `The ${field} of item ${row + 1} is ${JSON.stringify(item[field])}, but that of item 1 is ${JSON.stringify(items[0][field])}.`,
          'A field holds only numbers or only texts.',
        )
      }
    }
  }
}

function* checkOrdering(spec: OrderingSpec): Faults {
  if (checkItems(spec).next().done) yield* checkObjective(spec, () => new OrderingCost(spec))
  else yield* checkItems(spec)
}

function* checkBenchmark({ kind, function: id, dimension }: BenchmarkSpec): Faults {
  const side = Math.sqrt(dimension)
  if (kind === 'pbo' && SQUARE_PBO_FUNCTIONS.includes(id) && !Number.isInteger(side)) {
    yield fault(
      { key: 'dimension' },
      `PBO f${id} needs a square number of bits, not ${dimension}.`,
      `Use ${Math.ceil(side) ** 2}, say.`,
    )
  }
}

function check(spec: ProblemData): Faults {
  if (spec.kind === 'formula') return checkFormula(spec)
  if (spec.kind === 'assignment') return checkAssignment(spec)
  return spec.kind === 'ordering' ? checkOrdering(spec) : checkBenchmark(spec)
}

/** What is wrong with a problem of the right shape. In a formula, `column` is the place within it. */
export function validateProblem(spec: ProblemData): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  for (const diagnostic of check(spec)) if (diagnostics.push(diagnostic) === MOST_DIAGNOSTICS) break
  return diagnostics
}
