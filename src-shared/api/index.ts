import { compareCalls, type CompareEvents } from './compare'
import { exchangeCalls, type ExchangeEvents } from './import'
import { experimentCalls, type ExperimentEvents } from './experiments'
import { problemCalls, type ProblemEvents } from './problems'
import { projectCalls, type ProjectEvents } from './project'
import { reportCalls } from './reports'
import { runCalls, type RunEvents } from './runs'
import { taskCalls, type TaskEvents } from './tasks'

/** Every call that the window can make, named `subject/verb`. */
export const calls = {
  ...projectCalls,
  ...taskCalls,
  ...runCalls,
  ...problemCalls,
  ...experimentCalls,
  ...compareCalls,
  ...reportCalls,
  ...exchangeCalls,
}
export type Calls = typeof calls

/** Every event that the main process sends, with its payload. */
export type Events = ProjectEvents &
  TaskEvents &
  RunEvents &
  ProblemEvents &
  ExperimentEvents &
  CompareEvents &
  ExchangeEvents
