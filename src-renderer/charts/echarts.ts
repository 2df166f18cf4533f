import {
  BarChart,
  BoxplotChart,
  CustomChart,
  HeatmapChart,
  LineChart,
  ParallelChart,
  RadarChart,
  ScatterChart,
} from 'echarts/charts'
import {
  DataZoomComponent,
  GraphicComponent,
  GridComponent,
  LegendComponent,
  MarkAreaComponent,
  MarkLineComponent,
  MarkPointComponent,
  TitleComponent,
  TooltipComponent,
  VisualMapComponent,
} from 'echarts/components'
import { init, registerPostUpdate, use } from 'echarts/core'
import { CanvasRenderer, SVGRenderer } from 'echarts/renderers'

use([BarChart, BoxplotChart, CustomChart, HeatmapChart, LineChart, ParallelChart, RadarChart, ScatterChart])
use([DataZoomComponent, GraphicComponent, GridComponent, LegendComponent, TitleComponent, TooltipComponent])
use([
  MarkAreaComponent,
  MarkLineComponent,
  MarkPointComponent,
  VisualMapComponent,
  CanvasRenderer,
  SVGRenderer,
])

// ECharts 6.1 paints every heat map over several frames, whatever `progressive` says. A saved picture could then
// lack tiles, and a chart that is closed meanwhile throws.
registerPostUpdate((model, api) =>
  model.eachSeriesByType('heatmap', (series) =>
    api.getViewOfSeriesModel(series).group.traverse((tile) => void Object.assign(tile, { incremental: 0 })),
  ),
)

export { init }
