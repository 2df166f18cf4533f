import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { withProject } from '@main/store/project'
import { seqwright } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'

const TASK = join(import.meta.dirname, '../../fixtures/engine/shared-places.seq')
const BREAK = `--require ${JSON.stringify(join(import.meta.dirname, '../../support/broken-highs.cjs'))}`

test.each([1, 2])(
  'a prover fault on %d threads gives a valid result, a warning and a report',
  async (threads) => {
    const cwd = temporaryFolder()
    const flags = [
      // It comes to the linear solver without waiting for the search to stall.
      ...['--algorithm', 'exact'],
      '--threads',
      threads,
      '--max-evaluations',
      10_000_000,
      '-o',
      'r.json',
      '--project',
      'p.seqw',
    ]
    const { code, stdout, stderr } = await seqwright(['solve', TASK, ...flags, '--json'], {
      cwd,
      env: { NODE_OPTIONS: BREAK, TMPDIR: cwd },
    })
    expect(code).toBe(0)
    expect(JSON.parse(stdout)).toMatchObject({ StatusCode: 1, Optimal: false, LowerBound: null })
    expect(stderr).toMatch(/warning: .*a fault in Seqwright.*Please report it/)
    expect(readFileSync(/ and (\S+fault\.txt)/.exec(stderr)![1], 'utf8')).toMatch(/"seed": 1[^]*injected/)
    expect((await seqwright(['check', TASK, 'r.json'], { cwd })).code).toBe(0)
    const run = await withProject(join(cwd, 'p.seqw'), async ({ runs }) => runs.get(1))
    expect(run).toMatchObject({ status: 'finished', bound: null, faults: [{ part: 'prover' }] })
  },
)
