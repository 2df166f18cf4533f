import type { RunSummary } from '@shared/api/runs'
import { isActive } from '@shared/runs/status'
import type { Progress } from '@shared/search/job'

/** A run as it stands after a progress report. One that comes after the run's end changes nothing. */
export function advance<Run extends RunSummary>(run: Run, progress: Progress): Run {
  if (!isActive(run)) return run
  const { elapsed, evaluations, iterations, bound, best } = progress
  return { ...run, status: 'running', elapsed, evaluations, iterations, bound, best: best?.value ?? run.best }
}
