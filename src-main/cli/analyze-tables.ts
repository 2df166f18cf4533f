/** What `analyze --table` can print. */
export const TABLES = [
  'ert',
  'times',
  'instances',
  'runs',
  'fixed-budget',
  'ecdf',
  'summary',
  'leaderboard',
  'pairs',
  'friedman',
] as const
