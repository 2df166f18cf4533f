import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { gapOf, mean, measure, percent, printHeader, printRow, type Instance } from './measure'

/** A peer's limit leaves out its preparation, so it is ended after so many times the limit. */
const PATIENCE = 2.5

export interface Peer {
  title: string
  binary: string | undefined
  /** Lines of its parameter file, besides the problem and when to stop. */
  parameters: string[]
  seconds: number
}

/** With one seed. The gap is NaN if it gave no answer. */
function runPeer({ binary, parameters, seconds }: Peer, { file, best }: Instance) {
  const folder = mkdtempSync(join(tmpdir(), 'seqwright-peer-'))
  const lines = [
    `PROBLEM_FILE = ${resolve(file)}`,
    ...parameters,
    `OPTIMUM = ${best}`,
    `TIME_LIMIT = ${seconds}`,
  ]
  writeFileSync(join(folder, 'peer.par'), `${[...lines, 'RUNS = 1', 'SEED = 1'].join('\n')}\n`)
  const begun = performance.now()
  // GLKH calls the LKH beside it, by a relative path, and `timeout` ends both.
  const { stdout } = spawnSync(
    'timeout',
    [`${PATIENCE * seconds}`, resolve(binary!), join(folder, 'peer.par')],
    {
      cwd: dirname(binary!),
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  )
  const took = (performance.now() - begun) / 1000
  rmSync(folder, { recursive: true })
  return { gap: gapOf(Number(/(?:Value|Cost\.min) = (\d+)/.exec(stdout ?? '')?.[1]), best), seconds: took }
}

/** Both on one thread, until the best known cost or the same limit. */
export async function compareWith(peer: Peer, instances: Instance[]) {
  if (!peer.binary) return console.log(`${peer.title} is left out, as no path to it was given.\n`)
  printHeader('Instance', 'Our gap', `${peer.title}: gap`, 'Our seconds', 'Its seconds')
  const rows = []
  for (const instance of instances) {
    const budget = { timeLimit: 1000 * peer.seconds, target: instance.best + 1e-6 }
    const { cost, milliseconds, startsAtBest } = await measure(instance.file, 'automatic', budget, 1)
    const own = { gap: gapOf(cost, instance.best), seconds: milliseconds / 1000 }
    const its = runPeer(peer, instance)
    printRow(
      instance.name,
      percent(own.gap),
      percent(its.gap),
      own.seconds.toFixed(2),
      its.seconds.toFixed(2),
    )
    if (!Number.isNaN(its.gap)) rows.push({ own, its, startsAtBest })
  }
  // A file that lists its nodes in the best order gives us the answer, and the peer nothing.
  const fair = rows.filter(({ startsAtBest }) => !startsAtBest)
  const ratioOn = (some: typeof rows) =>
    `${Math.exp(mean(some.map(({ own, its }) => Math.log(own.seconds / its.seconds)))).toFixed(2)} on ${some.length}`
  const sooner = fair.filter(({ own, its }) => its.gap <= own.gap && its.seconds < own.seconds)
  console.log(
    `\n${peer.title} answered on ${rows.length} of ${instances.length} within ${PATIENCE * peer.seconds} s.`,
    `Mean gap on those ${percent(mean(rows.map(({ own }) => own.gap)))} against ${percent(mean(rows.map(({ its }) => its.gap)))}.`,
    `Our time ÷ its, as a geometric mean: ${ratioOn(fair)}, and ${ratioOn(fair.filter(({ its }) => its.seconds > 0.1))} that take it over 0.1 s.`,
    `It is as good and sooner on ${sooner.length}.\n`,
  )
}
