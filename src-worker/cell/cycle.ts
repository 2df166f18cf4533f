import { ACTIVITIES, type Cycle, type Skipped } from '@shared/cell/cycle'
import { routeOf, type Stranding, type Visit } from '@shared/cell/route'
import { quote } from '@shared/input/diagnostic'
import { compose } from '@shared/robot/pose'
import type { Solution } from '@shared/search/job'
import { closestApproach } from './closest'
import { judge } from './configurations'
import { reversed, type Course } from './course/course'
import { Hindrance } from './course/hindrance'
import { stagesOf, type Stage } from './course/stage'
import { offset, turnBetween } from '@shared/robot/thin'
import { precedencesAmong } from './derived-task'
import { reachOf } from './reach'
import { refuse } from './refusal'
import { timeOf } from './segments'
import { explainStranding } from './stranding'
import { TrajectoryBuilder } from './trajectory-builder'
import type { Workplace } from './workplace'

/** Millimetres and degrees by which a visit's joints may miss their pose. */
const MISS = 0.01

/** Follows a visit afresh from its joints, forwards, and throws unless all of it is as the cell asks. */
export function retrace(workplace: Workplace, visit: Visit): { stage: Stage; course: Course } {
  const { cell, scene, kinematics } = workplace
  const name = quote(cell.operations[visit.operation].name)
  const stage: Stage | undefined = stagesOf(workplace, visit.operation)[visit.stage]
  if (
    !stage?.entries.includes(visit.entry) ||
    visit.spin >= stage.spins ||
    (visit.reversed && !stage.reversible)
  )
    throw refuse(`${name} is done in a way that the cell does not allow.`)
  const poses = stage.posesOf(visit.entry, visit.spin)
  const tool = compose(kinematics.forward(visit.joints), scene.tools[stage.recipe.tool].tcp)
  const [distance, turn] = [Math.hypot(...offset(tool, poses[0])), turnBetween(tool, poses[0])]
  if (distance > MISS || turn > MISS)
    throw refuse(`The tool misses ${name} by ${distance.toFixed(2)} mm and ${turn.toFixed(2)}°.`)
  if (stage.joints?.some((value, joint) => Math.abs(value - visit.joints[joint]) > MISS))
    throw refuse(`${name} is done with other joints than it names.`)
  const judged = judge(workplace, stage, poses, visit.joints, true)
  if (judged instanceof Hindrance) throw refuse(`${name} cannot be done so: ${judged.explain().reason}.`)
  return { stage, course: judged.course }
}

/** The operations in order. Throws unless each is done whole and once, and the precedences hold. */
function orderOf(workplace: Workplace, visits: Visit[]): number[] {
  const { operations } = workplace.cell
  const order = visits.filter(({ stage }) => stage === 0).map(({ operation }) => operation)
  const places = new Map(order.map((operation, place) => [operation, place]))
  const twice = order.find((operation, place) => places.get(operation) !== place)
  if (twice !== undefined) throw refuse(`${quote(operations[twice].name)} is done twice.`)
  const due = order.flatMap((operation) =>
    (operations[operation].pick ? [0, 1] : [0]).map((stage) => ({ operation, stage })),
  )
  if (
    due.length !== visits.length ||
    due.some(({ operation, stage }, i) => visits[i].operation !== operation || visits[i].stage !== stage)
  )
    throw refuse('A pick is not followed by its place.')
  for (const { before, after } of precedencesAmong(workplace, (operation) => places.has(operation))) {
    if (places.get(before)! > places.get(after)!)
      throw refuse(`${quote(operations[before].name)} must come before ${quote(operations[after].name)}.`)
  }
  return order
}

function skippedOf(workplace: Workplace, done: Set<number>, strandings: Stranding[]): Skipped[] {
  const stranded = new Map(strandings.map((stranding) => [stranding.operation, stranding]))
  return workplace.cell.operations.flatMap(({ name }, operation) => {
    if (done.has(operation)) return []
    const { reason } = reachOf(workplace, operation, 1)
    if (reason !== null) return { name, reason }
    const skipped = stranded.has(operation) && explainStranding(workplace, stranded.get(operation)!)
    if (!skipped) throw refuse(`${quote(name)} can be done, but is left out.`)
    return skipped
  })
}

/**
 * Spells a solution out as a trajectory, and checks all of it against the cell, with no help from the task that it
 * was found on. Throws InputError if it is not a solution of this cell.
 */
export function cycleOf(workplace: Workplace, solution: Solution): Cycle {
  const { cell, scene } = workplace
  const { visits, detours, strandings } = routeOf(solution, scene.home.length)
  const operations = orderOf(workplace, visits)
  const builder = new TrajectoryBuilder(workplace, detours)
  for (const visit of visits) {
    const { stage, course } = retrace(workplace, visit)
    builder.visit(stage, visit.reversed ? reversed(course) : course)
  }
  if (cell.cyclic ?? true) builder.returnHome()
  const { segments } = builder
  const trajectory = { speeds: scene.speeds, accelerations: scene.accelerations, segments }
  const spent = ACTIVITIES.map((activity) => [
    activity,
    timeOf(segments.filter((segment) => segment.activity === activity)),
  ])
  return {
    time: timeOf(segments),
    split: Object.fromEntries(spent),
    operations,
    skipped: skippedOf(workplace, new Set(operations), strandings),
    trajectory,
    detours: builder.detours,
    closest: closestApproach(workplace, trajectory),
  }
}
