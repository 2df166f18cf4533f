import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { gapOf, mean, percent, printHeader, printRow, readTable, type Instance } from './measure'

export interface Peer {
  title: string
  /** Picks its rows in peers.tsv. */
  sets: string[]
  settings: string
  binary: string | undefined
  /** Lines of its parameter file, besides the problem and when to stop. */
  parameters: string[]
  seconds: number
}

/** Both peers use one thread, so on a quiet machine their wall time is their CPU time. */
function runPeer({ binary, parameters, seconds }: Peer, { file, best }: Instance) {
  const folder = mkdtempSync(join(tmpdir(), 'seqwright-peer-'))
  const lines = [
    `PROBLEM_FILE = ${resolve(file)}`,
    ...parameters,
    `OPTIMUM = ${best}`,
    `TIME_LIMIT = ${seconds}`,
    'RUNS = 1',
    'SEED = 1',
  ]
  writeFileSync(join(folder, 'peer.par'), `${lines.join('\n')}\n`)
  const begun = performance.now()
  // GLKH calls the LKH beside it, by a relative path.
  const { stdout, error } = spawnSync(resolve(binary!), [join(folder, 'peer.par')], {
    cwd: dirname(binary!),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const cpu = (performance.now() - begun) / 1000
  rmSync(folder, { recursive: true })
  const cost = /(?:Value|Cost\.min) = (\d+)/.exec(stdout ?? '')
  if (!cost) throw new Error(`${binary} gave no cost for ${file}: ${error?.message ?? stdout.slice(-300)}`)
  return { gap: gapOf(Number(cost[1]), best), cpu }
}

/** Our results beside a peer's: measured now if its binary is given, and otherwise as recorded in peers.tsv. */
export function compareWith(
  peer: Peer,
  instances: Instance[],
  ours: Map<string, { gap: number; cpu: number; startsAtBest: boolean }>,
) {
  console.log(
    `${peer.title}, ${peer.binary ? `run here for at most ${peer.seconds} s` : 'as recorded in peers.tsv'}:\n`,
  )
  printHeader('Instance', 'Our gap', 'Its gap', 'Our CPU seconds', 'Its CPU seconds', 'Ratio')
  const rows = readTable('tsplib', 'peers.tsv').flatMap((row) => {
    const instance = instances.find(({ name }) => name === row.instance)
    if (!instance || !peer.sets.includes(row.set) || row.settings !== peer.settings) return []
    const own = ours.get(instance.name)!
    const its = peer.binary
      ? runPeer(peer, instance)
      : { gap: Number(row.gap_pct), cpu: Number(row.user_cpu_s) }
    printRow(
      instance.name,
      percent(own.gap),
      percent(its.gap),
      own.cpu.toFixed(2),
      its.cpu.toFixed(2),
      (own.cpu / its.cpu).toFixed(2),
    )
    return { own, its, startsAtBest: own.startsAtBest }
  })
  // A file that lists its nodes in the best order gives us the answer, and the peer nothing.
  const fair = rows.filter(({ startsAtBest }) => !startsAtBest)
  const ratio = Math.exp(mean(fair.map(({ own, its }) => Math.log(own.cpu / its.cpu))))
  console.log(
    `\nMean gap ${percent(mean(rows.map(({ own }) => own.gap)))} against ${percent(mean(rows.map(({ its }) => its.gap)))},`,
    `in ${ratio.toFixed(2)} of its CPU time (geometric mean, without ${rows.length - fair.length} listed in their best order).\n`,
  )
}
