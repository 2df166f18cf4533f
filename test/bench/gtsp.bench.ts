import { measureSet, OPTIONS, tsplibInstances } from './engine/measure'
import { compareWith } from './engine/peers'

const instances = tsplibInstances('.gtsp').filter(({ nodes }) => nodes <= 1100)
const results = await measureSet(instances, 8000, 'mean ≤ 0.05%, in a third of GLKH’s CPU time')
const parameters = [
  'ASCENT_CANDIDATES = 500',
  'INITIAL_PERIOD = 1000',
  'MAX_CANDIDATES = 30',
  'MAX_TRIALS = 1000',
  'POPULATION_SIZE = 1',
  'PRECISION = 10',
]
compareWith(
  { title: 'GLKH', sets: ['gtsp'], settings: 'runGLKH', binary: OPTIONS.glkh, parameters, seconds: 30 },
  instances,
  results,
)
await measureSet(
  tsplibInstances('.gtsp').filter(({ nodes }) => nodes > 1100),
  8000,
  'none',
)
