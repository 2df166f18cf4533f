import type { reportCalls } from '@shared/api/reports'
import type report from '../../background/report'
import { toFileData } from '../../files/file-data'
import { ReportTexts } from '../../reports/report-texts'
import type { Handlers } from '../context'

export const reportHandlers: Handlers<typeof reportCalls> = {
  'reports/text': ({ subject }, { project }) => new ReportTexts(project.db).get(subject),
  'reports/save-text': ({ subject, ...text }, { project }) => new ReportTexts(project.db).save(subject, text),
  'reports/preview': async (request, { read }) => {
    const job = { ...request, format: 'html' as const }
    return { html: (await read<typeof report>('report', job)).content as string }
  },
  'reports/export': async (request, { read }) => {
    const { name, content, diagnostics } = await read<typeof report>('report', request)
    return { file: toFileData(name, content), diagnostics }
  },
}
