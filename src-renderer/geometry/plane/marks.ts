import type { Colors } from '@shared/charts/palette'
import type { Mark } from '@shared/formats/import-log'
import { toScreen, type Viewport } from './viewport'

/** In pixels. What is smaller than a ring gets one, so that it shows at any zoom. */
const RING = 9

export const markColor = (kind: Mark['kind'], colors: Colors): string =>
  ({ gap: colors.error, doubled: colors.warning, sliver: colors.warning, skipped: colors.muted })[kind]

export function drawMarks(
  context: CanvasRenderingContext2D,
  view: Viewport,
  marks: Mark[],
  colors: Colors,
): void {
  context.save()
  for (const { kind, points } of marks) {
    const pixels = points.map(([x, y]) => toScreen(view, { x, y }))
    const isSmall = pixels.every(({ x, y }) => Math.hypot(x - pixels[0].x, y - pixels[0].y) < RING)
    const isWide = kind === 'doubled' && !isSmall
    context.strokeStyle = markColor(kind, colors)
    context.lineWidth = isWide ? 7 : kind === 'skipped' ? 1.5 : 2.5
    context.globalAlpha = isWide ? 0.5 : 1
    context.setLineDash(kind === 'skipped' ? [4, 3] : [])
    context.beginPath()
    if (isSmall) context.arc(pixels[0].x, pixels[0].y, RING, 0, 2 * Math.PI)
    else for (const { x, y } of pixels) context.lineTo(x, y)
    context.stroke()
  }
  context.restore()
}
