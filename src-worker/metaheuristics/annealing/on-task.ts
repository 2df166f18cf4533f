import type { Method } from '../../search/algorithm'
import type { SequencingProblem } from '../../engine/problem'
import { annealing } from '../../engine/strategies/annealing'
import { strategy } from '../../engine/strategies/strategy'
import { givesSchedule, scheduleFrom, type FixedSchedule } from './fixed-schedule'

/** The engine's moves under the user's schedule, a move per iteration. */
const following = (schedule: FixedSchedule): Method<SequencingProblem> =>
  strategy((local) => {
    const { neighbourhood } = local
    const { search, incumbent } = local.engine
    const { random, tracked } = search
    while (!search.stopped) {
      const temperature = (tracked.Temperature = schedule.temperature)
      for (let left = schedule.plateau(); left > 0 && local.spend(0) && incumbent.sync(); left--) {
        const move = neighbourhood.propose(random, -temperature * Math.log(1 - random.next()))
        if (move) {
          local.make(move)
          local.offer()
        }
        search.iterate()
      }
      schedule.cool()
    }
  })

/** Without a schedule, the engine's own strategy chooses its temperatures. */
export const annealTask: Method<SequencingProblem> = (problem, search) =>
  (givesSchedule(search.parameters) ? following(scheduleFrom(search.parameters)) : annealing)(problem, search)
