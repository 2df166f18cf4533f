import type { Outcome } from '@shared/search/job'
import type { Evaluation, Observer } from '../search/observer'
import type { Problem } from '../search/problem'
import type { SequencingProblem } from '../engine/problem'
import { LoggedRun } from './logged-run'
import type { LoggedProblem, Logger } from './logger'

/** The suite of every problem that is not a benchmark function. */
const OWN_SUITE = 'Seqwright'

function dimensionOf(problem: Omit<Problem, 'verify'>): number {
  if ('dimension' in problem) return Number(problem.dimension)
  return problem.kind === 'sequencing' ? (problem as SequencingProblem).hierarchy.length : 1
}

export function describeProblem(problem: Omit<Problem, 'verify'>): LoggedProblem {
  const { benchmark, maximize } = problem
  if (!benchmark) {
    return {
      suite: OWN_SUITE,
      id: 1,
      name: problem.kind,
      instance: 1,
      dimension: dimensionOf(problem),
      maximize,
    }
  }
  const { suite, name, instance, dimension, optimum } = benchmark
  const id = benchmark.function
  return {
    suite: suite.toUpperCase(),
    id,
    name,
    instance,
    dimension,
    maximize,
    optimum: optimum ?? undefined,
  }
}

/** Most evaluations are of no interest to most loggers, and passing those by is what keeps logging cheap. */
class LoggerObserver implements Observer {
  private run!: LoggedRun
  quietUntil = 0
  /** The latest evaluation, if it was passed by. It may turn out to be the last. */
  private unshown: Evaluation | null = null

  constructor(
    private readonly logger: Logger,
    private readonly naming: Partial<LoggedProblem>,
  ) {}

  begin(problem: Problem): void {
    this.run = new LoggedRun(this.logger, { ...describeProblem(problem), ...this.naming })
    this.quietUntil = 0
  }

  evaluation(evaluation: Evaluation): void {
    if (evaluation.improved || evaluation.evaluations >= this.quietUntil) this.show(evaluation)
    else this.unshown = evaluation
  }

  restart(): void {
    this.run.restart()
    this.quietUntil = 0
  }

  end({ evaluations }: Outcome): void {
    if (this.unshown) this.show(this.unshown)
    this.run.skipTo(evaluations)
    this.run.end()
  }

  private show(evaluation: Evaluation): void {
    this.run.tracked = evaluation.tracked
    this.run.evaluated(evaluation.position, evaluation.value, evaluation, evaluation.evaluations)
    this.quietUntil = this.run.quietUntil
    this.unshown = null
  }
}

/** Connects a logger to the runs of any algorithm, one at a time. `naming` overrides what it calls the problem. */
export const observe = (logger: Logger, naming: Partial<LoggedProblem> = {}): Observer =>
  new LoggerObserver(logger, naming)
