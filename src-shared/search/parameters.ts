import { InputError } from '../input/diagnostic'
import { suggest } from '../input/suggest'
import type { AlgorithmDescription, Parameter, Parameters, ParameterValue } from './description'

function coerce(parameter: Parameter, value: ParameterValue): ParameterValue {
  const refuse = (hint: string): never => {
    throw new InputError(`${parameter.name} cannot be "${value}".`, { hint, at: { key: parameter.name } })
  }
  const text = String(value).trim()
  const word = text.toLowerCase()
  switch (parameter.type) {
    case 'text':
      return text
    case 'boolean':
      return word === 'true' || word === 'false' ? word === 'true' : refuse('Use true or false.')
    case 'choice':
      return (
        parameter.choices.find((choice) => choice.toLowerCase() === word) ??
        refuse(suggest(text, parameter.choices))
      )
    default: {
      const { type, min, max } = parameter
      const number = text === '' ? NaN : Number(text)
      if (number >= min && number <= max && (type === 'float' || Number.isInteger(number))) return number
      return refuse(`Use a ${type === 'int' ? 'whole ' : ''}number from ${min} to ${max}.`)
    }
  }
}

/** Checks given values, which may still be text, and adds the defaults. A null default stays absent. */
export function resolveParameters(algorithm: AlgorithmDescription, given: Parameters): Parameters {
  const resolved: Parameters = {}
  for (const parameter of algorithm.parameters) {
    if (parameter.default !== null) resolved[parameter.name] = parameter.default
  }
  for (const [name, value] of Object.entries(given)) {
    const parameter = algorithm.parameters.find((known) => known.name === name)
    if (!parameter) {
      const hint = suggest(
        name,
        algorithm.parameters.map((known) => known.name),
      )
      throw new InputError(`${algorithm.id} has no parameter "${name}".`, { hint })
    }
    resolved[name] = coerce(parameter, value)
  }
  return resolved
}
