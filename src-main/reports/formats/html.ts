import {
  captionOf,
  printable,
  type Block,
  type Picture,
  type ReportDocument,
  type Section,
  type Table,
} from '../document'
import { STYLE } from './html-style'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const escape = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character])

const element = (name: string, html: string, style?: string): string =>
  `<${name}${style ? ` class="${style}"` : ''}>${html}</${name}>`
const text = (name: string, content: string | undefined, style?: string): string =>
  content ? element(name, escape(content), style) : ''

const markOf = (color: string): string => `<span class="mark" style="background: ${color}"></span>`

function tableOf({ columns, rows, marks }: Table): string {
  const field = (name: string, html: string, i: number): string =>
    element(name, html, columns[i].numeric ? 'number' : undefined)
  const mark = (row: number, i: number): string => (marks && i === 0 ? markOf(marks[row]) : '')
  const head = element('tr', columns.map(({ title }, i) => field('th', escape(title), i)).join(''))
  const body = rows.map((fields, row) =>
    element('tr', fields.map((content, i) => field('td', mark(row, i) + escape(content), i)).join('')),
  )
  return element('table', element('thead', head) + element('tbody', body.join('\n')))
}

function legendOf({ legend = [] }: Picture): string {
  const keys = legend.map(({ name, color }) => element('span', markOf(color) + escape(name)))
  return keys.length > 0 ? element('p', keys.join(' '), 'legend muted') : ''
}

function blockOf(block: Block, section: Section): string {
  switch (block.kind) {
    case 'paragraph':
      return block.tone === 'heading' ? text('h3', block.text) : text('p', block.text, block.tone)
    case 'facts':
      return element(
        'dl',
        block.facts.map(([label, value]) => text('dt', label) + text('dd', value)).join('\n'),
      )
    case 'figures': {
      const figures = block.figures.map(({ label, value, detail }) =>
        element('div', text('span', label, 'muted') + text('strong', value) + text('span', detail, 'muted')),
      )
      return element('div', figures.join('\n'), 'figures')
    }
    default: {
      const note = text('p', block.note, 'muted')
      const body =
        block.kind === 'table'
          ? tableOf(block) + note
          : `${note}<div role="img" aria-label="${escape(block.title)}">${block.draw()}</div>${legendOf(block)}`
      return element('figure', text('figcaption', captionOf(block, section)) + body)
    }
  }
}

const sectionOf = (section: Section): string =>
  element(
    'section',
    [text('h2', section.title), ...section.blocks.map((block) => blockOf(block, section))].join('\n'),
    section.ownPage ? 'page' : undefined,
  )

/** One page that runs nothing and loads nothing. */
export const writeHtml = ({ title, subtitle, stamp, sections }: ReportDocument): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
${text('title', title)}
<style>${STYLE}</style>
</head>
<body>
<header>${text('h1', title)}${text('p', subtitle)}${text('p', stamp, 'muted')}</header>
<main>
${sections.map(sectionOf).join('\n')}
</main>
</body>
</html>
`
