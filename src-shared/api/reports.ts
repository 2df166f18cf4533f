import { z } from 'zod'
import type { Diagnostic } from '../input/diagnostic'
import { REPORT_FORMATS, type ReportFormat } from '../reports/outline'
import { comparisonRequestSchema } from './compare'
import { returns, type FileData } from './contract'
import { idSchema } from './schemas'

export const REPORT_LIMITS = { title: 200, notes: 20_000 }

const subjectSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('run'), id: idSchema }),
  z.object({
    kind: z.literal('comparison'),
    name: z.string(),
    request: comparisonRequestSchema,
    /** Runs to list beside the selection, without comparing them. */
    unfinished: z.array(idSchema).optional(),
  }),
])
export type ReportSubject = z.infer<typeof subjectSchema>

const textSchema = z.object({
  title: z.string().max(REPORT_LIMITS.title),
  notes: z.string().max(REPORT_LIMITS.notes),
})
export type ReportText = z.infer<typeof textSchema>

/** A title or notes that are left out are those stored for the subject. */
const requestSchema = textSchema.partial().extend({
  subject: subjectSchema,
  /** Keys of `SECTIONS`. One that has nothing to show is left out. */
  sections: z.array(z.string()).optional(),
})
export type ReportRequest = z.infer<typeof requestSchema>

export const reportCalls = {
  'reports/text': returns<ReportText>()(z.object({ subject: subjectSchema })),
  'reports/save-text': returns()(textSchema.extend({ subject: subjectSchema })),
  /** The report as a page without scripts. */
  'reports/preview': returns<{ html: string }>()(requestSchema),
  'reports/export': returns<{ file: FileData; diagnostics: Diagnostic[] }>()(
    requestSchema.extend({ format: z.enum(Object.keys(REPORT_FORMATS) as ReportFormat[]) }),
  ),
}
