import { OPTIONS, tsplibInstances } from './engine/measure'
import { compareWith } from './engine/peers'

/** Those of GLKH's own script. */
const GLKH = [
  'ASCENT_CANDIDATES = 500',
  'INITIAL_PERIOD = 1000',
  'MAX_CANDIDATES = 30',
  'MAX_TRIALS = 1000',
  'POPULATION_SIZE = 1',
  'PRECISION = 10',
]
const SPECIAL = ['SPECIAL', 'MAX_TRIALS = 100000000']
const seconds = 5

await compareWith(
  { title: 'LKH', binary: OPTIONS.lkh, parameters: [], seconds },
  tsplibInstances('.tsp', '.atsp'),
)
await compareWith(
  { title: 'LKH SPECIAL', binary: OPTIONS.lkh, parameters: SPECIAL, seconds },
  tsplibInstances('.sop'),
)
await compareWith(
  { title: 'GLKH', binary: OPTIONS.glkh, parameters: GLKH, seconds },
  tsplibInstances('.gtsp'),
)
