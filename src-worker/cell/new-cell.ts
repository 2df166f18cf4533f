import type { Cell, Obstacle, Tool } from '@shared/cell/model'
import { sceneOf, type Scene } from '@shared/cell/scene'
import type { NewRobot } from '@shared/api/import'
import { boxOf } from '@shared/formats/drawings/geometry'
import { POINTER, rodTool, USUAL_APPROACH } from '@shared/import/cell-tools'
import { InputError, quote } from '@shared/input/diagnostic'
import type { Joints } from '@shared/robot/arm'
import type { Pose, Vector } from '@shared/robot/pose'
import { envelopeOf, type Envelope } from '../import/envelope'
import { HomeFinder } from '../import/home'
import { standsFor } from '../import/stand'
import { World } from './collision/world'
import type { CellFiles } from './load/cell-files'
import { loadInventory, type LoadedCell } from './load/load-cell'
import { travelling } from './workplace'

/** For a joint whose URDF gives none: a slow arm's, in degrees or millimetres a second. */
const ASSUMED_SPEEDS = { turning: 90, sliding: 250 }

/** An arm with its files read, which stands on nothing and has no home yet. */
export interface LooseArm extends Pick<LoadedCell, 'inventory' | 'meshes' | 'diagnostics'> {
  robot: Omit<Cell['robot'], 'home'>
  envelope: Envelope
}

export async function loadArm(robot: NewRobot, files: CellFiles): Promise<LooseArm> {
  const loaded = await loadInventory({ robot: { ...robot, home: [0] }, operations: [] }, files)
  const { linkage } = loaded.inventory
  const untimed = linkage.joints.filter(({ speed }) => !speed).map(({ name }) => quote(name))
  const message = `The URDF gives no speed for ${untimed.join(', ')}, so ${ASSUMED_SPEEDS.turning} °/s or ${ASSUMED_SPEEDS.sliding} mm/s is assumed.`
  const assumed = {
    severity: 'warning',
    message,
    hint: "Put the maker's figures in robot.speeds.",
    file: robot.urdf,
  } as const
  return {
    ...loaded,
    diagnostics: untimed.length > 0 ? [...loaded.diagnostics, assumed] : loaded.diagnostics,
    robot: {
      ...robot,
      ...(robot.urdf !== undefined && { tip: linkage.links[linkage.tip].name }),
      ...(untimed.length > 0 && {
        speeds: linkage.joints.map(({ kind, speed }) => speed || ASSUMED_SPEEDS[kind]),
      }),
    },
    envelope: envelopeOf(linkage),
  }
}

function centreOf(poses: Pose[]): Vector {
  const { min, max } = boxOf(
    poses.map(({ origin }) => [...origin]),
    3,
  )
  const [x, y, z] = min.map((low, i) => (low + max[i]) / 2)
  return [x, y, z]
}

/** A cell of only the arm and what it stands on. The home suits the tool, and faces the work's poses. */
export function standArm(
  { robot, inventory, meshes, envelope }: LooseArm,
  tool: Tool,
  work: Pose[] = [],
): Cell {
  const toolLength = Math.hypot(...(tool.tcp ?? []).slice(0, 3))
  const cellWith = (obstacles: Obstacle[], home: Joints = inventory.linkage.joints.map(() => 0)): Cell => ({
    robot: { ...robot, home: [...home] },
    obstacles,
    operations: [],
  })
  const sceneWith = (cell: Cell): Scene => sceneOf({ ...cell, tools: [tool] }, inventory)

  const finder = new HomeFinder(sceneWith(cellWith([])), meshes, envelope)
  const home = finder.find(work.length > 0 ? centreOf(work) : undefined)
  for (const obstacles of standsFor(work, envelope, toolLength)) {
    const cell = cellWith(obstacles, home)
    if (!new World(sceneWith(cell), meshes).contactAt(home, travelling(0))) return cell
  }
  throw new InputError('At home, the arm or its tool hits the floor however low that is put.', {
    file: robot.urdf,
    hint: 'Check the scale of its meshes, and the tool frame.',
  })
}

/** An arm on a table or the floor, with a pointer and a recipe, ready for its first operation. */
export async function newCell(robot: NewRobot, files: CellFiles): Promise<Cell> {
  const tool = rodTool(POINTER.name, POINTER.tcp)
  const cell = standArm(await loadArm(robot, files), tool)
  const recipe = { name: 'Work', approach: USUAL_APPROACH, touches: [cell.obstacles![0].name] }
  return { ...cell, tools: [tool], recipes: [recipe] }
}
