import { measureSet, tsplibInstances } from './engine/measure'

await measureSet(tsplibInstances('.sop'), 8000, 'mean ≤ 0.5%')
