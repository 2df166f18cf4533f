import { measureSet, OPTIONS, THREADS, tsplibInstances } from './engine/measure'
import { compareWith } from './engine/peers'

const SECONDS = 8
const instances = tsplibInstances('.sop')
const results = await measureSet(instances, 1000 * SECONDS, 'mean ≤ 0.5%, and ahead of LKH SPECIAL')
const parameters = ['SPECIAL', 'MAX_TRIALS = 100000000']
compareWith(
  {
    title: 'LKH SPECIAL',
    sets: ['sop'],
    settings: 'SPECIAL',
    binary: OPTIONS.lkh,
    parameters,
    seconds: THREADS * SECONDS,
  },
  instances,
  results,
)
