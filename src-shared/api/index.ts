import { cellCalls } from './cell'
import { compareCalls, type CompareEvents } from './compare'
import { experimentCalls, type ExperimentEvents } from './experiments'
import { importCalls } from './import'
import { placementCalls, type PlacementEvents } from './placement'
import { problemCalls, type ProblemEvents } from './problems'
import { programCalls } from './programs'
import { projectCalls, type ProjectEvents } from './project'
import { reportCalls } from './reports'
import { runCalls, type RunEvents } from './runs'
import { taskCalls, type TaskEvents } from './tasks'

/** Every call that the window can make, named `subject/verb`. */
export const calls = {
  ...projectCalls,
  ...taskCalls,
  ...cellCalls,
  ...placementCalls,
  ...runCalls,
  ...problemCalls,
  ...experimentCalls,
  ...compareCalls,
  ...reportCalls,
  ...importCalls,
  ...programCalls,
}
export type Calls = typeof calls

/** Every event that the main process sends, with its payload. */
export type Events = ProjectEvents &
  TaskEvents &
  RunEvents &
  ProblemEvents &
  ExperimentEvents &
  CompareEvents &
  PlacementEvents

export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void
