import type { CellSpec } from '@shared/cell/model'
import type { PlacementRequest } from '@shared/cell/placement'
import { checkPlacementRequest } from '@shared/cell/placement-move'
import type { PlacementMap } from '@shared/charts/cell/placement-map'
import type { Diagnostic } from '@shared/input/diagnostic'
import { onScopeDispose, ref, shallowRef, type Ref } from 'vue'
import { call, useEvent } from '../../app/api'
import { diagnosticsOf } from '../../app/feedback'

interface PlacementSearch {
  /** Of the latest search, with the request that it was started with. */
  map: Ref<PlacementMap | null>
  searching: Ref<boolean>
  refusal: Ref<Diagnostic[]>
  start(problem: CellSpec, request: () => PlacementRequest): Promise<void>
  stop(): void
}

/** A search that ends with the component that started it. */
export function usePlacementSearch(): PlacementSearch {
  const map = shallowRef<PlacementMap | null>(null)
  const searching = ref(false)
  const refusal = shallowRef<Diagnostic[]>([])
  let search = ''
  let started: Promise<unknown> = Promise.resolve()

  useEvent('placement/progress', (progress) => {
    if (progress.search !== search || !map.value) return
    map.value = { ...map.value, trials: progress.trials }
    searching.value = !progress.ended
    refusal.value = progress.diagnostics
  })

  async function start(problem: CellSpec, requestOf: () => PlacementRequest): Promise<void> {
    refusal.value = []
    try {
      const request = requestOf()
      checkPlacementRequest(problem.cell, request)
      search = crypto.randomUUID()
      map.value = { request, trials: [], operations: problem.cell.operations.length }
      searching.value = true
      await (started = call('placement/start', { search, problem, request }))
    } catch (error) {
      searching.value = false
      refusal.value = diagnosticsOf(error)
    }
  }

  /** Waits for the start, which it could otherwise overtake. If either fails, no search is left to stop. */
  function stop(): void {
    if (searching.value)
      started.then(() => call('placement/stop', { search })).catch(() => (searching.value = false))
  }
  onScopeDispose(stop)

  return { map, searching, refusal, start, stop }
}
