import { bestOf, mapOf, openRanges, scoreOf } from '@shared/cell/placement'
import type { Placement, PlacementRequest, Trial } from '@shared/cell/placement'
import { COORDINATES } from '@shared/cell/placement-terms'
import { optimise, type SlowFunction } from './optimise'

/** Tenths of a millimetre or degree: nobody sets up a part more finely. */
const rounded = (value: number): number => Math.round(10 * value) / 10 + 0

/** Tries the present placement, the tiles of the map, and what the optimisers ask for. Returns them all. */
export async function searchPlacements(
  present: number[],
  request: PlacementRequest,
  appraise: (frame: number[]) => Promise<Placement>,
  onTrial: (trial: Trial) => void = () => {},
): Promise<Trial[]> {
  const { seed, budget } = request
  const open = openRanges(request)
  const { axes, steps } = mapOf(request)
  const trials: Trial[] = []
  const known = new Map<string, Placement>()

  async function attempt(frame: number[], origin: Trial['origin']): Promise<void> {
    const placement = known.get(frame.join()) ?? (await appraise(frame))
    known.set(frame.join(), placement)
    trials.push({ ...placement, origin })
    onTrial(trials.at(-1)!)
  }

  const confined = (value: number, index: number): number => {
    const [low, high] = request.ranges[COORDINATES[index]] ?? [value, value]
    return Math.min(high, Math.max(low, value))
  }
  /** A position has a value for each open range. */
  const positionOf = (frame: number[]): number[] => open.map(({ index }) => confined(frame[index], index))
  function frameAt(position: number[]): number[] {
    const frame = [...present]
    open.forEach(({ index }, i) => (frame[index] = rounded(position[i])))
    return frame.map(confined)
  }
  /** The present placement may lie outside the ranges, and then says nothing of where to look in them. */
  const lead = (): number[] => {
    const inRange = trials.filter(({ frame }) => frame.every((value, i) => value === confined(value, i)))
    return positionOf(bestOf(inRange)?.frame ?? present)
  }

  const slow: SlowFunction = {
    lower: open.map(({ low }) => low),
    upper: open.map(({ high }) => high),
    known(position) {
      const placement = known.get(frameAt(position).join())
      return placement && scoreOf(placement)
    },
    workOut: (position) => attempt(frameAt(position), 'optimiser'),
  }
  const scatter = (count: number): Promise<void> =>
    optimise(slow, { algorithm: 'random-search', parameters: {}, seed, budget: count })
  // Until something is reached, there is no slope to follow.
  const refine = (count: number, sigma: number): Promise<void> =>
    bestOf(trials)
      ? optimise(slow, { algorithm: 'cma-es', parameters: { sigma }, seed, start: lead(), budget: count })
      : scatter(count)

  /** Outwards from the lead, so that a search that is stopped has the part of the map that matters. */
  async function survey(): Promise<void> {
    const through = lead()
    const tiles = Array.from({ length: steps ** axes.length }, (_, tile) => {
      const shares = [tile % steps, Math.floor(tile / steps)].map((step) => step / (steps - 1))
      const position = open.map(({ low, high }, i) => (i < 2 ? low + shares[i] * (high - low) : through[i]))
      const away = Math.hypot(...axes.map(({ low, high }, i) => (position[i] - through[i]) / (high - low)))
      return { position, away }
    })
    for (const { position } of tiles.sort((a, b) => a.away - b.away)) await attempt(frameAt(position), 'map')
  }

  await attempt(present, 'present')
  const spare = budget - 1 - steps ** axes.length
  if (open.length <= 2) {
    await survey()
    await refine(spare, 0.5 / steps)
  } else {
    // A map shows two ranges only, so it comes last, and goes through the best values of the others.
    const scattered = Math.ceil(spare / 3)
    await scatter(scattered)
    await refine(spare - scattered, 0.12)
    await survey()
  }
  return trials
}
