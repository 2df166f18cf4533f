/** The numbers of a frame, in its order. */
export const COORDINATES = ['x', 'y', 'z', 'rx', 'ry', 'rz'] as const
export type Coordinate = (typeof COORDINATES)[number]

export const coordinateUnit = (name: Coordinate): string => (name.startsWith('r') ? '°' : 'mm')

export const MOVABLE = ['work', 'base'] as const
export type Movable = (typeof MOVABLE)[number]

export const MOVABLE_TITLES: Record<Movable, string> = { work: 'Work frame', base: "Robot's base" }

/** How many placements a search tries. */
export const PLACEMENT_BUDGET = { least: 10, usual: 100, most: 2000 } as const
