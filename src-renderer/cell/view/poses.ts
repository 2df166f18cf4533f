import type { Scene } from '@shared/cell/scene'
import type { Joints } from '@shared/robot/arm'
import { linkPoses } from '@shared/robot/linkage'
import { compose, type Pose } from '@shared/robot/pose'
import { Matrix4, type Object3D } from 'three'

export function setPose<T extends Object3D>(object: T, { x, y, z, origin }: Pose): T {
  object.position.set(...origin)
  object.quaternion.setFromRotationMatrix(new Matrix4().fromArray([...x, 0, ...y, 0, ...z, 0, 0, 0, 0, 1]))
  return object
}

export function poseOfObject({ position, quaternion }: Object3D): Pose {
  const m = new Matrix4().makeRotationFromQuaternion(quaternion).elements
  return { x: [m[0], m[1], m[2]], y: [m[4], m[5], m[6]], z: [m[8], m[9], m[10]], origin: position.toArray() }
}

/** One value for each joint, as a cell that is being edited may state too few or too many. */
export const fitted = ({ linkage }: Scene, joints: Joints): number[] =>
  linkage.joints.map((_, i) => joints[i] ?? 0)

export const tipPose = (scene: Scene, joints: Joints): Pose =>
  linkPoses(scene.linkage, fitted(scene, joints), scene.base)[scene.linkage.tip]

export const toolPose = (scene: Scene, joints: Joints, tool: number): Pose =>
  compose(tipPose(scene, joints), (scene.tools[tool] ?? scene.tools[0]).tcp)
