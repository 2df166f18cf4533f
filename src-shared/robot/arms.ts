import { InputError, quote } from '../input/diagnostic'
import { suggest } from '../input/suggest'
import { armSchema, type Arm, type UrArm } from './arm'

const within = (limit: number): [number, number] => [-limit, limit]

function universal(name: string, [d1, a2, a3, d4, d5, d6]: number[], speeds: number[]): UrArm {
  // The elbow could turn further, but the arm would hit itself.
  const limits = [360, 360, 180, 360, 360, 360].map(within)
  return { kinematics: 'ur', name, maker: 'Universal Robots', d1, a2, a3, d4, d5, d6, limits, speeds }
}

/** Nominal values, from Universal Robots' ROS 2 description, ROS-Industrial and opw_kinematics. */
export const ARMS: Record<string, Arm> = {
  ur3e: universal('UR3e', [151.85, -243.55, -213.2, 131.05, 85.35, 92.1], [180, 180, 180, 360, 360, 360]),
  ur5: universal('UR5', [89.159, -425, -392.25, 109.15, 94.65, 82.3], [180, 180, 180, 180, 180, 180]),
  ur5e: universal('UR5e', [162.5, -425, -392.2, 133.3, 99.7, 99.6], [180, 180, 180, 180, 180, 180]),
  ur10e: universal('UR10e', [180.7, -612.7, -571.55, 174.15, 119.85, 116.55], [120, 120, 180, 180, 180, 180]),
  irb2400: {
    kinematics: 'opw',
    name: 'ABB IRB 2400/10',
    maker: 'ABB',
    coupling: 'add',
    ...{ a1: 100, a2: -135, b: 0, c1: 615, c2: 705, c3: 755, c4: 85 },
    offsets: [0, 0, -90, 0, 0, 0],
    signs: [1, 1, 1, 1, 1, 1],
    limits: [within(180), [-100, 110], [-60, 65], within(200), within(120), within(400)],
    speeds: [150, 150, 150, 360, 360, 450],
  },
  kr6: {
    kinematics: 'opw',
    name: 'KUKA KR 6 R700 sixx',
    maker: 'KUKA',
    ...{ a1: 25, a2: -35, b: 0, c1: 400, c2: 315, c3: 365, c4: 80 },
    offsets: [0, -90, 0, 0, 0, 0],
    signs: [-1, 1, 1, -1, 1, -1],
    limits: [within(170), [-190, 45], [-120, 156], within(185), within(120), within(350)],
    speeds: [360, 300, 360, 381, 388, 615],
  },
  m10ia: {
    kinematics: 'opw',
    name: 'Fanuc M-10iA',
    maker: 'Fanuc',
    coupling: 'subtract',
    ...{ a1: 150, a2: -200, b: 0, c1: 450, c2: 600, c3: 640, c4: 100 },
    offsets: [0, 0, -90, 0, 0, 180],
    signs: [1, 1, -1, -1, -1, -1],
    limits: [within(180), [-90, 160], [-180, 264], within(190), within(190), within(360)],
    speeds: [210, 190, 210, 400, 400, 600],
  },
}

/** Millimetres above the mounting face at which the controller's world has its origin. FANUC's is at the height of J2. */
export const worldHeightOf = (arm: Arm): number =>
  arm.kinematics === 'opw' && arm.maker?.toLowerCase() === 'fanuc' ? arm.c1 : 0

const squeeze = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '')

/** Takes an id, or any part of the full name that includes the id: `kr6`, `KR 6 R700`, `KUKA KR6`. */
export function findArm(name: string): Arm {
  const typed = squeeze(name)
  const id = Object.keys(ARMS).find((id) => typed.includes(id) && squeeze(ARMS[id].name).includes(typed))
  if (id) return ARMS[id]
  throw new InputError(`There is no robot model ${quote(name)}.`, {
    hint: suggest(name, Object.keys(ARMS)),
  })
}

/** Reads a user's own parameters from JSON text. */
export function parseArm(text: string, file?: string): Arm {
  const hint = 'docs/robots.md lists the fields of an arm.'
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (error) {
    throw new InputError(`The arm's parameters are not JSON: ${(error as Error).message}.`, { file, hint })
  }
  const parsed = armSchema.safeParse(data)
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  throw new InputError(`The arm's ${path.join('.') || 'description'} is wrong: ${message}.`, { file, hint })
}
