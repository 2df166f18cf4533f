import type { ProcessNode } from '@shared/task/hierarchy'
import { isClosedLoop, type Task } from '@shared/task/model'
import type { Sequence } from '@shared/task/sequence'
import { flatten, sharedFloats, sharedInts, shareInts, shareLists } from './arrays'
import { catalogueOf, mirrorsOf, type Catalogue } from './catalogue'
import type { CompiledTask, Plan } from './compiled-task'
import type { Places } from './places'
import { reduceCosts } from './reduce'
import { compileRules } from './rules'
import { LegCosts } from './leg-costs'

/** Beyond this, a matrix no longer fits the processor's cache, and distances are quicker to compute. */
const MATRIX_PLACES = 1200
const ASSIGNMENT_PROCESSES = 1000

export interface Compilation {
  compiled: CompiledTask
  /** The given sequence, or one that differs only by cheaper paths inside its processes. */
  plan: Plan
}

/** Compiles a task along with one of its valid sequences. Returns null as soon as `goOn` says no. */
export function compileTask(
  task: Task,
  hierarchy: ProcessNode[],
  sequence: Sequence,
  goOn: () => boolean,
): Compilation | null {
  const catalogue = goOn() && catalogueOf(task, hierarchy, sequence, goOn)
  if (!catalogue || !goOn() || !fillMatrix(task, catalogue.places, goOn)) return null
  const { places, numberOf, given } = catalogue
  const arrays = packOptions(catalogue)
  const options = flatten(catalogue.options)
  if (!goOn()) return null
  const compiled: CompiledTask = {
    ...arrays,
    size: catalogue.options.length,
    anchored: !isClosedLoop(task),
    complete: catalogue.complete,
    steps: shareLists(options.map((option) => option.steps)),
    closingSteps: shareInts(catalogue.closingSteps),
    places,
    rules: compileRules({
      firstOption: arrays.firstOption,
      ruled: options.map((option) => option.ruled),
      processEdges: task.processPrecedences
        .filter(({ before, after }) => numberOf.get(before) >= 0 && numberOf.get(after) >= 0)
        .map(({ before, after }) => ({ before: numberOf.get(before), after: numberOf.get(after) })),
      motionPrecedences: task.motionPrecedences,
    }),
    symmetric: new LegCosts(task, places).isSymmetric(),
    integral:
      places.matrix !== null && places.matrix.every(Number.isInteger) && arrays.inner.every(Number.isInteger),
    bound: -Infinity,
  }
  reduceIfDirected(compiled, goOn)
  return {
    compiled,
    plan: Int32Array.from(given, ({ process, index }) => arrays.firstOption[process] + index),
  }
}

type OptionArrays = Pick<CompiledTask, 'firstOption' | 'processOf' | 'entry' | 'exit' | 'inner' | 'mirror'>

function packOptions({ options }: Catalogue): OptionArrays {
  const firstOption = sharedInts(options.length + 1)
  options.forEach((own, process) => (firstOption[process + 1] = firstOption[process] + own.length))
  const count = firstOption[options.length]
  const [processOf, entry, exit, mirror] = Array.from({ length: 4 }, () => sharedInts(count))
  const inner = sharedFloats(count)
  options.forEach((own, process) => {
    const first = firstOption[process]
    mirrorsOf(own).forEach((back, i) => {
      processOf[first + i] = process
      entry[first + i] = own[i].entry
      exit[first + i] = own[i].exit
      inner[first + i] = own[i].cost
      mirror[first + i] = back < 0 ? -1 : first + back
    })
  })
  return { firstOption, processOf, entry, exit, inner, mirror }
}

function fillMatrix(task: Task, places: Places, goOn: () => boolean): boolean {
  const { count } = places
  if (count > MATRIX_PLACES && task.distanceFunction !== 'Matrix') return true
  const costs = new LegCosts(task, places)
  const matrix = sharedFloats(count * count)
  for (let a = 0; a < count; a++) {
    if (!goOn()) return false
    for (let b = 0; b < count; b++) matrix[a * count + b] = costs.between(a, b)
  }
  places.matrix = matrix
  return true
}

/** Reduced costs are asymmetric, so they are only for tasks on which reversing a stretch is of little use. */
function reduceIfDirected(compiled: CompiledTask, goOn: () => boolean): void {
  const { size, mirror, places } = compiled
  const reversible = mirror.subarray(compiled.anchored ? 1 : 0).filter((option) => option >= 0).length
  if (2 * reversible < mirror.length - 1) compiled.symmetric = false
  if (compiled.symmetric || places.matrix === null || size < 2 || size > ASSIGNMENT_PROCESSES) return
  compiled.bound = reduceCosts(compiled, places.matrix, goOn)
}
