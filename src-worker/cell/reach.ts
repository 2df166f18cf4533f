import type { OperationReach, Skipped } from '@shared/cell/cycle'
import { ConfigurationSearch, type Configuration } from './configurations'
import { stagesOf } from './course/stage'
import { countOf } from './course/turns'
import type { Workplace } from './workplace'

export const searchesOf = (workplace: Workplace, operation: number): ConfigurationSearch[] =>
  stagesOf(workplace, operation).map((stage) => new ConfigurationSearch(workplace, stage))

/** Why a stage has no configuration, once its search has finished. */
export function explain(
  { cell }: Workplace,
  { stage, hindrance }: ConfigurationSearch,
): Omit<OperationReach, 'configurations'> & Skipped {
  const { name, pick } = cell.operations[stage.operation]
  const { reason, joints } = hindrance!.explain()
  return { name, reason: pick ? `at the ${stage.index === 0 ? 'pick' : 'place'}, ${reason}` : reason, joints }
}

/** Looks for so many configurations of each stage at most, apart from those that differ by whole turns. */
export function reachOf(workplace: Workplace, operation: number, most: number): OperationReach {
  const reach: OperationReach = {
    name: workplace.cell.operations[operation].name,
    reason: null,
    configurations: 0,
    joints: null,
  }
  for (const search of searchesOf(workplace, operation)) {
    let found = 0
    for (let next: Configuration | null; found < most && (next = search.next()); found++) {
      reach.joints ??= next.course.first
      reach.configurations += countOf(next.turns)
    }
    if (found === 0) return { ...explain(workplace, search), configurations: 0 }
  }
  return reach
}

/** Whether each operation can be done at all. */
export const quickReach = (workplace: Workplace): OperationReach[] =>
  workplace.cell.operations.map((_, operation) => reachOf(workplace, operation, 1))

/** The same, with all free configurations counted. */
export const fullReach = (workplace: Workplace): OperationReach[] =>
  workplace.cell.operations.map((_, operation) => reachOf(workplace, operation, Infinity))
