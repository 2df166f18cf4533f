import {
  Box3,
  DirectionalLight,
  HemisphereLight,
  PerspectiveCamera,
  Scene,
  Sphere,
  Vector3,
  WebGLRenderer,
  type BufferGeometry,
  type Material,
  type Object3D,
} from 'three'
import { OrbitControls } from 'three/examples/jsm/controls/OrbitControls.js'
import type { Colors } from '@shared/charts/palette'

const VIEW_DIRECTION = new Vector3(0.55, -1, 0.7).normalize()
/** The share of the view that a fitted box may take. */
const FILL = 0.85

export const cornersOf = ({ min, max }: Box3): Vector3[] =>
  [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))),
  )

/** Frees what an object and its children hold on the graphics card. */
export function release(object: Object3D): void {
  object.removeFromParent()
  object.traverse((part) => {
    const { geometry, material } = part as { geometry?: BufferGeometry; material?: Material | Material[] }
    geometry?.dispose()
    for (const each of [material ?? []].flat()) each.dispose()
  })
}

/**
 * A lit three.js scene that fills an element, with Z up and an orbiting camera. It draws only when asked.
 * The constructor throws where WebGL is unavailable.
 */
export class Stage {
  readonly scene = new Scene()
  readonly camera = new PerspectiveCamera(35)
  readonly controls: OrbitControls
  private readonly renderer = new WebGLRenderer({ antialias: true })
  private readonly observer = new ResizeObserver(() => this.resize())
  private frame = 0
  private background: Colors['surface'] = 'white'
  private readonly listening = new AbortController()

  constructor(
    private readonly host: HTMLElement,
    onLost: (lost: boolean) => void,
  ) {
    const canvas = this.renderer.domElement
    canvas.style.cssText = 'position: absolute; inset: 0; width: 100%; height: 100%'
    host.append(canvas)
    const setLost = (lost: boolean): void => {
      // A dead canvas is white, and would cover the message.
      canvas.style.visibility = lost ? 'hidden' : ''
      // three.js uploads the scene again by itself, but forgets the background.
      if (!lost) this.setColors({ surface: this.background })
      onLost(lost)
    }
    canvas.addEventListener('webglcontextlost', () => setLost(true), { signal: this.listening.signal })
    canvas.addEventListener('webglcontextrestored', () => setLost(false), { signal: this.listening.signal })
    this.camera.up.set(0, 0, 1)
    const sky = new HemisphereLight(0xffffff, 0x666677, 2)
    sky.position.set(0, 0, 1)
    const sun = new DirectionalLight(0xffffff, 1.6)
    sun.position.set(1, -2, 3)
    this.scene.add(sky, sun)
    this.controls = new OrbitControls(this.camera, canvas)
    this.controls.zoomToCursor = true
    this.controls.listenToKeyEvents(host)
    this.controls.addEventListener('change', () => this.render())
    this.observer.observe(host)
    this.resize()
  }

  /** Looks at a box from the front and above. Given the points in it, the camera comes as near as they allow. */
  fit(box: Box3, points = cornersOf(box)): void {
    const { camera, controls } = this
    const sphere = box.getBoundingSphere(new Sphere())
    const radius = sphere.radius > 0 ? sphere.radius : 1
    camera.position.copy(sphere.center).add(VIEW_DIRECTION)
    camera.lookAt(sphere.center)
    const { target, distance } =
      sphere.radius > 0 ? this.framing(points) : { target: sphere.center, distance: 4 }
    camera.position.copy(target).addScaledVector(VIEW_DIRECTION, Math.max(distance, 1.2 * radius))
    camera.near = radius / 200
    camera.far = radius * 200
    camera.updateProjectionMatrix()
    controls.target.copy(target)
    controls.maxDistance = radius * 100
    controls.update()
    this.render()
  }

  setColors(colors: Pick<Colors, 'surface'>): void {
    this.background = colors.surface
    this.renderer.setClearColor(colors.surface)
    this.render()
  }

  /** Asks for one frame. */
  render(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0
      this.renderer.render(this.scene, this.camera)
    })
  }

  dispose(): void {
    cancelAnimationFrame(this.frame)
    this.listening.abort()
    this.observer.disconnect()
    this.controls.dispose()
    release(this.scene)
    this.renderer.dispose()
    // A page may hold only a few contexts, and garbage collection frees them too late.
    this.renderer.forceContextLoss()
    this.renderer.domElement.remove()
  }

  /** What the camera, facing as it does, must look at to see all the points, and from how far. */
  private framing(points: Vector3[]): { target: Vector3; distance: number } {
    const { fov, aspect, quaternion } = this.camera
    const slope = FILL * Math.tan((fov * Math.PI) / 360)
    const toCamera = quaternion.clone().invert()
    const seen = points.map((point) => point.clone().applyQuaternion(toCamera))
    const middle = new Box3().setFromPoints(seen).getCenter(new Vector3())
    let distance = 0
    for (const point of seen) {
      const { x, y, z } = point.sub(middle)
      distance = Math.max(distance, z + Math.max(Math.abs(x) / aspect, Math.abs(y)) / slope)
    }
    return { target: middle.applyQuaternion(quaternion), distance }
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.host
    if (width === 0 || height === 0) return
    this.renderer.setPixelRatio(devicePixelRatio)
    this.renderer.setSize(width, height, false)
    this.camera.aspect = width / height
    this.camera.updateProjectionMatrix()
    this.render()
  }
}
