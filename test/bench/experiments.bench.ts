// The cost of a run beyond its search, memory over many runs, and the gain from a second thread.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { designExperiment } from '@main/experiments/design'
import { openExecutor } from '@main/experiments/open-executor'
import { fileExperiment } from '@main/experiments/filing'
import { Runner } from '@main/experiments/runner'
import { withProject } from '@main/store/project'
import { Pool } from '@main/threads/pool'
import { experimentSchema } from '@shared/experiments/spec'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')
const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(0)} MB`
const folder = mkdtempSync(join(tmpdir(), 'seqwright-experiments-'))
let projects = 0

/** From the description to the last stored run, in a new project. */
async function measure(pool: Pool, runs: number, evaluations: number) {
  const spec = experimentSchema.parse({
    name: 'bench',
    problems: [{ suite: 'bbob', functions: [1, 2], dimensions: [10] }],
    algorithms: [{ id: 'random-search' }],
    repetitions: runs / 2,
    budget: { evaluations },
  })
  return withProject(join(folder, `${projects++}.seqw`), async (project) => {
    const [start, cpuBefore] = [performance.now(), process.cpuUsage()]
    const id = fileExperiment(project, await designExperiment(spec, () => Promise.reject()))
    let [peak, stored] = [0, 0]
    const runner = Runner.start(project, id, await openExecutor(pool, undefined), ({ finished }) => {
      peak = Math.max(peak, process.memoryUsage.rss())
      stored = finished
    })!
    await runner.ended
    const [time, { user, system }] = [performance.now() - start, process.cpuUsage(cpuBefore)]
    if (stored !== runs) throw new Error(`Only ${stored} of ${runs} runs finished.`)
    collectGarbage()
    return { time, cpu: (user + system) / 1000, peak, heap: process.memoryUsage().heapUsed }
  })
}

const [one, two] = [new Pool(1), new Pool(2)]
for (const pool of [one, two]) await measure(pool, 40, 20_000)
const [slow, quick] = [await measure(one, 60, 100_000), await measure(two, 60, 100_000)]
const [few, many] = [await measure(two, 10_000, 10), await measure(two, 100_000, 10)]
const memory = ({ peak, heap }) => `peak ${megabytes(peak)}, heap afterwards ${megabytes(heap)}`

console.log(`| Experiments | Measured | Target |\n|---|---|---|
| 10,000 runs of 10 evaluations on two threads, each | ${(few.time / 1e4).toFixed(2)} ms (${(few.cpu / 1e4).toFixed(2)} ms of CPU) | under 2 ms |
| 100,000 such runs against 10,000 | ${(many.time / few.time).toFixed(1)}× | about 10× |
| Memory at 10,000 runs | ${memory(few)} | flat |
| Memory at 100,000 runs | ${memory(many)} | flat |
| Two threads against one, 60 runs of 100,000 evaluations | ${(slow.time / quick.time).toFixed(2)}× | at least 1.8× |`)
await Promise.all([one.close(), two.close()])
rmSync(folder, { recursive: true })
