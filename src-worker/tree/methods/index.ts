import { InputError } from '@shared/input/diagnostic'
import type { Parameters } from '@shared/search/description'
import type { TreeAlgorithm } from '../descriptions'
import type { Explorer } from '../explorer'
import type { Node } from '../node'
import { DEFAULT_BEAM_WIDTH, type LookaheadName } from '../parameters'
import { beam, beamFrom, type BeamSettings } from './beam'
import { breadthFirst } from './breadth-first'
import { depthFirst, depthFirstFrom } from './depth-first'
import { discrepancyFrom } from './discrepancy'
import type { Lookahead } from './lookahead'
import { monotonicBeamFrom } from './monotonic-beam'
import { MonteCarlo } from './monte-carlo'
import { pilot } from './pilot'
import { rake, rakeFrom } from './rake'

/** A number that means no limit when it is left out. */
export const limitOf = (parameters: Parameters, name: string): number => Number(parameters[name] ?? Infinity)

export const greedyDive: Lookahead = (explorer, start) =>
  depthFirstFrom(explorer, start, { filterWidth: 1, backtrackLimit: 0 })

function beamOf(parameters: Parameters, widthKey: string, filterKey: string): BeamSettings {
  const filterWidth = limitOf(parameters, filterKey)
  const beamWidth = Number(parameters[widthKey] ?? (filterWidth === 1 ? 1 : DEFAULT_BEAM_WIDTH))
  if (filterWidth > 1 || beamWidth === 1) return { beamWidth, filterWidth }
  throw new InputError(`A beam of ${beamWidth} can never fill with a ${filterKey} of 1.`, {
    hint: `Raise ${filterKey}, or set ${widthKey} to 1.`,
    at: { key: filterKey },
  })
}

function lookaheadOf(parameters: Parameters): Lookahead {
  const bind =
    <S>(method: (explorer: Explorer, start: Node, settings: S) => void, settings: S): Lookahead =>
    (explorer, start) =>
      method(explorer, start, settings)
  const { lookaheadWidth, lookaheadFilterWidth, lookaheadBacktrackLimit, lookaheadDiscrepancies } =
    parameters as Record<string, number>
  switch (parameters.lookahead as LookaheadName) {
    case 'depth-first':
      return bind(depthFirstFrom, {
        filterWidth: lookaheadFilterWidth ?? 1,
        backtrackLimit: lookaheadBacktrackLimit,
      })
    case 'beam':
      return bind(beamFrom, beamOf(parameters, 'lookaheadWidth', 'lookaheadFilterWidth'))
    case 'monotonic-beam':
      return bind(monotonicBeamFrom, beamOf(parameters, 'lookaheadWidth', 'lookaheadFilterWidth'))
    case 'rake':
      return bind(rakeFrom, {
        rakeWidth: lookaheadWidth,
        filterWidth: lookaheadFilterWidth ?? Infinity,
        lookahead: greedyDive,
      })
    case 'limited-discrepancy':
      return bind(discrepancyFrom, { discrepancies: lookaheadDiscrepancies, anytime: true })
  }
}

/** The search that an algorithm and its resolved parameters stand for. Refuses parameters that conflict. */
export function methodOf(id: TreeAlgorithm, parameters: Parameters): (explorer: Explorer) => void {
  const limit = (name: string): number => limitOf(parameters, name)
  const filterWidth = limit('filterWidth')
  switch (id) {
    case 'depth-first-search':
      return (explorer) => depthFirst(explorer, { filterWidth, backtrackLimit: limit('backtrackLimit') })
    case 'breadth-first-search':
      return (explorer) => breadthFirst(explorer, { filterWidth, levelWidth: limit('levelWidth') })
    case 'limited-discrepancy-search': {
      const settings = { discrepancies: limit('discrepancies'), anytime: parameters.anytime === true }
      return (explorer) => discrepancyFrom(explorer, explorer.root, settings, () => explorer.search.iterate())
    }
    case 'beam-search': {
      const settings = beamOf(parameters, 'beamWidth', 'filterWidth')
      return (explorer) => beam(explorer, settings)
    }
    case 'monotonic-beam-search': {
      const settings = beamOf(parameters, 'beamWidth', 'filterWidth')
      return (explorer) =>
        monotonicBeamFrom(explorer, explorer.root, settings, () => explorer.search.iterate())
    }
    case 'rake-search': {
      const settings = { rakeWidth: limit('rakeWidth'), filterWidth, lookahead: lookaheadOf(parameters) }
      return (explorer) => rake(explorer, settings, limit('iterations'))
    }
    case 'pilot-method': {
      const lookahead = lookaheadOf(parameters)
      return (explorer) => pilot(explorer, filterWidth, lookahead)
    }
    case 'monte-carlo-tree-search': {
      const settings = {
        confidence: limit('confidence'),
        adaptiveConfidence: parameters.adaptiveConfidence === true,
      }
      return (explorer) => new MonteCarlo(explorer, settings).run()
    }
  }
}
