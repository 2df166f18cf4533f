import type { LocalSearch } from '../order/local-search'
import { strategy } from './strategy'

const FIRST_MOVES_PER_PROCESS = 500
/** The last temperature of a cooling, as a share of the first. */
const COOLING = 0.01
const MOVES_PER_TEMPERATURE = 200

/** A temperature at which the milder of the worsening moves from a local optimum are often accepted. */
function startingTemperature({ neighbourhood, order, engine }: LocalSearch): number {
  const losses: number[] = []
  for (let i = 0; i < 2000; i++) {
    const move = neighbourhood.propose(engine.search.random, Infinity)
    if (move && move.delta > order.epsilon) losses.push(move.delta)
  }
  return (losses.sort((a, b) => a - b)[losses.length >> 2] ?? 1) / 2
}

/** One geometric cooling over so many moves, or over what is left of the budget if that is less. */
function cool(local: LocalSearch, hottest: number, moves: number): void {
  const { neighbourhood } = local
  const { search, incumbent } = local.engine
  const { random } = search
  const begun = search.share
  for (
    let made = 0, progress = 0;
    progress < 1 && search.iterate() && incumbent.sync();
    made += MOVES_PER_TEMPERATURE
  ) {
    const temperature = hottest * COOLING ** progress
    for (let i = 0; i < MOVES_PER_TEMPERATURE && local.spend(0); i++) {
      const move = neighbourhood.propose(random, -temperature * Math.log(1 - random.next()))
      if (move) local.make(move)
    }
    local.offer()
    progress = Math.max(made / moves, (search.share - begun) / (0.95 * (1 - begun)))
  }
}

/** Simulated annealing with the Metropolis rule. Each cooling is twice as long as the last, and ends in a descent. */
export const annealing = strategy((local) => {
  const hottest = startingTemperature(local)
  for (let moves = FIRST_MOVES_PER_PROCESS * local.order.size; local.engine.incumbent.sync(); moves *= 2) {
    cool(local, hottest, moves)
    local.descendFully()
    local.rotate()
  }
})
