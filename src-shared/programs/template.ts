import { z } from 'zod'
import { decodeText } from '../formats/decode'
import { readJson } from '../formats/json'
import { InputError, quote } from '../input/diagnostic'
import { shapeFaults } from '../input/shape-faults'
import { suggest } from '../input/suggest'

const FRAME = ['name', 'title', 'time', 'override', 'clearance'] as const

/** By part: what its text may name between double braces. */
const PLACEHOLDERS = {
  header: [...FRAME, 'header'],
  footer: FRAME,
  output: ['signal', 'value'],
  input: ['signal', 'value'],
  wait: ['seconds'],
  call: ['routine'],
  toolChange: ['number', 'tool'],
} as const

export type TemplatePart = keyof typeof PLACEHOLDERS

const PLACEHOLDER = /\{\{\s*([^{}]*?)\s*\}\}/g

const text = z
  .union([z.string().max(20_000), z.array(z.string().max(1000)).max(500)], 'Give a text, or a list of lines.')
  .optional()

/** A shop's own text for parts of a program. It is only ever filled in, and never run. */
export const templateSchema = z.strictObject({
  header: text,
  footer: text,
  output: text,
  input: text,
  wait: text,
  call: text,
  toolChange: text,
})

export type Template = z.infer<typeof templateSchema>

const joined = (given: string | string[]): string => [given].flat().join('\n')

function requireKnown(part: TemplatePart, name: string, file?: string): void {
  const known: readonly string[] = PLACEHOLDERS[part]
  if (known.includes(name)) return
  throw new InputError(`The template's ${part} cannot name ${quote(name)}.`, {
    file,
    hint: suggest(name, known),
  })
}

/** The lines of a part, or undefined if the template leaves it as it is. Values are not looked at again. */
export function filled<Part extends TemplatePart>(
  template: Template | undefined,
  part: Part,
  values: () => Record<(typeof PLACEHOLDERS)[Part][number], string>,
): string[] | undefined {
  const given = template?.[part]
  if (given === undefined) return undefined
  const known: Record<string, string> = values()
  return joined(given)
    .replace(PLACEHOLDER, (_, name: string) => (requireKnown(part, name), known[name]))
    .split(/\r\n|\r|\n/)
    .filter((line) => line.trim() !== '')
}

export function readTemplate(bytes: Uint8Array, file: string): Template {
  const parsed = templateSchema.safeParse(readJson(decodeText(bytes, file).text, file).value, {
    reportInput: true,
  })
  if (!parsed.success) {
    const keyHint = (key: string): string => suggest(key, Object.keys(PLACEHOLDERS))
    const [{ message, hint }] = shapeFaults(parsed.error, { subject: 'The template', keyHint })
    throw new InputError(message, { file, hint })
  }
  for (const [part, given] of Object.entries(parsed.data))
    for (const [, name] of joined(given).matchAll(PLACEHOLDER)) requireKnown(part as TemplatePart, name, file)
  return parsed.data
}
