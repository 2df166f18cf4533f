// How soon one thread reaches the best known cost, from when the task has been read. The thread is new, and so is its code.
import { measure, median, printHeader, printRow, tsplibInstances } from './engine/measure'

const LIMIT = 2000

printHeader('Instance', 'Milliseconds')
const times = []
for (const { name, file, best } of tsplibInstances('.atsp', '.sop').filter(
  ({ nodes }) => nodes >= 70 && nodes <= 101,
)) {
  const { cost, milliseconds } = await measure(file, 'automatic', { timeLimit: LIMIT, target: best }, 1)
  times.push(milliseconds)
  printRow(name, cost <= best ? milliseconds.toFixed(0) : `over ${LIMIT}`)
}
console.log(`\nMedian ${median(times).toFixed(0)} ms. Target: 100 ms.`)
