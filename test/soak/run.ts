// npm run soak -- [--tasks N] [--from SEED]
import { parseArgs } from 'node:util'
import { wideTask } from '../support/random-tasks'
import { tryEverything } from './trial'

const { values } = parseArgs({
  options: { tasks: { type: 'string', default: '10000' }, from: { type: 'string', default: '0' } },
})
const [from, tasks] = [Number(values.from), Number(values.tasks)]
const totals = { tasks: 0, feasible: 0, proven: 0, failed: 0 }

for (let seed = from; seed < from + tasks; seed++) {
  const { failures, feasible, proofs } = await tryEverything(wideTask(seed), seed)
  for (const failure of failures) console.log(`Seed ${seed}, ${failure}\n`)
  totals.tasks++
  totals.feasible += Number(feasible)
  totals.proven += Number(proofs.length > 0)
  totals.failed += Number(failures.length > 0)
  if (totals.tasks % 100 > 0 && totals.tasks < tasks) continue
  console.log(
    `${totals.tasks} tasks in ${(performance.now() / 1000).toFixed(0)} s: ${totals.feasible} have a sequence,`,
    `${totals.proven} were proven optimal, ${totals.failed} failed.`,
  )
}
process.exitCode = totals.failed > 0 ? 1 : 0
