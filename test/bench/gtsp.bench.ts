import { rmSync } from 'node:fs'
import { basename } from 'node:path'
import { clustered } from './engine/clusters'
import { folder } from './engine/command'
import { dataPath, measureSet, tsplibInstances } from './engine/measure'

/** Once clustered, as published with GLKH by Helsgaun. */
const BEST_KNOWN = { fl1577: 14_182, pla7397: 12_732_870, usa13509: 10_080_705 }

const all = tsplibInstances('.gtsp')
await measureSet(
  all.filter(({ nodes }) => nodes <= 1100),
  8000,
  'mean ≤ 0.05%',
)
await measureSet(
  all.filter(({ nodes }) => nodes > 1100),
  8000,
  'mean ≤ 0.25%, worst ≤ 0.8%',
)
const generated = []
for (const [name, best] of Object.entries(BEST_KNOWN)) {
  const file = await clustered(dataPath('tsplib', `${name}.tsp`), folder)
  generated.push({ name: basename(file, '.gtsp'), file, best })
}
await measureSet(generated, 8000, 'the same')
rmSync(folder, { recursive: true })
