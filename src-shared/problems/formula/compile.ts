import type jsep from 'jsep'
import { suggest } from '../../input/suggest'
import { choose, COMPARISONS, CONSTANTS, FUNCTIONS, OPERATORS, type Formula } from './operations'
import { operatorOf, refuse, startOf, type Node } from './parse'
import type { Scope } from './scope'

interface Text {
  read(values: ArrayLike<number>): string
  /** Everything that it can be. */
  texts: string[]
}

/** A long sum is a deep tree, and both compiling and evaluating descend it. */
const DEEPEST_TREE = 1500

/** Operators that other languages write as functions. */
const OPERATOR_HINTS = new Map([
  ['mod', 'Write a % b.'],
  ['not', 'Write !(a).'],
])

function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  if (node.type !== 'MemberExpression' || node.computed || node.object.type !== 'Identifier') return undefined
  return `${node.object.name}.${node.property.name}`
}

export const isComparison = (node: Node): boolean =>
  node.type === 'BinaryExpression' && COMPARISONS.includes(operatorOf(node))

/** Refuses `a < b < c`, which would silently compare c with 0 or 1. */
export function sidesOf(comparison: jsep.BinaryExpression): [Node, Node] {
  const sides: [Node, Node] = [comparison.left as Node, comparison.right as Node]
  const chained = sides.find((side) => isComparison(side) && side.start === undefined)
  if (chained) refuse('Comparisons cannot be chained.', startOf(chained), 'Write each one separately.')
  return sides
}

/** Turns a tree into closures over a fixed set of operations, so no text is ever run as code. */
class Compiler {
  private depth = 0

  constructor(private readonly scope: Scope) {}

  number(node: Node): Formula {
    if (++this.depth > DEEPEST_TREE) {
      refuse(`The formula chains more than ${DEEPEST_TREE} terms.`, startOf(node), 'Group them in brackets.')
    }
    if (this.text(node)) {
      refuse(
        'A text cannot be used as a number.',
        startOf(node),
        'A comparison in brackets gives 1 or 0, as in (tool == "drill") * speed.',
      )
    }
    const formula = this.build(node)
    this.depth--
    return formula
  }

  private build(node: Node): Formula {
    const name = nameOf(node)
    if (name !== undefined) return this.named(name, startOf(node))
    switch (node.type) {
      case 'Literal': {
        const value = Number(node.value)
        if (!Number.isFinite(value)) refuse(`${node.raw} is not a usable number.`, startOf(node))
        return () => value
      }
      case 'UnaryExpression': {
        const operand = this.number(node.argument as Node)
        if (node.operator === '+') return operand
        return node.operator === '-' ? (v) => -operand(v) : (v) => +!operand(v)
      }
      case 'BinaryExpression':
        return this.binary(node)
      case 'ConditionalExpression':
        return choose([node.test, node.consequent, node.alternate].map((part) => this.number(part as Node)))
      case 'CallExpression':
        return this.call(node)
    }
    const second = ((node.body ?? node.expressions) as Node[] | undefined)?.[1]
    if (!second) return refuse('This is not part of the formula language.', startOf(node))
    return refuse(
      'An operator is missing.',
      startOf(second),
      'Write products with * and decimals with a point.',
    )
  }

  private named(name: string, start: number): Formula {
    const binding = this.scope.get(name)
    if (binding) {
      const { slot, choices } = binding
      return choices ? (v) => choices[v[slot]] as number : (v) => v[slot]
    }
    const constant = CONSTANTS.get(name.toLowerCase())
    if (constant !== undefined) return () => constant
    return refuse(`"${name}" is not defined.`, start, suggest(name, [...this.scope.keys()].slice(0, 200)))
  }

  private text(node: Node): Text | undefined {
    if (node.type === 'Literal' && typeof node.value === 'string') {
      const { value } = node
      return { read: () => value, texts: [value] }
    }
    const binding = this.scope.get(nameOf(node) ?? '')
    if (!binding?.choices?.some((choice) => typeof choice === 'string')) return undefined
    const texts = binding.choices.map(String)
    return { read: (v) => texts[v[binding.slot]], texts }
  }

  private binary(node: jsep.BinaryExpression): Formula {
    const operator = operatorOf(node)
    const [left, right] = isComparison(node) ? sidesOf(node) : [node.left as Node, node.right as Node]
    const [a, b] = [this.text(left), this.text(right)]
    if (a && b && (operator === '==' || operator === '!=')) {
      const known = new Set(a.texts)
      if (!b.texts.some((text) => known.has(text))) {
        const [word, choices, place] = left.type === 'Literal' ? [a, b, left] : [b, a, right]
        refuse(
          `"${word.texts[0]}" is not a possible value.`,
          startOf(place),
          suggest(word.texts[0], choices.texts),
        )
      }
      const equal = operator === '=='
      return (v) => +((a.read(v) === b.read(v)) === equal)
    }
    if (operator === '^' && right.type === 'Literal' && right.value === 2) return square(this.number(left))
    return OPERATORS[operator](this.number(left), this.number(right))
  }

  private call(node: jsep.CallExpression & Node): Formula {
    const name = nameOf(node.callee as Node)
    const start = startOf(node)
    const signature = FUNCTIONS.get(name?.toLowerCase() ?? '')
    if (!signature) {
      if (name === undefined || this.scope.get(name))
        refuse('An operator is missing before a bracket.', start, 'Write products with *.')
      refuse(
        `There is no function "${name}".`,
        start,
        OPERATOR_HINTS.get(name) ?? suggest(name, [...FUNCTIONS.keys()]),
      )
    }
    const { arity } = signature
    const count = node.arguments.length
    if (arity === 'many' ? count === 0 : count !== arity) {
      const wanted = arity === 'many' ? 'at least 1 argument' : `${arity} argument${arity === 1 ? '' : 's'}`
      refuse(`${name} takes ${wanted}, not ${count}.`, start)
    }
    return signature.build(node.arguments.map((argument) => this.number(argument as Node)))
  }
}

/** The commonest power, and several times quicker than the general one. */
function square(base: Formula): Formula {
  return (v) => {
    const value = base(v)
    return value * value
  }
}

/** Throws an InputError whose column is the place in the formula. */
export const compileFormula = (node: Node, scope: Scope): Formula => new Compiler(scope).number(node)
