// Prints the collision checker's WebAssembly in base64. It is compiled only if out/kernel has none for these sources.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const SCRIPT = fileURLToPath(import.meta.url)
const ROOT = join(SCRIPT, '../..')
const SOURCES = join(ROOT, 'src-worker/cell/collision/simd/assembly')
const FLAGS = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--noAssert',
  '--disableWarning',
  '112',
  '--use',
  'abort=',
  '--memoryBase',
  `${2 ** 22}`,
]

const hash = createHash('sha256')
const sources = readdirSync(SOURCES).map((name) => join(SOURCES, name))
for (const file of [SCRIPT, join(ROOT, 'package.json'), ...sources.sort()]) hash.update(readFileSync(file))
const binary = join(ROOT, 'out/kernel', `${hash.digest('hex').slice(0, 16)}.wasm`)

if (!existsSync(binary)) {
  const { main } = await import('assemblyscript/asc')
  // Test files run side by side, and none may read half of another's output.
  const draft = `${binary}.${process.pid}`
  mkdirSync(join(binary, '..'), { recursive: true })
  const { error } = await main([join(SOURCES, 'index.ts'), '--outFile', draft, ...FLAGS], {
    stderr: process.stderr,
  })
  if (error) process.exit(1)
  renameSync(draft, binary)
}
process.stdout.write(readFileSync(binary, 'base64'))
