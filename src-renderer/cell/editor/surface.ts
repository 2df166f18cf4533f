import type { Vector } from '@shared/robot/pose'
import { Matrix3, Raycaster, Vector2, type Camera, type Mesh, type Object3D } from 'three'
import type { Size } from '../../geometry/use-canvas'
import type { Owner } from '../view/bodies'

export interface Surface {
  owner: Owner
  point: Vector
  /** A unit vector, to the side that the camera sees. */
  normal: Vector
}

/** The nearest surface under a pixel, in the world. */
export function surfaceAt(
  bodies: Object3D,
  x: number,
  y: number,
  camera: Camera,
  size: Size,
): Surface | null {
  const caster = new Raycaster()
  caster.setFromCamera(new Vector2((2 * x) / size.width - 1, 1 - (2 * y) / size.height), camera)
  // They may have been built since the last frame.
  bodies.updateWorldMatrix(true, true)
  const [hit] = caster.intersectObject(bodies)
  if (!hit?.face) return null
  // Round shapes have smooth normals, which are truer than those of their facets.
  const isSmooth = (hit.object as Mesh).geometry.hasAttribute('normal')
  const normal = ((isSmooth && hit.normal) || hit.face.normal)
    .clone()
    .applyNormalMatrix(new Matrix3().getNormalMatrix(hit.object.matrixWorld))
  if (normal.dot(caster.ray.direction) > 0) normal.negate()
  return { owner: hit.object.userData as Owner, point: hit.point.toArray(), normal: normal.toArray() }
}
