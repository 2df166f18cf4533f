import { extensionOf } from '../formats/lines'
import { InputError, type Diagnostic } from '../input/diagnostic'
import { writeGcode } from './gcode/write'
import { Krl } from './languages/krl'
import { Ls } from './languages/ls'
import { Rapid } from './languages/rapid'
import { UrScript } from './languages/urscript'
import type { Line, Program, Warn } from './program'
import { PROGRAM_FORMATS, type ProgramFormat } from './settings'
import { fileOf } from './text'

export interface Exported {
  text: string
  /** Further files that it was split into, which belong beside it. */
  more: { name: string; text: string }[]
  /** Of all files in a row. Empty for what is no program. */
  lines: Line[]
  /** What the program takes, or null. */
  seconds: number | null
  warnings: Diagnostic[]
}

const LANGUAGES = { urscript: UrScript, rapid: Rapid, krl: Krl, ls: Ls }

export function programFormatOf(file: string): ProgramFormat {
  const formats = Object.entries(PROGRAM_FORMATS)
  const found = formats.find(([, { extensions }]) =>
    extensions.some((known) => `.${known}` === extensionOf(file)),
  )
  if (found) return found[0] as ProgramFormat
  const known = formats.map(([, { title, extensions }]) => `.${extensions[0]} (${title})`)
  throw new InputError('The extension does not name a format to export.', {
    file,
    hint: `Use ${known.join(', ')}.`,
  })
}

export const warningInto =
  (warnings: Diagnostic[]): Warn =>
  (message, hint) =>
    void warnings.push({ severity: 'warning', message, ...(hint && { hint }) })

/** Writes a program in the language of a file's extension. */
export function filesOf(
  program: Program,
  file: string,
  warn: Warn,
): Pick<Exported, 'text' | 'more' | 'lines'> {
  const format = programFormatOf(file)
  const files =
    format in LANGUAGES
      ? new LANGUAGES[format as keyof typeof LANGUAGES](program, warn).write()
      : writeGcode(program)
  const [text, ...texts] = files.map(({ lines }) => fileOf(lines.map((line) => line.text)))
  const more = texts.map((text, i) => ({ name: `${files[i + 1].name}${extensionOf(file)}`, text }))
  return { text, more, lines: files.flatMap(({ lines }) => lines) }
}
