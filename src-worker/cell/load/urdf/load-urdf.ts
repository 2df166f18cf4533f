import type { Cell } from '@shared/cell/model'
import { formatNumber } from '@shared/display'
import { MILLIMETRES } from '@shared/formats/units'
import { quote } from '@shared/input/diagnostic'
import type { Linkage } from '@shared/robot/linkage'
import type { Solid } from '@shared/robot/solid'
import type { Place } from '../finder'
import type { Loading } from '../loading'
import { showPath } from '../paths'
import { oddSize } from '../plausibility'
import { solidsOf, vectorOf, type MeshReference } from './geometry'
import { linkageTo, tipOf } from './linkage'
import { childOf, RobotXml } from './robot-xml'
import { pairsOf } from './srdf'
import { treeOf, type TreeNode } from './tree'

/** Degrees. A limit past this is likelier to have been typed in degrees than meant. */
const MOST_TURN = 3600

async function meshSolid(
  { at, filename, scale, line }: MeshReference,
  file: string,
  loading: Loading,
): Promise<Solid> {
  const { mesh, units, size } = await loading.mesh('collision mesh', filename, { file, line })
  const factors = scale.map((factor) => factor * MILLIMETRES[units ?? 'm'])
  const odd = oddSize(size.map((length, axis) => length * Math.abs(factors[axis])))
  if (odd) {
    const hint = 'Check its scale: a mesh in mm needs "0.001 0.001 0.001", and one in metres none.'
    loading.warn({
      severity: 'warning',
      message: `The mesh ${showPath(filename)} is ${odd} across.`,
      hint,
      file,
      line,
    })
  }
  return { kind: 'mesh', at, mesh, scale: vectorOf(factors) }
}

async function addSolids(
  xml: RobotXml,
  tree: TreeNode[],
  { links }: Linkage,
  loading: Loading,
): Promise<void> {
  const shapes = tree.map(({ element }) => solidsOf(xml, element))
  const warn = (line: number, message: string): void =>
    loading.warn({
      severity: 'warning',
      message,
      hint: 'Add <collision> elements, such as copies of the <visual> ones.',
      file: xml.file,
      line,
    })
  if (shapes.every((solids) => solids.length === 0))
    return warn(xml.root.line, 'The URDF has no collision geometry, so nothing is kept from hitting it.')
  for (const [link, { name, element }] of tree.entries()) {
    if (shapes[link].length === 0 && childOf(element, 'visual'))
      warn(element.line, `The link ${quote(name)} is only visual, so nothing is kept from hitting it.`)
    for (const shape of shapes[link]) {
      const solid =
        shape.kind === 'reference' ? await loading.attempt(() => meshSolid(shape, xml.file, loading)) : shape
      if (solid) links[link].solids.push(solid)
    }
  }
}

export async function loadFixture(urdf: string, place: Place, loading: Loading): Promise<Linkage> {
  const xml = new RobotXml(await loading.finder.find('URDF', urdf, place), 'URDF')
  const tree = treeOf(xml)
  const linkage = linkageTo(xml, tree, 0)
  await addSolids(xml, tree, linkage, loading)
  return linkage
}

export async function loadUrdfArm(urdf: string, robot: Cell['robot'], loading: Loading): Promise<Linkage> {
  const place = { at: { key: 'robot' } }
  const xml = new RobotXml(await loading.finder.find('URDF', urdf, place), 'URDF')
  const tree = treeOf(xml)
  const linkage = linkageTo(xml, tree, tipOf(tree, robot.tip))
  if (linkage.joints.length === 0) {
    const { name, element } = tree[linkage.tip]
    xml.refuse(
      element,
      `No joint moves the link ${quote(name)}.`,
      'Name the link that carries the tool in robot.tip.',
    )
  }
  for (const { name, kind, limits } of robot.limits ? [] : linkage.joints) {
    const turn = Math.max(-limits[0], limits[1])
    if (kind === 'sliding' || turn <= MOST_TURN) continue
    const message = `The joint ${quote(name)} may turn by ${formatNumber(turn, 1)}°.`
    loading.warn({ severity: 'warning', message, hint: 'A URDF states limits in radians.', file: xml.file })
  }
  await addSolids(xml, tree, linkage, loading)
  if (robot.srdf === undefined) return linkage
  const srdf = new RobotXml(await loading.finder.find('SRDF', robot.srdf, place), 'SRDF')
  return { ...linkage, mayTouch: pairsOf(srdf, linkage, loading.warn) }
}
