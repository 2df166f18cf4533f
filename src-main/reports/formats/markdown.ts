import {
  asTable,
  captionOf,
  printable,
  type Block,
  type ReportDocument,
  type Section,
  type Table,
} from '../document'

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' }

/** Keeps text from turning into emphasis, a link, HTML, a formula or the end of a field. */
const inline = (text: string): string =>
  printable(text)
    .replace(/[\\`*_[\]|~#$]/g, '\\$&')
    .replace(/[<>&]/g, (character) => ENTITIES[character])
    .replaceAll('\n', ' ')

/** At the start of a line, more characters have a meaning. */
const lines = (text: string): string =>
  printable(text)
    .split('\n')
    .map((line) =>
      inline(line.trim())
        .replace(/^[-+=:]/, '\\$&')
        .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2'),
    )
    .join('  \n')

function tableOf({ columns, rows }: Table): string {
  const line = (fields: string[]): string => `| ${fields.join(' | ')} |`
  return [
    line(columns.map(({ title }) => inline(title))),
    line(columns.map(({ numeric }) => (numeric ? '--:' : '---'))),
    ...rows.map((row) => line(row.map(inline))),
  ].join('\n')
}

/** Pictures are added to `images`, which end the file so that its text stays readable. */
function partsOf(block: Block, section: Section, images: string[]): string[] {
  if (block.kind === 'paragraph') {
    const { text, tone } = block
    if (tone === 'command') return [printable(text).replace(/^/gm, '    ')]
    if (tone === 'heading') return [`### ${inline(text)}`]
    if (tone === 'lead') return [`**${inline(text)}**`]
    return [tone === 'warning' ? `> ${lines(text)}` : lines(text)]
  }
  const shown = block.kind === 'picture' ? block : asTable(block)!
  const caption = inline(captionOf(shown, section).trim())
  const around = (body: string): string[] => [caption && `**${caption}**`, body, lines(shown.note ?? '')]
  if (shown.kind === 'table') return around(tableOf(shown))
  const label = `[picture-${images.length + 1}]`
  images.push(`${label}: data:image/svg+xml;base64,${Buffer.from(shown.draw()).toString('base64')}`)
  return around(`![${inline(shown.title)}]${label}`)
}

export function writeMarkdown({ title, subtitle, stamp, sections }: ReportDocument): string {
  const images: string[] = []
  const body = sections.flatMap((section) => [
    `## ${inline(section.title)}`,
    ...section.blocks.flatMap((block) => partsOf(block, section, images)),
  ])
  return `${[`# ${inline(title)}`, lines(`${subtitle}\n${stamp}`), ...body, ...images].filter(Boolean).join('\n\n')}\n`
}
