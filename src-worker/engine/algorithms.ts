import type { Parameter } from '@shared/search/description'
import type { Algorithm } from '../search/algorithm'

const ENGINE = {
  family: 'Sequencing engine',
  problems: ['sequencing'],
  parameters: [],
  parallel: true,
} satisfies Partial<Algorithm>
const STRATEGY = { ...ENGINE, family: 'Local search strategies' }

const tenure = (value: number, help: string): Parameter => ({
  name: 'tenure',
  title: 'Tenure',
  type: 'int',
  default: value,
  min: 1,
  max: 10_000,
  help,
})

export const SEQUENCING_ALGORITHMS: Algorithm[] = [
  {
    ...ENGINE,
    id: 'automatic',
    title: 'Automatic',
    summary:
      'Reads the structure of the task and picks the searches that suit it. The best choice for most tasks.',
    load: async () => (await import('./automatic')).automatic,
  },
  {
    ...ENGINE,
    id: 'exact',
    title: 'Exact',
    summary: 'Works towards a proof of optimality, by dynamic programming and then branch and cut.',
    load: async () => (await import('./automatic')).exact,
  },
  {
    ...STRATEGY,
    id: 'greedy-descent',
    title: 'Greedy descent',
    summary: 'Takes improving moves from a nearest-neighbour start, and stops at the first local optimum.',
    parallel: false,
    load: async () => (await import('./strategies/greedy-descent')).greedyDescent,
  },
  {
    ...STRATEGY,
    id: 'guided-local-search',
    title: 'Guided local search',
    summary: 'Escapes local optima by penalising the costly legs that they keep using.',
    parameters: [
      {
        name: 'penaltyFactor',
        title: 'Penalty factor',
        type: 'float',
        default: 0.3,
        min: 0.001,
        max: 10,
        help: 'The weight of one penalty, as a share of a typical leg’s cost.',
      },
    ],
    load: async () => (await import('./strategies/guided-local-search')).guidedLocalSearch,
  },
  {
    ...STRATEGY,
    id: 'tabu-search',
    title: 'Tabu search',
    summary: 'Takes the best move even if it is worse, and for a while keeps the legs that it made.',
    parameters: [tenure(15, 'The most iterations for which a new leg is kept. Small tasks use fewer.')],
    load: async () => (await import('./strategies/tabu-search')).tabuSearch,
  },
  {
    ...STRATEGY,
    id: 'objective-tabu-search',
    title: 'Objective tabu search',
    summary: 'Takes the best move even if it is worse, and does not return to a cost that it had lately.',
    parameters: [tenure(200, 'How many of the latest costs are tabu.')],
    load: async () => (await import('./strategies/tabu-search')).objectiveTabuSearch,
  },
]
