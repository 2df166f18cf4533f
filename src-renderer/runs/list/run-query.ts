import type { RunQuery, RunStatus } from '@shared/api/runs'
import { STATUS_TITLES } from '@shared/runs/status'
import { computed, type WritableComputedRef } from 'vue'
import { router } from '../../app/router'

export const PAGE_SIZE = 50

export const COLUMNS: {
  title: string
  sort?: RunQuery['sort']
  width?: number
  numeric?: boolean
  hint?: string
}[] = [
  { title: 'Run', sort: 'id', width: 62 },
  { title: 'Task', sort: 'problem' },
  { title: 'Algorithm', sort: 'algorithm', width: 176 },
  { title: 'Status', sort: 'status', width: 124 },
  { title: 'Best', sort: 'best', width: 170, numeric: true },
  {
    title: 'Gap',
    width: 68,
    numeric: true,
    hint: 'To the best bound that any run of the revision has proved',
  },
  { title: 'Search time', sort: 'elapsed', width: 100, numeric: true },
  { title: 'Seed', sort: 'seed', width: 104, numeric: true },
  { title: 'Started', width: 116 },
]

type Key = 'text' | 'status' | 'algorithm' | 'tag' | 'task' | 'experiment' | 'sort' | 'order' | 'page'

const read = (key: Key): string => String(router.currentRoute.value.query[key] ?? '')

/** The list's state lives in the address, so that Back returns to it. Any change starts at the first page. */
export function changeQuery(changes: Partial<Record<Key, string>>): void {
  const entries = Object.entries({ ...router.currentRoute.value.query, page: '', ...changes })
  void router.replace({ query: Object.fromEntries(entries.filter(([, value]) => value)) })
}

export const queryField = (key: Key): WritableComputedRef<string> =>
  computed({ get: () => read(key), set: (value) => changeQuery({ [key]: value }) })

function statusesOf(choice: string): RunStatus[] | undefined {
  if (choice === 'active') return ['queued', 'running']
  return choice in STATUS_TITLES ? [choice as RunStatus] : undefined
}

export const runQuery = (): RunQuery => ({
  text: read('text') || undefined,
  statuses: statusesOf(read('status')),
  algorithm: read('algorithm') || undefined,
  tag: read('tag') || undefined,
  taskId: Number(read('task')) || undefined,
  experimentId: Number(read('experiment')) || undefined,
  sort: COLUMNS.find(({ sort }) => sort === read('sort'))?.sort ?? 'id',
  descending: read('order') !== 'ascending',
  offset: PAGE_SIZE * ((Number(read('page')) || 1) - 1),
  limit: PAGE_SIZE,
})
