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

export const channelsOf = (color: string): number[] =>
  [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16))

/** A share of the way from one #rrggbb colour to another. */
export function mix(from: string, to: string, share: number): string {
  const end = channelsOf(to)
  return `rgb(${channelsOf(from).map((channel, i) => Math.round(channel * (1 - share) + end[i] * share))})`
}
