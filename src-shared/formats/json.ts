import {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
  type ParseErrorCode,
} from 'jsonc-parser'
import { InputError, quote } from '../input/diagnostic'
import { checkJsonSize } from './json-size'
import { lineFinder } from './lines'

export type JsonPath = readonly PropertyKey[]

export interface JsonDocument {
  value: unknown
  /** The line of the value at a path, or of its nearest parent that exists. The first call parses again. */
  lineOf(path: JsonPath): number
}

/** Files up to this size may be typed by hand, so they take the slower parser, which notices a repeated key. */
const HAND_WRITTEN_LENGTH = 200_000
const LENIENT = { allowTrailingComma: true }

const HINTS: Record<string, string> = {
  InvalidSymbol:
    'JSON has text in straight double quotes, finite numbers, and true, false and null in lower case.',
  InvalidNumberFormat: 'Write numbers as in 12.5.',
  PropertyNameExpected: 'A key in double quotes belongs here. Decimals take a point, not a comma.',
  ValueExpected: 'A value belongs here.',
  ColonExpected: 'A colon belongs after the key.',
  CommaExpected: 'A comma is missing before it.',
  CloseBraceExpected: 'A "}" is missing.',
  CloseBracketExpected: 'A "]" is missing.',
  EndOfFileExpected: 'Remove what follows the last bracket.',
  UnexpectedEndOfString: 'Close the text with a double quote on the same line.',
  InvalidEscapeCharacter: 'Write a backslash twice, or use / in paths.',
}

/** Parses decoded text, allowing comments and trailing commas. Throws InputError with the line of a fault. */
export function readJson(text: string, file?: string): JsonDocument {
  checkJsonSize(new TextEncoder().encode(text), file)
  let tree: Node | undefined
  const findLine = lineFinder(text)
  return {
    value:
      (text.length > HAND_WRITTEN_LENGTH ? parseStrictly(text) : undefined) ?? parseLeniently(text, file),
    lineOf(path) {
      let node = (tree ??= parseTree(text, [], LENIENT)!)
      for (const step of path) {
        const child = findNodeAtLocation(node, [typeof step === 'number' ? step : String(step)])
        if (!child) break
        node = child
      }
      return findLine(node.offset)
    },
  }
}

function parseStrictly(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function parseLeniently(text: string, file: string | undefined): unknown {
  const root: unknown[] = []
  const open: (unknown[] | Map<string, unknown>)[] = [root]
  const keys: string[] = []
  const add = (value: unknown): void => {
    const parent = open.at(-1)!
    if (Array.isArray(parent)) parent.push(value)
    else parent.set(keys.pop()!, value)
  }
  const fail = (message: string, hint: string, line: number, column: number): never => {
    throw new InputError(message, { file, hint, line: line + 1, column: column + 1 })
  }
  const onError = (
    code: ParseErrorCode,
    offset: number,
    length: number,
    line: number,
    column: number,
  ): never => {
    const found = length > 0 ? `at ${quote(text.slice(offset, offset + length))}` : 'at its end'
    return fail(
      `The JSON is not valid ${found}.`,
      HINTS[printParseErrorCode(code)] ?? 'Correct it there.',
      line,
      column,
    )
  }
  visit(
    text,
    {
      onObjectBegin: () => void open.push(new Map()),
      onArrayBegin: () => void open.push([]),
      // Unlike assignment, fromEntries keeps a key named __proto__ as plain data.
      onObjectEnd: () => add(Object.fromEntries(open.pop() as Map<string, unknown>)),
      onArrayEnd: () => add(open.pop()),
      onLiteralValue: add,
      onObjectProperty(key, _offset, _length, line, column) {
        if ((open.at(-1) as Map<string, unknown>).has(key))
          fail(`The key ${quote(key)} is given twice.`, 'Remove one of the two.', line, column)
        keys.push(key)
      },
      onError,
    },
    LENIENT,
  )
  return root[0]
}
