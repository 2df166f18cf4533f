import type { Cell } from '@shared/cell/model'
import { plural } from '@shared/display'

export const summaryOfCell = ({ operations, obstacles = [] }: Cell): string =>
  `${plural(operations.length, 'operation')} · ${plural(obstacles.length, 'obstacle')}`
