// npm run bench -- [NAME...] [--seeds N] [--lkh FILE] [--glkh FILE]
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { suggest } from '@shared/input/suggest'

const FIRST = ['recorded', 'proseqqo', 'gtsp', 'tsp', 'sop', 'bounds', 'small', 'peers', 'scale', 'proofs']
const SUFFIX = '.bench.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seeds: { type: 'string' }, lkh: { type: 'string' }, glkh: { type: 'string' } },
})
const found = readdirSync(import.meta.dirname).flatMap((file) =>
  file.endsWith(SUFFIX) ? file.slice(0, -SUFFIX.length) : [],
)
const all = [...new Set([...FIRST, ...found])]
const unknown = positionals.find((name) => !all.includes(name))
if (unknown) {
  console.error(`There is no benchmark "${unknown}". ${suggest(unknown, all)}`)
  process.exit(2)
}

const env = {
  ...process.env,
  BENCH_OPTIONS: JSON.stringify(values),
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`)
// Each gets a process of its own, so that none inherits another's heap or compiled code.
for (const name of positionals.length > 0 ? positionals : all) {
  console.log(`\n## ${name}\n`)
  const script = join(import.meta.dirname, name + SUFFIX)
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', script], { stdio: 'inherit', env })
  if (status !== 0) process.exitCode = 1
}
