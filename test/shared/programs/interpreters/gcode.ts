import { poseOf } from '@shared/robot/orientation'
import { IDENTITY } from '@shared/robot/pose'
import { interpreter, N, TEXT, type Run } from './steps'

const r = String.raw

/** The common dialect. A spindle, a beam or a torch is the signal "on". */
export function runGcode(text: string): Run {
  const steps: Run['steps'] = []
  let [feed, here] = [NaN, [NaN, NaN, NaN]]
  const move = (code: string, ...words: string[]) => {
    const [x, y, z, i, j, given] = words.map(Number)
    feed = given / 60 || feed
    let via
    if (+code >= 2) {
      const [cx, cy, radius, way] = [here[0] + i, here[1] + j, Math.hypot(i, j), code === '3' ? 1 : -1]
      if (Math.abs(Math.hypot(x - cx, y - cy) - radius) > 1e-3)
        throw new Error('The ends of an arc differ in radius.')
      const [from, to] = [Math.atan2(-j, -i), Math.atan2(y - cy, x - cx)]
      const middle = from + (way * ((way * (to - from) + 4 * Math.PI) % (2 * Math.PI))) / 2
      via = poseOf([cx + radius * Math.cos(middle), cy + radius * Math.sin(middle), z])
    }
    here = [x, y, z]
    steps.push({
      kind: 'move',
      to: poseOf(here),
      via,
      tool: IDENTITY,
      speed: code === '0' ? Infinity : feed,
      blend: 0,
    })
  }
  interpreter([
    [r`(\((?!MSG)${TEXT}\)|G21 G90 G17 G94|G40 G80|G0 Z${N}|G43 H\d+|M30)`],
    [`F(${N})`, (value) => (feed = +value / 60)],
    [r`S\d+ M3`, () => steps.push({ kind: 'signal', text: 'on' })],
    ['M5', () => steps.push({ kind: 'signal', text: 'off' })],
    [`G4 P(${N})`, (seconds) => steps.push({ kind: 'wait', seconds: +seconds })],
    [r`T(\d+) M6`, (number) => steps.push({ kind: 'stop', text: `Fit tool ${number}` })],
    [`G([0-3]) X(${N}) Y(${N}) Z(${N})(?: I(${N}) J(${N}))?(?: F(${N}))?`, move],
  ])(text.split('\n'))
  return { steps, override: 1, loads: [] }
}
