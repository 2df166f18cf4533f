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
