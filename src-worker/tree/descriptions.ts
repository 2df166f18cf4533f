import type { AlgorithmDescription } from '@shared/search/description'
import { BEAM, BREADTH_FIRST, DEPTH_FIRST, DISCREPANCY, MONTE_CARLO, PILOT, RAKE } from './parameters'

export const DESCRIPTIONS = {
  'depth-first-search': {
    title: 'Depth-first branch and bound',
    summary:
      'Follows the best branch first and discards what cannot beat the best so far. Proves the optimum of small problems.',
    parameters: DEPTH_FIRST,
    parallel: true,
  },
  'breadth-first-search': {
    title: 'Breadth-first search',
    summary: 'Expands the tree a whole level at a time. Proves the optimum if the levels stay small.',
    parameters: BREADTH_FIRST,
    parallel: true,
  },
  'limited-discrepancy-search': {
    title: 'Limited discrepancy search',
    summary: 'Tries every path that departs from the greedy choice only a few times.',
    parameters: DISCREPANCY,
    parallel: false,
  },
  'beam-search': {
    title: 'Beam search',
    summary: 'Expands a level at a time, and keeps only the most promising states.',
    parameters: BEAM,
    parallel: true,
  },
  'monotonic-beam-search': {
    title: 'Monotonic beam search',
    summary: 'A beam search in which a wider beam never gives a worse result.',
    parameters: BEAM,
    parallel: false,
  },
  'rake-search': {
    title: 'Rake search',
    summary:
      'Spreads out breadth first, looks ahead from each state reached, and rakes again below the best.',
    parameters: RAKE,
    parallel: true,
  },
  'pilot-method': {
    title: 'Pilot method',
    summary: 'Makes one choice at a time, after trying out where each would lead.',
    parameters: PILOT,
    parallel: true,
  },
  'monte-carlo-tree-search': {
    title: 'Monte Carlo tree search',
    summary: 'Grows the tree towards the states from which random completions do well.',
    parameters: MONTE_CARLO,
    parallel: false,
    tracked: ['Confidence'],
  },
} satisfies Record<string, Omit<AlgorithmDescription, 'id' | 'family' | 'problems'>>

export type TreeAlgorithm = keyof typeof DESCRIPTIONS

export const isTreeAlgorithm = (id: string): id is TreeAlgorithm => Object.hasOwn(DESCRIPTIONS, id)
