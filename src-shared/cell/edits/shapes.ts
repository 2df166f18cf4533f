import type { Shape } from '../model'
import { changed } from './entries'

export const SHAPE_KINDS = { box: 'Box', cylinder: 'Cylinder', sphere: 'Sphere', mesh: 'Mesh or STEP file' }
export type ShapeKind = keyof typeof SHAPE_KINDS

export const shapeKindOf = ({ box, cylinder, sphere }: Shape): ShapeKind =>
  box ? 'box' : cylinder ? 'cylinder' : sphere !== undefined ? 'sphere' : 'mesh'

/** One that fills a cube of the given size. */
export const newShape = (kind: Exclude<ShapeKind, 'mesh'>, size: number): Shape =>
  ({
    box: { box: [size, size, size] },
    cylinder: { cylinder: { radius: size / 2, length: size } },
    sphere: { sphere: size / 2 },
  })[kind]

/** Gives a shape or an obstacle another form, and keeps the rest. */
export function withForm<T extends Shape>(shape: T, form: Shape): T {
  const none = { box: null, cylinder: null, sphere: null, mesh: null, units: null, urdf: null }
  return changed<Shape>(shape, { ...none, ...form }) as T
}
