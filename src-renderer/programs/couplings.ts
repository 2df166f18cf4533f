import { optionsOf } from '../ui/fields/draft'

export const COUPLING_OPTIONS = optionsOf({
  none: 'Joint 3',
  add: 'Joint 3 plus joint 2',
  subtract: 'Joint 3 minus joint 2',
})
