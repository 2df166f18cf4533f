import { FITTED_SERIES, type Behaviour, type FittedCurve, type Point } from '@shared/compare/behaviour'
import type { Finite } from '@shared/compare/comparison'
import type { Diagnostic } from '@shared/input/diagnostic'
import { extent, mean } from '../statistics/quantiles'
import { fitBrokenLine, type BrokenLine } from './broken-line'
import { fragmentation, interactionNetwork, trajectoryNetwork, weightedDegree } from './networks'
import type { BehaviourRecords } from './records'

const complete = (points: Point[] = []): Point[] =>
  points.filter((point) => point.every(Number.isFinite)).sort(([a], [b]) => a - b)

function curveOf(series: FittedCurve['series'], points: Point[], fit: BrokenLine | null): FittedCurve {
  if (!fit) return { series, points, line: [] }
  const { knee, height, slopeBefore, slopeAfter } = fit
  const at = (time: number, slope: number): Point => [time, height + slope * (time - knee)]
  return {
    series,
    points,
    line: [at(points[0][0], slopeBefore), [knee, height], at(points.at(-1)![0], slopeAfter)],
  }
}

function scaledMean(values: number[], scale = 1): Finite {
  const result = mean(values) * scale
  return Number.isFinite(result) ? result : null
}

/** Computes the 13 indicators, and the curves and networks behind them, from whatever was recorded. */
export function describeBehaviour(records: BehaviourRecords, diagnostics: Diagnostic[] = []): Behaviour {
  const { iterations, solution, moves } = records
  const series = FITTED_SERIES.map((name) => complete(records[name]))
  const fits = series.map(fitBrokenLine)
  const [diversity, fitness, mobility] = fits
  const diversities = series[0].map(([, value]) => value)
  const infeasible = (records.infeasible ?? []).map(([, value]) => value).filter(Number.isFinite)
  const trajectories = moves?.length ? trajectoryNetwork(moves) : null
  const interactions =
    records.interactions?.length && iterations
      ? interactionNetwork(records.interactions, iterations, solution)
      : null
  const groups = interactions && fragmentation(interactions)
  return {
    indicators: {
      DRoC_A: diversity?.slopeBefore ?? null,
      ERT_Diversity: diversity?.knee ?? null,
      Critical_Diversity: diversity?.height ?? null,
      Critical_Fitness: fitness?.height ?? null,
      MRoC_B: mobility?.slopeAfter ?? null,
      Critical_Mobility: mobility?.height ?? null,
      ntotal_star: trajectories?.nodes.length ?? null,
      nshared_star: trajectories?.nodes.filter(({ visitors }) => visitors > 1).length ?? null,
      MID: groups?.components ?? null,
      MGC: groups?.giantShare ?? null,
      SNID: interactions && solution !== null ? weightedDegree(interactions, solution) : null,
      EXPLORE_percent: scaledMean(diversities, 100 / extent(diversities)[1]),
      INFEASIBLE_percent: scaledMean(infeasible),
    },
    curves: FITTED_SERIES.map((name, i) => curveOf(name, series[i], fits[i])).filter(
      ({ points }) => points.length > 0,
    ),
    trajectories,
    interactions,
    diagnostics,
  }
}
