import { measureSet, proseqqoTasks } from './engine/measure'

await measureSet(proseqqoTasks(), 1000, 'mean ≤ 2%')
await measureSet(proseqqoTasks(), 3000, 'mean ≤ 0.1%, worst ≤ 1%')
