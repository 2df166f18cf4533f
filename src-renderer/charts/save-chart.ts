import type { Chart, ChartTable } from '@shared/charts/chart'
import type { Colors } from '@shared/charts/palette'
import { chartTheme } from '@shared/charts/theme'
import { csvFile } from '@shared/formats/csv'
import { saveFile } from '../app/files'
import { init } from './echarts'

/** Draws the chart afresh, on an opaque background and in a font that every viewer has. */
export function savePicture(
  chart: Chart,
  format: 'svg' | 'png',
  colors: Colors,
  size: { width: number; height: number },
): Promise<boolean> {
  const name = `${chart.title}.${format}`
  const copy =
    format === 'svg'
      ? init(null, chartTheme(colors), { ...size, renderer: 'svg', ssr: true })
      : init(document.createElement('div'), chartTheme(colors), { ...size, devicePixelRatio: 2 })
  copy.setOption({ ...chart.option, backgroundColor: colors.surface })
  const file =
    format === 'svg'
      ? new File([copy.renderToSVGString()], name)
      : { name, base64: copy.getDataURL({ pixelRatio: 2 }).split(',')[1] }
  copy.dispose()
  return saveFile(file)
}

export const saveTable = (title: string, table: ChartTable): Promise<boolean> =>
  saveFile(new File([csvFile(table)], `${title}.csv`))
