import { asTable, captioned, noTables, printable, type ReportDocument, type Table } from '../document'

const COMMANDS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After the end of a row, these two would be read as its options.
  '[': '{[}',
  '*': '{*}',
  '–': '--',
  '∞': '$\\infty$',
  '→': '$\\to$',
  χ: '$\\chi$',
  '²': '\\textsuperscript{2}',
  '\n': ' ',
}

const escape = (text: string): string =>
  printable(text).replace(
    /./gsu,
    (character) => COMMANDS[character] ?? character.replace(/[&%$#_{}]/, '\\$&'),
  )

/** A column with longer text than this is set as a paragraph. */
const LONGEST_LINE = 40

function tableOf({ columns, rows, note }: Table, caption: string): string {
  const line = (fields: string[]): string => `${fields.map(escape).join(' & ')} \\\\`
  const wraps = columns.map((_, i) => rows.some((row) => row[i].length > LONGEST_LINE))
  const share = (columns.length > 3 ? 0.3 : 0.6) / wraps.filter(Boolean).length
  const layout = columns.map(({ numeric }, i) =>
    wraps[i] ? `p{${share.toFixed(2)}\\linewidth}` : numeric ? 'r' : 'l',
  )
  const head = ['\\toprule', line(columns.map(({ title }) => title)), '\\midrule']
  return [
    `{${columns.length > 5 ? '\\footnotesize' : ''}`,
    `\\begin{longtable}{${layout.join('')}}`,
    `\\caption{${escape(note ? `${caption}. ${note}` : caption)}} \\\\`,
    ...[...head, '\\endfirsthead', ...head, '\\endhead'],
    ...rows.map(line),
    '\\bottomrule',
    '\\end{longtable}}',
  ].join('\n')
}

/** The report's tables, to be included in a document. */
export function writeLatex(report: ReportDocument): string {
  const { title, stamp } = report
  const tables = captioned(report).flatMap(({ block, caption }) => {
    const table = asTable(block)
    return table ? tableOf(table, caption) : []
  })
  if (tables.length === 0) throw noTables('LaTeX')
  const comments = [`% ${escape(title)}`, `% ${escape(stamp)}`, '% Needs \\usepackage{booktabs,longtable}']
  return `${[comments.join('\n'), ...tables].join('\n\n')}\n`
}
