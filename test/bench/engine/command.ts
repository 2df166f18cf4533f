import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { LAUNCHER } from '../../support/cli'
import { THREADS } from './measure'

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))'
export const folder = mkdtempSync(join(tmpdir(), 'seqwright-scale-'))

/** Times the whole `solve` command. */
export function solve(file: string, ...flags: (string | number)[]) {
  const result = join(folder, 'result.json')
  const args = [
    '--import',
    REPORT_MEMORY,
    LAUNCHER,
    'solve',
    file,
    '-o',
    result,
    '--threads',
    THREADS,
    ...flags,
  ]
  const begun = performance.now()
  const { stderr, status } = spawnSync(process.execPath, args.map(String), {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const seconds = (performance.now() - begun) / 1000
  if (status !== 0) throw new Error(stderr)
  // A large result is too long to parse.
  const text = readFileSync(result)
  const valueOf = (key: string) => {
    const from = text.indexOf(`"${key}": `) + key.length + 4
    return JSON.parse(text.toString('utf8', from, text.indexOf(',', from)))
  }
  const [, minutes, rest] = valueOf('SolverTime').split(':').map(Number)
  const megabytes = Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map((match) => Number(match[1]))) / 1024
  return { seconds, megabytes, cost: valueOf('CostSum'), solver: 60 * minutes + rest }
}
