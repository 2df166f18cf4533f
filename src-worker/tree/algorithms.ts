import type { Algorithm } from '../search/algorithm'
import { DESCRIPTIONS, type TreeAlgorithm } from './descriptions'

export const TREE_ALGORITHMS: Algorithm[] = Object.entries(DESCRIPTIONS).map(([id, description]) => ({
  id,
  family: 'Tree search',
  problems: ['sequencing', 'assignment', 'ordering'],
  ...description,
  load: async () => (await import('./built-in')).onBuiltInTree(id as TreeAlgorithm),
}))
