import { measureSet, tsplibInstances } from './engine/measure'

const all = tsplibInstances('.tsp', '.atsp')
const instances = all.filter(({ nodes }) => nodes <= 6000)
await measureSet(instances, 10_000, 'mean ≤ 0.3%')
const skipped = all.filter(({ nodes }) => nodes > 6000 && nodes <= 15_000).map(({ name }) => name)
console.log(`Not run, as they lie between the two sets: ${skipped.join(', ')}.\n`)
await measureSet(
  all.filter(({ nodes }) => nodes > 15_000),
  30_000,
  'within 1.5%',
)
