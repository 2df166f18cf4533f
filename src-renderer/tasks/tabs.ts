import type { Diagnostic } from '@shared/input/diagnostic'
import type { Task } from '@shared/task/model'

export const TAB_TITLES = {
  configs: 'Configurations',
  motions: 'Motions',
  precedences: 'Precedences',
  overrides: 'Overrides',
  costMatrix: 'Cost matrix',
  changeoverMatrix: 'Changeovers',
  settings: 'Settings',
  text: 'Text',
}
export type Tab = keyof typeof TAB_TITLES

/** What each tab's view offers to the problems panel. */
export interface Revealer {
  reveal: (diagnostic: Diagnostic) => unknown
}

export function tabsFor(task: Task): Tab[] {
  const hidden = {
    costMatrix: task.distanceFunction !== 'Matrix',
    changeoverMatrix: task.changeover !== 'Matrix',
  } as Partial<Record<Tab, boolean>>
  return (Object.keys(TAB_TITLES) as Tab[]).filter((tab) => !hidden[tab])
}

/** The tab in which a problem can be put right. */
export function tabOf({ at }: Diagnostic): Tab {
  if (!at) return 'text'
  if (at.key.endsWith('Precedences')) return 'precedences'
  return at.key in TAB_TITLES ? (at.key as Tab) : 'settings'
}
