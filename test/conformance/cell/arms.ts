import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { FolderFiles } from '@main/cell/read-cell'
import { loadInventory } from '@worker/cell/load/load-cell'
import { DATA } from '../../support/reference-data'

export const CELLS = join(DATA, 'cells')

/** Every URDF of an arm, from CELLS, with the link that carries its tool where that is not the default. */
export const URDF_ARMS: { urdf: string; tip?: string }[] = [
  ...readdirSync(join(CELLS, 'robots'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.urdf'))
    .sort()
    .map((path) => ({ urdf: `robots/${path}` })),
  { urdf: 'airbus/robot.urdf', tip: 'tcp' },
  { urdf: 'mbm/ur5/ur5.urdf' },
  { urdf: 'mbm/panda/panda.urdf' },
]

export const loadArm = (robot: { urdf: string; tip?: string }) =>
  loadInventory({ robot: { ...robot, home: [0] }, operations: [] }, new FolderFiles(CELLS))

/** By built-in model. */
export const MAKERS_URDFS = {
  ...Object.fromEntries(
    ['ur3e', 'ur5', 'ur5e', 'ur10e'].map((id) => [id, `robots/ur_description/urdf/${id}.urdf`]),
  ),
  irb2400: 'robots/abb_irb2400_support/urdf/irb2400.urdf',
  kr6: 'robots/kuka_kr6_support/urdf/kr6r700sixx.urdf',
  m10ia: 'robots/fanuc_m10ia_support/urdf/m10ia.urdf',
}

/** The URDF that stands where a built-in arm does. A UR's base_link is the controller's base turned by 180°. */
export const makersArm = (model: string) => ({
  urdf: join(CELLS, MAKERS_URDFS[model]),
  tip: 'tool0',
  base: [0, 0, 0, 0, 0, model.startsWith('ur') ? 180 : 0],
})
