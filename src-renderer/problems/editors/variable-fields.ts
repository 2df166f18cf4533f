import { InputError, quote } from '@shared/input/diagnostic'
import type { Variable } from '@shared/problems/schema'
import { suggest } from '@shared/input/suggest'
import { field, type Field } from '../../grid/records'
import { parseNumber } from '../../grid/sheet'

const TYPES = ['float', 'int', 'categorical', 'boolean'] as const
const SCALES = ['linear', 'log']

/** Takes any beginning of a word, so that "i" is enough for "int". */
function complete<T extends string>(text: string, words: readonly T[]): T {
  const word = words.find((known) => known.startsWith(text.toLowerCase()))
  if (word) return word
  throw new InputError(`${quote(text)} is not known.`, { hint: suggest(text, words) })
}

function retype(variable: Variable, type: Variable['type']): Variable {
  const { name } = variable
  if (type === variable.type) return variable
  if (type === 'boolean') return { name, type }
  if (type === 'categorical') return { name, type, choices: ['a', 'b'] }
  return { min: 0, max: 10, ...('min' in variable ? variable : { name }), type }
}

/** A column that only some types have. For the others, it stays empty. */
function partOf<V extends Variable>(
  has: (variable: Variable) => variable is V,
  { get, set, ...column }: Field<V>,
): Field<Variable> {
  return {
    ...column,
    get: (variable) => (has(variable) ? get(variable) : ''),
    set(variable, text): Variable {
      if (has(variable)) return set(variable, text)
      if (text === '') return variable
      throw new InputError(`A variable of type ${variable.type} has none.`)
    },
  }
}

const isNumeric = (variable: Variable): variable is Extract<Variable, { min: number }> => 'min' in variable
const isCategorical = (variable: Variable): variable is Extract<Variable, { choices: unknown }> =>
  'choices' in variable

function parseChoices(text: string): (string | number)[] {
  const words = text
    .split(text.includes(';') ? ';' : ',')
    .map((word) => word.trim())
    .filter(Boolean)
  if (words.length === 0) throw new InputError('At least one choice is needed.')
  return words.every((word) => Number.isFinite(Number(word))) ? words.map(Number) : words
}

const writeChoices = (choices: (string | number)[]): string =>
  choices.join(choices.some((choice) => String(choice).includes(',')) ? '; ' : ', ')

export const VARIABLE_FIELDS: Field<Variable>[] = [
  field<Variable, 'name'>('name', { title: 'Name', width: 120 }, (text) => text),
  {
    title: 'Type',
    width: 100,
    choices: TYPES,
    get: ({ type }) => type,
    set: (variable, text) => retype(variable, complete(text, TYPES)),
  },
  partOf(isNumeric, field('min', { title: 'Min', numeric: true }, parseNumber)),
  partOf(isNumeric, field('max', { title: 'Max', numeric: true }, parseNumber)),
  partOf(isNumeric, {
    title: 'Scale',
    choices: SCALES,
    help: 'On a log scale, each factor of ten gets the same share of the search.',
    get: ({ log }) => (log ? 'log' : 'linear'),
    set: (variable, text) => ({ ...variable, log: complete(text, SCALES) === 'log' || undefined }),
  }),
  partOf(isCategorical, {
    title: 'Choices',
    width: 220,
    help: 'Texts or numbers, with commas between.',
    get: ({ choices }) => writeChoices(choices),
    set: (variable, text) => ({ ...variable, choices: parseChoices(text) }),
  }),
]
