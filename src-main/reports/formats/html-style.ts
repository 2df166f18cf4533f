import { LIGHT } from '@shared/charts/palette'

const { text, muted, accent, border, raised, surface, warning } = LIGHT

export const STYLE = `
html { background: ${surface}; color: ${text}; font: 14px/1.5 system-ui, 'Segoe UI', Arial, sans-serif }
body { max-width: 780px; margin: 0 auto; padding: 36px 32px 48px; overflow-wrap: break-word }
header { padding-bottom: 12px; border-bottom: 2px solid ${accent} }
header p { margin: 0 }
h1 { margin: 0 0 4px; font-size: 26px; line-height: 1.2 }
h2 { margin: 28px 0 8px; color: ${accent}; font-size: 17px }
h3 { margin: 22px 0 6px; font-size: 15px }
h2, h3, figcaption { break-after: avoid }
p { margin: 8px 0; white-space: pre-line }
.lead { font-size: 17px; font-weight: 600; line-height: 1.35 }
.muted { color: ${muted}; font-size: 12px }
.warning { padding-left: 10px; border-left: 3px solid ${warning} }
.command { padding: 8px 10px; background: ${raised}; font: 12px/1.5 ui-monospace, Consolas, monospace }
.figures { display: flex; flex-wrap: wrap; gap: 8px 24px; margin: 12px 0; padding: 10px 14px; background: ${raised} }
.figures > div { flex: 1 1 130px }
.legend { display: flex; flex-wrap: wrap; gap: 0 16px }
.page { break-after: page }
.figures strong { display: block; font-size: 18px }
dl { display: grid; grid-template-columns: 170px minmax(0, 1fr); gap: 3px 12px; margin: 8px 0 }
dt { color: ${muted} }
dd { margin: 0; white-space: pre-line }
figure { margin: 14px 0; overflow-x: auto }
figure:has(svg) { break-inside: avoid }
figcaption { margin-bottom: 4px; font-size: 13px; font-weight: 600 }
figure p { margin: 4px 0 }
svg { display: block; width: 100%; height: auto }
table { width: 100%; border-collapse: collapse; font-size: 12.5px; font-variant-numeric: tabular-nums }
th, td { padding: 3px 8px; border-bottom: 1px solid ${border}; text-align: left; vertical-align: top }
th { background: ${raised}; font-weight: 600; vertical-align: bottom }
tr { break-inside: avoid }
.number { text-align: right }
.mark { display: inline-block; width: 9px; height: 9px; margin-right: 6px; border-radius: 50% }
@media print { body { padding: 0 } * { print-color-adjust: exact } }
`
