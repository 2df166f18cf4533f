import { plural } from '../display'
import { detourTimeOf, type ClosestApproach, type Cycle, type TimedDetour } from './cycle'

export const VERIFY_ADVICE =
  'It is certified against the cell as it is drawn. Verify it on the real one, slowly at first.'

export const describeDetours = (cycle: Cycle): string =>
  cycle.detours.length === 0
    ? 'None: every joint move goes straight'
    : `${cycle.detours.length}, adding ${detourTimeOf(cycle).toFixed(2)} s to straight moves`

export const describeDetour = ({ from, to, vias, extra }: TimedDetour): string =>
  `From ${from} to ${to}: ${plural(vias, 'via point')}, adding ${extra.toFixed(2)} s`

export const describeClosest = ({ distance, body, obstacle, time }: ClosestApproach): string =>
  `${distance.toFixed(1)} mm, between ${body} and ${obstacle}, at ${time.toFixed(2)} s`
