import { measure, printHeader, printRow, proseqqoTasks } from './engine/measure'

printHeader('Task', 'Processes', 'Limit', 'Automatic', 'Exact')
for (const { name, file, processes } of proseqqoTasks()) {
  if (processes > 15 && !name.startsWith('PickAndPlace')) continue
  const timeLimit = processes <= 15 ? 1000 : 30_000
  const results = [
    await measure(file, 'automatic', { timeLimit }),
    await measure(file, 'exact', { timeLimit }),
  ]
  printRow(
    name,
    processes,
    `${timeLimit / 1000} s`,
    ...results.map(({ optimal, milliseconds }) =>
      optimal ? `proven in ${(milliseconds / 1000).toFixed(2)} s` : 'NOT proven',
    ),
  )
}
