import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import type { Pose, Vector } from '@shared/robot/pose'
import { SYSTEM_PYTHON } from './packages'
import { DATA } from './reference-data'

/** The folder of referee.py, which judges cells with FCL and shares no code with Seqwright. */
const REFEREE = process.env.REFEREE ?? join(DATA, '../tools/referee')

function python(args: string[], input?: string) {
  const env = { ...process.env, PYTHONPATH: REFEREE, PYTHONDONTWRITEBYTECODE: '1', OPENBLAS_NUM_THREADS: '1' }
  const run = spawnSync(SYSTEM_PYTHON, args, { input, env, encoding: 'utf8', maxBuffer: 2 ** 28 })
  // A crash must not pass for a verdict.
  if (run.error || run.signal || run.stderr.includes('Traceback') || run.status! > 1) {
    throw new Error(`The referee failed: ${run.error?.message ?? run.signal ?? run.stderr}`)
  }
  return run
}

/** The verdict on a sampled trajectory. The cell must name a URDF and its `tip`, and have at most one tool. */
export function judge(cellFile: string, csvFile: string): { valid: boolean; output: string } {
  const { status, stdout } = python([join(REFEREE, 'referee.py'), cellFile, csvFile])
  return { valid: status === 0, output: stdout.trim() }
}

/** Runs Python with the referee's names in scope. It reads `question`, and sets `answer` to something JSON can hold. */
export function askReferee<Answer>(code: string, question: unknown): Answer {
  const script = [
    'from referee import *',
    'question = json.load(sys.stdin)',
    code,
    'print(json.dumps(answer))',
  ]
  const { status, stdout, stderr } = python(['-c', script.join('\n')], JSON.stringify(question))
  if (status !== 0) throw new Error(`The referee failed: ${stderr}`)
  return JSON.parse(stdout)
}

type Configurations = readonly (readonly number[])[]

function forEach<Answer>(cellFile: string, configurations: Configurations, expression: string): Answer[] {
  const code = `
cell = Cell(question["cell"])
def at(joints):
    cell.arm.move(joints * cell.to_si)
    return ${expression}
answer = [at(np.array(joints, float)) for joints in question["configurations"]]`
  return askReferee(code, { cell: cellFile, configurations })
}

/** The tool's pose in the world, in millimetres, at each configuration. Without a tool it is the tip's. */
export const refereePoses = (cellFile: string, configurations: Configurations): Pose[] =>
  forEach<Vector[]>(
    cellFile,
    configurations,
    '(cell.tool_pose(joints)[:3] * [1, 1, 1, 1000]).T.tolist()',
  ).map(([x, y, z, origin]) => ({ x, y, z, origin }))

/** The least millimetres between an obstacle and the arm, which here includes its base and its tool. */
export const refereeDistances = (cellFile: string, configurations: Configurations): number[] =>
  forEach(cellFile, configurations, '1000 * min(map(cell.arm.distance, cell.obstacles.values()))')

/** The names of two things that collide, with a space between them, or null. */
export const refereeCollisions = (cellFile: string, configurations: Configurations): (string | null)[] =>
  forEach(cellFile, configurations, 'cell.collision(joints)')
