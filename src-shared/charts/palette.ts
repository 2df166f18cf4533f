/** The colours of the window and of every chart. */
export interface Colors {
  /** Behind the panels. */
  background: string
  surface: string
  /** Table headers, hovered rows. */
  raised: string
  border: string
  text: string
  muted: string
  accent: string
  selection: string
  success: string
  warning: string
  error: string
  work: string
  travel: string
  idlePenalty: string
  changeover: string
  /** For telling series apart. The hues follow Okabe and Ito, and stay distinct in colour blindness. */
  series: string[]
}

export const LIGHT: Colors = {
  background: '#f4f4f1',
  surface: '#ffffff',
  raised: '#f0f1ee',
  border: '#dddfda',
  text: '#1b2529',
  muted: '#5c686d',
  accent: '#0b6b7a',
  selection: '#c2188b',
  success: '#1c7548',
  warning: '#946000',
  error: '#b9352b',
  work: '#0072b2',
  travel: '#e08a00',
  idlePenalty: '#8a959a',
  changeover: '#b8609a',
  series: ['#0072b2', '#e08a00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#4d565b', '#b5a600'],
}

export const DARK: Colors = {
  background: '#111719',
  surface: '#192124',
  raised: '#222c30',
  border: '#303c41',
  text: '#e3e9ea',
  muted: '#97a5aa',
  accent: '#5cc4d2',
  selection: '#ff7ad0',
  success: '#63c796',
  warning: '#e8b450',
  error: '#f28b80',
  work: '#56b4e9',
  travel: '#e69f00',
  idlePenalty: '#7d8b90',
  changeover: '#d890b8',
  series: ['#56b4e9', '#e69f00', '#2dbf94', '#d890b8', '#ef7b30', '#7d8cf0', '#c3cccf', '#f0e442'],
}

export const seriesColor = (colors: Colors, index: number): string =>
  colors.series[index % colors.series.length]

const channelsOf = (color: string): number[] => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16))

/** A share of the way from one #rrggbb colour to another. */
export function mix(from: string, to: string, share: number): string {
  const end = channelsOf(to)
  return `rgb(${channelsOf(from).map((channel, i) => Math.round(channel * (1 - share) + end[i] * share))})`
}

/** How unlike two colours look, with the channels weighted as the eye does. */
export function colorDistance(a: string, b: string): number {
  const [first, second] = [channelsOf(a), channelsOf(b)]
  return Math.sqrt([3, 4, 2].reduce((sum, weight, i) => sum + weight * (first[i] - second[i]) ** 2, 0))
}

const brightnessOf = (color: string): number =>
  channelsOf(color).reduce((sum, channel, i) => sum + [0.21, 0.72, 0.07][i] * channel, 0)

const LEVELS = ['18', '48', '78', 'a8', 'd8', 'ff']
/** Nearer to the background's brightness than this, a thin line is lost. */
const LEAST_CONTRAST = 95
const MOST_DISTINCT = 64

/** Colours for tools: the series without the colour of idle travel, and then each as far as can be from all before. */
export function distinctColors(colors: Colors, count: number): string[] {
  const chosen = colors.series.filter((color) => color !== colors.travel)
  const candidates = LEVELS.flatMap((r) => LEVELS.flatMap((g) => LEVELS.map((b) => `#${r}${g}${b}`))).filter(
    (color) => Math.abs(brightnessOf(color) - brightnessOf(colors.surface)) > LEAST_CONTRAST,
  )
  while (chosen.length < Math.min(count, MOST_DISTINCT)) {
    const taken = [...chosen, colors.travel, colors.selection, colors.text]
    const room = candidates.map((color) => Math.min(...taken.map((other) => colorDistance(color, other))))
    chosen.push(candidates[room.indexOf(Math.max(...room))])
  }
  return Array.from({ length: count }, (_, i) => chosen[i % chosen.length])
}
