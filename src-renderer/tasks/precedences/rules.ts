import { idOf } from '@shared/task/edits/ids'
import { processOf } from '@shared/task/edits/motions'
import type { RuleKey } from '@shared/task/edits/precedences'
import type { Motion, Precedence, Task } from '@shared/task/model'
import { selectionOf, type Selection } from '../../geometry/selection'
import { integerField, recordSheet } from '../../grid/records'
import { Labels } from '../labels'
import type { Edit, Table } from '../tables/table'

/** The processes or the motions of a task, as the things that one kind of rule puts in order. */
export class Subjects {
  private readonly motions: Map<number, Motion[]>
  private readonly labels: Labels

  constructor(task: Task, key: RuleKey) {
    this.labels = new Labels(task)
    this.motions = Map.groupBy(task.motions, key === 'processPrecedences' ? processOf : idOf)
  }

  get ids(): number[] {
    return [...this.motions.keys()]
  }

  nameOf(id: number): string {
    const own = this.motions.get(id)
    const label = own ? this.labels.of(own[this.labels.firstDistinct(own)]) : ''
    // Beside the node's own ID, a list of ConfigIDs would only confuse.
    return label.startsWith('#') ? '' : label
  }

  selectionOf(ids: number[]): Selection {
    return selectionOf({ motions: ids.flatMap((id) => this.motions.get(id)?.map(idOf) ?? []) })
  }

  isSelected(id: number, selection: Selection): boolean {
    return this.motions.get(id)?.some((motion) => selection.motions.has(motion.id)) ?? false
  }
}

export function ruleTable(task: Task, key: RuleKey, subjects: Subjects, edit: Edit): Table {
  const rules = task[key]
  const noun = key === 'processPrecedences' ? 'process' : 'motion'
  const ends = (row: number): number[] => [rules[row].before, rules[row].after]
  const { ids } = subjects
  return {
    hint: `Type the IDs of an earlier and a later ${noun}.`,
    sheet: recordSheet<Precedence>({
      records: rules,
      fields: [
        integerField('before', {
          title: 'Earlier',
          width: 100,
          help: `The ID of the ${noun} that comes first.`,
        }),
        integerField('after', {
          title: 'Later',
          width: 100,
          help: `The ID of the ${noun} that must wait for it.`,
        }),
      ],
      create: () => ({ before: ids[0] ?? 1, after: ids.at(-1) ?? 2 }),
      save: (edited) => edit('edit precedences', (it) => ({ ...it, [key]: edited })),
    }),
    selectionOf: (rows) => subjects.selectionOf(rows.flatMap(ends)),
    isMarked: (row, selection) => ends(row).some((id) => subjects.isSelected(id, selection)),
  }
}
