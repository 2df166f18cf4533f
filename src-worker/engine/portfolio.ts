import { asStated, type Engine } from './engine'
import { ascentWork } from './exact/dual/ascent'
import { Network } from './exact/network'
import { Prover, type Effort } from './exact/prover'
import { OrderSearch } from './order/searches/order-search'
import { TourGraph, tourKindOf } from './tour/graph'
import { TourSearch } from './tour/tour-search'

/** Kicks and crossover need room, and tasks this small are solved exactly anyway. */
const SMALLEST_TOUR = 9
/** In evaluations: how long a stalled run waits for the dual ascent, if that is not too long. */
const BOUND_WAIT = { least: 12_000_000, ascents: 8, most: 50_000_000 }

/** Runs the searches that suit the task, in rounds, between which the last lane works on the bound. */
export async function searchAndProve(engine: Engine, effort: Effort): Promise<void> {
  const { compiled, costs, search, incumbent } = engine
  // A tour's graph keeps costs of its own, which a survey would outdate.
  const kind = compiled.size >= SMALLEST_TOUR && !engine.survey ? tourKindOf(compiled) : null
  const graph = kind && !compiled.rules.any ? new TourGraph(compiled, costs, kind === 'directed') : null
  if (graph && !graph.findCandidates(search)) return
  if (
    compiled.complete &&
    compiled.size <= effort.awaitedProcesses &&
    Network.of(compiled, effort.mostLegs)
  ) {
    incumbent.awaitsProof = effort.patience
  }
  const forBound = BOUND_WAIT.least + BOUND_WAIT.ascents * ascentWork(compiled)
  if (compiled.complete && forBound < BOUND_WAIT.most) incumbent.awaitsBound = forBound
  const proves = search.team.lane === search.team.size - 1
  const prover = proves ? new Prover(asStated(engine), graph, effort) : null

  const heuristic = graph ? new TourSearch(engine, graph) : new OrderSearch(engine)
  try {
    while (incumbent.sync()) {
      await prover?.advance()
      heuristic.round()
    }
  } finally {
    prover?.dispose()
  }
}
