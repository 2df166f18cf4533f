/** By file extension. */
export const REPORT_FORMATS = {
  pdf: 'PDF',
  html: 'HTML page',
  md: 'Markdown',
  csv: 'Steps or runs as CSV',
  zip: 'All tables as CSV, zipped',
  tex: 'Tables as LaTeX',
} as const
export type ReportFormat = keyof typeof REPORT_FORMATS

/** The sections of either kind of report, in their order. */
export const SECTIONS = {
  run: {
    summary: 'Summary',
    result: 'Result',
    path: 'Path',
    task: 'Task',
    costs: 'Cost split',
    timeline: 'Timeline',
    bound: 'Bound and convergence',
    settings: 'Settings',
    steps: 'Steps',
  },
  comparison: {
    verdict: 'Verdict',
    leaderboard: 'Leaderboard',
    results: 'Results',
    tests: 'Statistical tests',
    runtime: 'Running time',
    attainment: 'Attainment',
    parameters: 'Parameters',
    behaviour: 'Search behaviour',
    method: 'Method',
    settings: 'Settings',
    runs: 'Runs',
  },
} as const
export type ReportKind = keyof typeof SECTIONS
export type SectionOf<Kind extends ReportKind> = keyof (typeof SECTIONS)[Kind]

const FOR_SPECIALISTS = ['attainment', 'parameters', 'behaviour']

export const defaultSections = (kind: ReportKind): string[] =>
  Object.keys(SECTIONS[kind]).filter((id) => !FOR_SPECIALISTS.includes(id))
