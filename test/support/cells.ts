import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Random } from '@worker/search/random'

const HOME = [0, -90, 90, -90, -90, 0]
const TOOL = {
  name: 'Probe',
  tcp: [0, 0, 150, 0, 0, 0],
  shapes: [{ cylinder: { radius: 10, length: 140 }, at: [0, 0, 70, 0, 0, 0] }],
}
const TABLE = { name: 'Table', box: [2400, 2400, 40], at: [0, 0, -21, 0, 0, 0] }
const BUILT_IN = { model: 'ur5e' }

const cellOf = (robot: object, obstacles: object[], points: number[][], spinSteps: number): any => ({
  robot: { ...robot, home: HOME },
  tools: [TOOL],
  obstacles: [TABLE, ...obstacles],
  recipes: [{ name: 'Probe', approach: 20, speed: 200, spinSteps }],
  operations: points.map((point, i) => ({ name: `Point ${i + 1}`, recipe: 'Probe', point })),
})

/** Somewhere on a ring around the base, outside the sector in which the arm stands at home. */
function around(random: Random, near: number, far: number): [number, number, number] {
  const [radius, angle] = [random.uniform(near, far), random.uniform(-130, 130)]
  return [radius * Math.cos((angle * Math.PI) / 180), radius * Math.sin((angle * Math.PI) / 180), angle]
}

/** Points between upright sheets of 1 mm and posts. `robot` names a UR5e whose base is as the controller's. */
export function clutterCell(seed: number, points: number, robot: object = BUILT_IN) {
  const random = new Random(seed)
  const obstacles = Array.from({ length: 10 }, (_, i) => {
    const [x, y, angle] = around(random, 480, 700)
    const height = random.uniform(150, 450)
    const shape = i % 3 ? { box: [300, 1, height] } : { cylinder: { radius: 15, length: height } }
    return {
      name: `Obstacle ${i + 1}`,
      ...shape,
      at: [x, y, height / 2, 0, 0, angle + random.uniform(-30, 30)],
    }
  })
  const targets = Array.from({ length: points }, () => {
    const [x, y] = around(random, 350, 750)
    return [x, y, random.uniform(20, 120), 180 + random.uniform(-15, 15), random.uniform(-15, 15), 0]
  })
  return cellOf(robot, obstacles, targets, 4)
}

/** Points under a rack of pipes. About half lie too near to one for the arm. */
export function pipeCell(seed: number, points: number, robot: object = BUILT_IN) {
  const random = new Random(seed)
  const pipes = [-450, -150, 150, 450].flatMap((y, i) => [
    { name: `Pipe ${i + 1}`, cylinder: { radius: 40, length: 700 }, at: [650, y, 95, 0, 90, 0] },
    {
      name: `Riser ${i + 1}`,
      cylinder: { radius: 20, length: 600 },
      at: [i % 3 ? 850 : 400, y, 300, 0, 0, 0],
    },
  ])
  const targets = Array.from({ length: points }, () => [
    random.uniform(380, 720),
    random.uniform(-500, 500),
    30,
    180,
    0,
    0,
  ])
  return cellOf(robot, pipes, targets, 6)
}

/** Points over a wavy sheet of about so many triangles, which is written to the folder. */
export function waveCell(folder: string, triangles: number, points: number) {
  const heightAt = (x: number, y: number): number => 120 + 60 * Math.sin(x / 70) * Math.cos(y / 90)
  const side = Math.round(Math.sqrt(triangles / 2))
  const corner = (i: number, j: number): number[] => {
    const [x, y] = [300 + (450 * i) / side, -400 + (800 * j) / side]
    return [x, y, heightAt(x, y)]
  }
  const stl = Buffer.alloc(84 + 100 * side * side)
  stl.writeUInt32LE(2 * side * side, 80)
  for (let i = 0, at = 84; i < side; i++) {
    for (let j = 0; j < side; j++) {
      for (const half of [corner(i + 1, j), corner(i, j + 1)]) {
        ;[...corner(i, j), ...half, ...corner(i + 1, j + 1)].forEach((value, k) =>
          stl.writeFloatLE(value, at + 12 + 4 * k),
        )
        at += 50
      }
    }
  }
  writeFileSync(join(folder, 'wave.stl'), stl)
  const random = new Random(1)
  const targets = Array.from({ length: points }, () => {
    const [x, y] = [random.uniform(330, 720), random.uniform(-370, 370)]
    return [x, y, heightAt(x, y) + 10, 180, 0, 0]
  })
  return cellOf(BUILT_IN, [{ name: 'Wave', mesh: 'wave.stl' }], targets, 4)
}
