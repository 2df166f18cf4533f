import type { OperationReach } from '@shared/cell/cycle'
import type { CellSpec } from '@shared/cell/model'
import type { Diagnostic } from '@shared/input/diagnostic'
import { computed, onScopeDispose, shallowRef, watch, type ComputedRef } from 'vue'

interface Answer {
  operations: OperationReach[]
  diagnostics: Diagnostic[]
}

export interface Reach {
  /** By name, which outlasts the edits that are still being checked. */
  operations: ComputedRef<Map<string, OperationReach>>
  diagnostics: ComputedRef<Diagnostic[]>
  /** What is shown belongs to an earlier state of the cell. */
  checking: ComputedRef<boolean>
}

/**
 * Follows a cell with one request at a time. Edits that are made meanwhile cost one more request in all,
 * and an answer that they have overtaken is dropped. `check` must not reject.
 */
export function useReach(spec: () => CellSpec, check: (spec: CellSpec) => Promise<Answer>): Reach {
  const known = shallowRef<{ spec?: CellSpec; answer: Answer }>({
    answer: { operations: [], diagnostics: [] },
  })
  let busy = false
  let open = true
  onScopeDispose(() => (open = false))

  async function catchUp(): Promise<void> {
    if (busy) return
    busy = true
    while (open && known.value.spec !== spec()) {
      const asked = spec()
      const answer = await check(asked)
      if (asked === spec()) known.value = { spec: asked, answer }
    }
    busy = false
  }
  watch(spec, catchUp, { immediate: true })

  return {
    operations: computed(() => new Map(known.value.answer.operations.map((reach) => [reach.name, reach]))),
    diagnostics: computed(() => known.value.answer.diagnostics),
    checking: computed(() => known.value.spec !== spec()),
  }
}
