import { measure, printHeader, printRow, proseqqoTasks } from './engine/measure'

printHeader(
  'Task',
  'ProSeqqo’s cost',
  'Its seconds',
  'Automatic, 1 s',
  'The file’s strategy, 1 s',
  'Matched or beaten',
)
for (const { name, file, recorded, recordedSeconds } of proseqqoTasks().filter((task) => task.recorded > 0)) {
  const costs = [
    await measure(file, 'automatic', { timeLimit: 1000 }),
    await measure(file, null, { timeLimit: 1000 }),
  ].map(({ cost }) => cost)
  const verdict = costs.every((cost) => cost <= recorded + 1e-6) ? 'yes' : 'NO'
  printRow(name, recorded.toFixed(3), recordedSeconds, ...costs.map((cost) => cost.toFixed(3)), verdict)
}
