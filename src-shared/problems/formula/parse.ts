import jsep from 'jsep'
import { InputError } from '../../input/diagnostic'
import { PROBLEM_LIMITS } from '../limits'

/** A node of jsep's tree. An operand knows the zero-based place where it starts. */
export type Node = jsep.CoreExpression & { start?: number }

/** Other spellings of the operators, as people paste them from papers and spreadsheets. */
const SPELLINGS: Record<string, string> = {
  '=': '==',
  '≠': '!=',
  '<>': '!=',
  '≤': '<=',
  '≥': '>=',
  and: '&&',
  or: '||',
}

for (const operator of ['|', '&', '^', '**', '<<', '>>', '>>>', '===', '!==', '??'])
  jsep.removeBinaryOp(operator)
for (const [spelling, operator] of Object.entries(SPELLINGS))
  jsep.addBinaryOp(spelling, jsep.binary_ops[operator])
jsep.removeUnaryOp('~')
jsep.removeLiteral('null')

export const operatorOf = (node: jsep.BinaryExpression): string => SPELLINGS[node.operator] ?? node.operator

export function startOf(node: Node): number {
  while (node.start === undefined && (node.left ?? node.test)) node = (node.left ?? node.test) as Node
  return node.start ?? 0
}

export function refuse(message: string, start: number, hint?: string): never {
  throw new InputError(message, { column: start + 1, hint })
}

interface Scanner {
  expr: string
  index: number
  parse(): Node
  gobbleSpaces(): void
  gobbleToken(): Node | false
  gobbleExpression(): Node | false
}

// jsep exports its class without declaring it.
const { Jsep } = jsep as unknown as { Jsep: new (text: string) => Scanner }

/** Adds places, and powers that bind as in mathematics: −x^2 is −(x^2), which a jsep operator cannot express. */
class Parser extends Jsep {
  private depth = 0

  override gobbleExpression(): Node | false {
    return this.nested(() => super.gobbleExpression())
  }

  override gobbleToken(): Node | false {
    this.gobbleSpaces()
    const start = this.index
    const base = this.nested(() => super.gobbleToken())
    if (!base) return false
    base.start = start
    this.gobbleSpaces()
    const power = ['^', '**'].find((operator) => this.expr.startsWith(operator, this.index))
    if (!power) return base
    this.index += power.length
    const exponent = this.nested(() => this.gobbleToken())
    if (!exponent) refuse(`The exponent after ${power} is missing.`, this.index)
    return { type: 'BinaryExpression', operator: '^', left: base, right: exponent, start }
  }

  private nested(read: () => Node | false): Node | false {
    // Each bracket opens both an expression and a token.
    if (++this.depth > 2 * PROBLEM_LIMITS.formulaNesting) {
      refuse(`The formula is nested more than ${PROBLEM_LIMITS.formulaNesting} deep.`, this.index)
    }
    const node = read()
    this.depth--
    return node
  }
}

/** Throws an InputError whose column is the place in the formula. */
export function parseFormula(text: string): Node {
  if (text.trim() === '') refuse('The formula is empty.', 0)
  const plain = text.replace(/[−–]/g, '-').replace(/[×·]/g, '*').replace(/\s/g, ' ')
  try {
    return new Parser(plain).parse()
  } catch (error) {
    const { description, index = 0 } = error as { description?: string; index?: number }
    if (description === undefined) throw error
    if (description.startsWith('Variable names cannot start')) {
      refuse('A name follows a number directly.', index, 'Write products with *, as in 2*x.')
    }
    return refuse(
      `The formula cannot be read: ${description[0].toLowerCase()}${description.slice(1)}.`,
      index,
    )
  }
}
