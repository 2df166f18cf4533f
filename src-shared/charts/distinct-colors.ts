import { channelsOf, type Colors } from './palette'

/** Ottosson's Oklab: from linear RGB to cone responses, and from their cube roots to lightness and two hue axes. */
const TO_CONES = [
  [0.4122, 0.5363, 0.0514],
  [0.2119, 0.6807, 0.1074],
  [0.0883, 0.2817, 0.63],
]
const TO_LAB = [
  [0.2105, 0.7936, -0.0041],
  [1.978, -2.4286, 0.4506],
  [0.0259, 0.7828, -0.8087],
]
const LEVELS = ['00', '33', '66', '99', 'cc', 'ff']
/** Nearer to the background's lightness than this, a thin line is lost. */
const LEAST_CONTRAST = 0.3
const MOST_DISTINCT = 64

const times = (matrix: number[][], [a, b, c]: number[]): number[] =>
  matrix.map(([x, y, z]) => x * a + y * b + z * c)

const labOf = (color: string): number[] =>
  times(
    TO_LAB,
    times(
      TO_CONES,
      channelsOf(color).map((channel) => (channel / 255) ** 2.2),
    ).map(Math.cbrt),
  )

/** On a small mark, a difference in lightness shows less than one in hue. */
const apart = (a: number[], b: number[]): number => Math.hypot((a[0] - b[0]) / 2, a[1] - b[1], a[2] - b[2])

/** How unlike two colours look. About 0.02 can just be seen. */
export const colorDistance = (a: string, b: string): number => apart(labOf(a), labOf(b))

/** Colours for tools: the series without the colour of idle travel, and then each as far as can be from all before. */
export function distinctColors(colors: Colors, count: number): string[] {
  const chosen = colors.series.filter((color) => color !== colors.travel)
  const [background] = labOf(colors.surface)
  const candidates = LEVELS.flatMap((r) => LEVELS.flatMap((g) => LEVELS.map((b) => `#${r}${g}${b}`)))
    .map((color) => ({ color, lab: labOf(color) }))
    .filter(({ lab }) => Math.abs(lab[0] - background) > LEAST_CONTRAST)
  while (chosen.length < Math.min(count, MOST_DISTINCT)) {
    const taken = [...chosen, colors.travel, colors.selection, colors.text].map(labOf)
    const room = candidates.map(({ lab }) => Math.min(...taken.map((other) => apart(lab, other))))
    chosen.push(candidates[room.indexOf(Math.max(...room))].color)
  }
  return Array.from({ length: count }, (_, i) => chosen[i % chosen.length])
}
