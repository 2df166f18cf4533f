import { measureSet, OPTIONS, tsplibInstances } from './engine/measure'
import { compareWith } from './engine/peers'

const all = tsplibInstances('.tsp', '.atsp')
const instances = all.filter(({ nodes }) => nodes <= 6000)
const results = await measureSet(instances, 10_000, 'mean ≤ 0.3%')
compareWith(
  {
    title: 'LKH',
    sets: ['tsp', 'atsp'],
    settings: 'default',
    binary: OPTIONS.lkh,
    parameters: [],
    seconds: 20,
  },
  instances,
  results,
)
const skipped = all.filter(({ nodes }) => nodes > 6000 && nodes <= 15_000).map(({ name }) => name)
console.log(`Not run, as they lie between the two sets: ${skipped.join(', ')}.\n`)
await measureSet(
  all.filter(({ nodes }) => nodes > 15_000),
  30_000,
  'within 1.5%',
)
