import type { ReportRequest } from '@shared/api/reports'
import { InputError, quote, type Diagnostic } from '@shared/input/diagnostic'
import { formatNumber } from '@shared/display'
import { defaultSections, SECTIONS, type ReportFormat } from '@shared/reports/outline'
import { suggest } from '@shared/input/suggest'
import { shortName } from '../files/file-data'
import { VERSION } from '../installation'
import { projectInfo, type Project } from '../store/project'
import { draftComparison } from './compare/draft'
import { formatMoment, paragraph, type Draft, type ReportDocument } from './document'
import { writeCsv, writeCsvArchive } from './formats/csv'
import { writeHtml } from './formats/html'
import { writeLatex } from './formats/latex'
import { writeMarkdown } from './formats/markdown'
import { ReportTexts } from './report-texts'
import { draftRun } from './run/draft'

export interface ReportFile {
  name: string
  content: string | Uint8Array
  diagnostics: Diagnostic[]
}

const WRITERS = { html: writeHtml, md: writeMarkdown, tex: writeLatex, csv: writeCsv, zip: writeCsvArchive }
/** A CSV file holds one table, and these go before any other. */
const DATA_SECTIONS = ['steps', 'runs']

function chooseSections({ subject, sections = defaultSections(subject.kind) }: ReportRequest): string[] {
  const known = Object.keys(SECTIONS[subject.kind])
  const unknown = sections.find((id) => !known.includes(id))
  if (unknown === undefined) return known.filter((id) => sections.includes(id))
  throw new InputError(`A ${subject.kind} report has no section ${quote(unknown)}.`, {
    hint: suggest(unknown, known),
  })
}

async function compose(
  project: Project,
  request: ReportRequest,
  format: ReportFormat,
): Promise<ReportDocument> {
  const { subject } = request
  const stored = new ReportTexts(project.db).get(subject)
  const { title = stored.title, notes = stored.notes } = request
  const chosen = chooseSections(request)
  const draft: Draft =
    subject.kind === 'run' ? await draftRun(project, subject.id) : draftComparison(project, subject)
  const headings: Record<string, string | undefined> = { ...SECTIONS[subject.kind], ...draft.headings }
  const data = format === 'csv' ? chosen.find((id) => DATA_SECTIONS.includes(id)) : undefined
  const sections = (data ? [data] : chosen).map((id) => ({
    title: headings[id]!,
    blocks: draft.sections[id](),
    ownPage: id === 'summary',
  }))
  const remarks = notes.split(/\n\s*\n/).flatMap((text) => (text.trim() ? paragraph(text.trim()) : []))
  return {
    title: title.trim() || draft.title,
    subtitle: draft.subtitle,
    stamp: `Project ${projectInfo(project.path).name} · Seqwright ${VERSION} · ${formatMoment(Date.now())}`,
    sections: sections
      .toSpliced(sections[0]?.ownPage ? 1 : 0, 0, { title: 'Notes', blocks: remarks, ownPage: false })
      .filter(({ blocks }) => blocks.length > 0),
  }
}

const checkLengths = ({ sections }: ReportDocument): Diagnostic[] =>
  sections.flatMap(({ title, blocks }) =>
    blocks.flatMap((block): Diagnostic[] => {
      if (block.kind !== 'table' || block.total === block.rows.length) return []
      const message = `${title} shows the first ${formatNumber(block.rows.length)} of ${formatNumber(block.total)} rows.`
      return [{ severity: 'warning', message, hint: 'Export CSV for all of them.' }]
    }),
  )

/** Makes a report as a file's content. It can take seconds, so the app calls it on another thread. */
export async function writeReport(
  project: Project,
  request: ReportRequest,
  format: ReportFormat,
): Promise<ReportFile> {
  const report = await compose(project, request, format)
  const name = `${shortName(report.title)} report.${format}`
  const diagnostics = format === 'csv' || format === 'zip' ? [] : checkLengths(report)
  if (format !== 'pdf') return { name, content: WRITERS[format](report), diagnostics }
  const pdf = await (await import('./formats/pdf')).writePdf(report)
  return { name, content: pdf.content, diagnostics: [...diagnostics, ...pdf.diagnostics] }
}
