import { InstancedMesh, Matrix4, Mesh as ThreeMesh, type BufferGeometry, type Object3D } from 'three'
import { GLTFLoader, type GLTFLoaderPlugin, type GLTFParser } from 'three/examples/jsm/loaders/GLTFLoader.js'
import { InputError } from '@shared/input/diagnostic'
import type { Mesh } from '@shared/robot/solid'
import { checkGlb, damaged } from './glb-outline'
import { flattened, type Instance } from './instances'
import { checkTriangles, unshared, type MeshContents } from './triangles'

interface Primitive {
  attributes: { POSITION?: number }
  indices?: number
  mode?: number
}

/** Leaves the loader only shapes to see, so that it never looks for a texture. */
function shapesOnly({ json }: GLTFParser): GLTFLoaderPlugin {
  for (const key of ['materials', 'textures', 'images', 'animations', 'cameras', 'skins']) delete json[key]
  for (const node of json.nodes ?? []) {
    for (const key of ['name', 'camera', 'skin', 'weights', 'extras']) delete node[key]
    delete node.extensions?.KHR_lights_punctual
  }
  // The loader wants bounds for what it would draw, and warns without them.
  for (const accessor of json.accessors ?? []) Object.assign(accessor, { min: [0, 0, 0], max: [0, 0, 0] })
  json.meshes = json.meshes?.map(({ primitives }: { primitives: Primitive[] }) => ({
    primitives: primitives.map(({ attributes: { POSITION }, indices, mode }) => ({
      attributes: { POSITION },
      indices,
      mode,
    })),
  }))
  return { name: 'shapes only' }
}

function meshOf(geometry: BufferGeometry): Mesh {
  const attribute = geometry.getAttribute('position')
  const positions = new Float32Array(3 * attribute.count)
  for (let i = 0; i < positions.length; i++) positions[i] = attribute.getComponent(Math.floor(i / 3), i % 3)
  const mesh = geometry.index
    ? { positions, indices: Uint32Array.from(geometry.index.array) }
    : unshared(positions)
  if (mesh.indices.length % 3 > 0) throw new RangeError('a list of triangles is cut short')
  return mesh
}

function instancesOf(scene: Object3D, file: string): Instance[] {
  const instances: Instance[] = []
  const meshes = new Map<BufferGeometry, Mesh>()
  let triangles = 0
  scene.updateMatrixWorld(true)
  scene.traverse((object) => {
    if (!(object instanceof ThreeMesh)) return
    const mesh = meshes.get(object.geometry) ?? meshOf(object.geometry)
    meshes.set(object.geometry, mesh)
    const repeats = object instanceof InstancedMesh ? object : null
    checkTriangles((triangles += ((repeats?.count ?? 1) * mesh.indices.length) / 3), file)
    for (let i = 0; i < (repeats?.count ?? 1); i++) {
      const matrix = new Matrix4()
      repeats?.getMatrixAt(i, matrix)
      instances.push({ mesh, matrix: matrix.premultiply(object.matrixWorld) })
    }
  })
  return instances
}

/** In metres, with the transforms of its nodes. Its axes stay as they are. */
export async function readGlb(bytes: Uint8Array, file: string): Promise<MeshContents> {
  checkGlb(bytes, file)
  try {
    const { scene } = await new GLTFLoader().register(shapesOnly).parseAsync(new Uint8Array(bytes).buffer, '')
    return { bodies: scene ? [flattened(instancesOf(scene, file), file)] : [], units: 'm' }
  } catch (error) {
    // The loader checks little, so a wrong number in the file can surface as any error.
    throw error instanceof InputError ? error : damaged(file, 'its meshes do not fit its data')
  }
}
