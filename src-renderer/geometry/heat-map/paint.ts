import { shortNumber } from '../axes'
import { selectedRows, type Picture } from '../picture'
import { progressOf, toolPlace } from '../route'
import type { Segments } from '../shapes'
import type { Size } from '../use-canvas'

/** A larger matrix is sampled: there are no more pixels to show it on. */
const MOST_TILES = 600
const LEAST_ALPHA = 0.05
/** The pixels that a number needs. */
const LEGIBLE_TILE = 26

/** Where the square of tiles lies on the canvas. */
export interface Frame {
  left: number
  top: number
  tile: number
  count: number
}

export function frameOf({ width, height }: Size, count: number, compact: boolean): Frame {
  const margin = compact ? 8 : 36
  const side = Math.max(1, Math.min(width - 2 * margin, height - 2 * margin, 64 * count))
  return { left: (width - side) / 2, top: (height - side) / 2, tile: side / count, count }
}

export interface Heat {
  image: HTMLCanvasElement
  least: number
  /** Costs from here on have the full colour. A few huge ones, for forbidden moves, are left beyond it. */
  greatest: number
}

export function heatOf(matrix: number[][], color: string): Heat {
  const side = Math.max(1, Math.min(matrix.length, MOST_TILES))
  const source = (i: number): number => Math.floor((i * matrix.length) / side)
  const costs = new Float64Array(side * side).map(
    (_, i) => matrix[source(Math.floor(i / side))]?.[source(i % side)] ?? 0,
  )
  const stride = costs.length > 10_000 ? 37 : 1
  const sorted = costs.filter((_, i) => i % stride === 0).sort()
  const fence = 20 * sorted[sorted.length >> 1]
  const least = sorted[0]
  const greatest = sorted.findLast((cost) => cost <= fence && cost > least) ?? sorted[sorted.length - 1]
  const level = (cost: number): number => Math.min(1, Math.max(0, (cost - least) / (greatest - least || 1)))

  const image = Object.assign(document.createElement('canvas'), { width: side, height: side })
  const context = image.getContext('2d', { willReadFrequently: true })!
  context.fillStyle = color
  context.fillRect(0, 0, side, side)
  const pixels = context.getImageData(0, 0, side, side)
  costs.forEach((cost, i) => (pixels.data[4 * i + 3] = 255 * (LEAST_ALPHA + 0.75 * level(cost))))
  context.putImageData(pixels, 0, 0)
  return { image, least, greatest }
}

function drawText(context: CanvasRenderingContext2D, picture: Picture, frame: Frame, heat: Heat): void {
  const { configs, costMatrix } = picture.shapes.task
  const { left, top, tile, count } = frame
  context.textBaseline = 'middle'
  context.fillStyle = picture.colors.muted
  for (let i = 0; i < count; i += Math.ceil(LEGIBLE_TILE / tile)) {
    context.textAlign = 'right'
    context.fillText(String(configs[i].id), left - 8, top + (i + 0.5) * tile)
    context.textAlign = 'center'
    context.fillText(String(configs[i].id), left + (i + 0.5) * tile, top - 12)
  }
  context.textAlign = 'center'
  const range = `${shortNumber(heat.least, 4)} (faint) to ${shortNumber(heat.greatest, 4)} (strong)`
  context.fillText(`Cost from row to column: ${range}`, left + (count * tile) / 2, top + count * tile + 16)
  if (tile < LEGIBLE_TILE) return
  context.fillStyle = picture.colors.text
  costMatrix.slice(0, count).forEach((costs, from) =>
    costs.slice(0, count).forEach((cost, to) => {
      context.fillText(shortNumber(cost, 4), left + (to + 0.5) * tile, top + (from + 0.5) * tile, tile - 4)
    }),
  )
}

export function drawHeatMap(
  context: CanvasRenderingContext2D,
  picture: Picture,
  frame: Frame,
  heat: Heat,
  compact: boolean,
): void {
  const { shapes, route, playback, selection, colors } = picture
  const { left, top, tile, count } = frame
  const side = count * tile
  context.imageSmoothingEnabled = false
  context.drawImage(heat.image, left, top, side, side)

  // Beside the tiles, whose own colour must keep its meaning.
  context.fillStyle = colors.selection
  for (const row of selectedRows(shapes, selection)) {
    for (const edge of [-4, side + 1]) {
      context.fillRect(left + edge, top + row * tile, 3, Math.max(2, tile))
      context.fillRect(left + row * tile, top + edge, Math.max(2, tile), 3)
    }
  }
  if (!compact) drawText(context, picture, frame, heat)
  if (!route) return

  const size = Math.max(2, tile - 3)
  const outline = (from: number, to: number): void =>
    context.strokeRect(left + (to + 0.5) * tile - size / 2, top + (from + 0.5) * tile - size / 2, size, size)
  const mark = (segments: Segments, color: string, done: number): void => {
    context.strokeStyle = color
    segments.from.forEach((from, i) => {
      context.globalAlpha = i < done ? 1 : 0.3
      outline(from, segments.to[i])
    })
    context.globalAlpha = 1
  }
  const done = progressOf(route, playback)
  context.lineWidth = 2
  mark(route.travel, colors.travel, done.travel)
  mark(route.work, colors.work, done.work)
  const place = playback !== null && toolPlace(shapes, route, playback)
  context.strokeStyle = colors.text
  context.lineWidth = 3
  if (place) outline(place.from, place.to)
}
