import { z } from 'zod'
import { InputError, isError, type Diagnostic } from '../input/diagnostic'
import { decodeText } from '../formats/decode'
import { readJson } from '../formats/json'
import { extensionOf } from '../formats/lines'
import { parseQaplib, writeQaplib } from './qaplib'
import { problemSchema, type ProblemData } from './schema'
import { checkShape, KEYS } from './shape'
import { validateProblem } from './validate'

type Fields = Record<string, unknown>

const QAPLIB_EXTENSIONS = ['.dat', '.qap']
const KEY_SPELLINGS = new Map([
  ...KEYS.map((key) => [key, key] as const),
  ['minimise', 'minimize'],
  ['maximise', 'maximize'],
  ['suite', 'kind'],
])
const TYPE_SPELLINGS = new Map([
  ['bool', 'boolean'],
  ['integer', 'int'],
  ['real', 'float'],
])

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Keys and keywords may be in any letter case. A key whose plain spelling is taken stays, to be refused. */
function respell(value: unknown): unknown {
  if (!isFields(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([given, field]) => {
      const plain = KEY_SPELLINGS.get(given.toLowerCase()) ?? given
      const key = Object.hasOwn(value, plain) ? given : plain
      if (key === 'penalty') return [key, respell(field)]
      if (key === 'variables' && Array.isArray(field)) return [key, field.map(respell)]
      if ((key !== 'type' && key !== 'kind') || typeof field !== 'string') return [key, field]
      return [key, TYPE_SPELLINGS.get(field.toLowerCase()) ?? field.toLowerCase()]
    }),
  )
}

/** A file need not state its kind where its keys show it. */
function withKind(value: unknown): unknown {
  if (!isFields(value)) return value
  const { $schema: _, ...fields } = value
  const kind =
    'items' in fields ? 'ordering' : 'flows' in fields || 'distances' in fields ? 'assignment' : 'formula'
  return { kind, ...fields }
}

/** The data of a problem file in its plain spelling and with its kind, yet to be checked. */
export const normalizeProblem = (value: unknown): unknown => withKind(respell(value))

function readProblemJson(text: string, file: string): { problem: ProblemData; diagnostics: Diagnostic[] } {
  const { value, lineOf } = readJson(text, file)
  const data = normalizeProblem(value)
  const faults = checkShape(data)
  if (faults.length > 0) {
    throw new InputError(
      faults.map(({ path, ...fault }) => ({ severity: 'error', ...fault, file, line: lineOf(path) })),
    )
  }
  const problem = data as ProblemData
  const lines = text.split('\n')
  const locate = (diagnostic: Diagnostic): Diagnostic => {
    const { key, row } = diagnostic.at!
    const line = lineOf(row === undefined ? [key] : [key, row])
    if (diagnostic.column === undefined) return { ...diagnostic, file, line }
    // The column counts within a formula, so it moves by where that formula stands on its line.
    const field = (data as Fields)[key]
    const offset = lines[line - 1].indexOf(`"${row === undefined ? field : (field as string[])[row]}"`)
    return { ...diagnostic, file, line, column: offset < 0 ? undefined : offset + 1 + diagnostic.column }
  }
  return { problem, diagnostics: validateProblem(problem).map(locate) }
}

const isJson = (text: string, file: string): boolean => extensionOf(file) === '.json' || /^\s*\{/.test(text)

/** Whether a file holds a problem, rather than a task, an experiment or a log. */
export function isProblemFile(bytes: Uint8Array, file: string): boolean {
  if (QAPLIB_EXTENSIONS.includes(extensionOf(file))) return true
  const { text } = decodeText(bytes, file)
  if (!isJson(text, file)) return /^\s*\d+\s+\d/.test(text)
  return (
    /"(variables|flows|distances|items|minimi[sz]e|maximi[sz]e|dimension)"\s*:/i.test(text) &&
    !/"(problems|scenarios|ConfigList|ConfigMatrix|ProcessHierarchy)"\s*:/i.test(text)
  )
}

/** Reads JSON or QAPLIB. Throws InputError if the file cannot be read; mistakes that can be mended are listed. */
export function readProblem(
  bytes: Uint8Array,
  file: string,
): { problem: ProblemData; diagnostics: Diagnostic[] } {
  const { text, diagnostics: warnings } = decodeText(bytes, file)
  const { problem, diagnostics } = isJson(text, file)
    ? readProblemJson(text, file)
    : { problem: parseQaplib(text, file), diagnostics: [] }
  return { problem, diagnostics: [...warnings, ...diagnostics] }
}

/** The same, but throws on any error. */
export function loadProblem(bytes: Uint8Array, file: string): ProblemData {
  const { problem, diagnostics } = readProblem(bytes, file)
  if (diagnostics.some(isError)) throw new InputError(diagnostics)
  return problem
}

/** As JSON with one variable, constraint, row or item to a line, or as QAPLIB if the extension says so. */
export function writeProblem(problem: ProblemData, file: string): string {
  if (problem.kind === 'assignment' && QAPLIB_EXTENSIONS.includes(extensionOf(file)))
    return writeQaplib(problem)
  const fields = Object.entries(problem).filter(([, value]) => value !== undefined)
  const lines = fields.map(([key, value]) =>
    Array.isArray(value) && value.length > 0
      ? `  "${key}": [\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
      : `  "${key}": ${JSON.stringify(value)}`,
  )
  return `{\n${lines.join(',\n')}\n}\n`
}

/** The JSON Schema of problem files, as published in resources/schemas. */
export function problemJsonSchema(): object {
  const kinds = problemSchema.options.map((kind) => {
    const schema = (kind as z.ZodObject).extend({ $schema: z.string().optional() })
    return 'function' in kind.shape ? schema : schema.partial({ kind: true })
  })
  return z.toJSONSchema(z.union(kinds).meta({ title: 'Seqwright problem' }))
}
