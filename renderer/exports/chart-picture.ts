import { init, use, type EChartsCoreOption } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { chartOption, MARGIN } from '../charts/chart-option'
import type { ChartSpec, Range, Reading } from '../charts/chart-spec'
import { thinned } from '../charts/thin'
import { clamp } from '../numbers/arithmetic'
import { palette } from '../theme/palette'
import { PICTURE, PICTURE_FONT, pictureSvg, type KeyEntry } from './picture-svg'

use([SVGRenderer])

const PNG_SCALE = 2
const PLOT_PX = PICTURE.width - MARGIN.left - MARGIN.right

/** A chart that can be drawn again, away from the window. */
export type Drawable = { label: string; key?: () => KeyEntry[] } & (
  { option: () => EChartsCoreOption } | { spec: () => ChartSpec; view?: () => Range }
)

/** What is on show: the charts, and the read-outs, whose colours are their keys. */
export const chartsOnShow = new Set<() => Drawable>()
export const readOutsOnShow = new Set<() => Reading[]>()

/** The names that readings and lines give to colours. Faint lines are a crowd, and are not listed. */
function keyOnShow({ panes }: ChartSpec): KeyEntry[] {
  const lines = panes.flatMap((pane) => pane.lines).filter(({ opacity = 1 }) => opacity === 1)
  const named = [...[...readOutsOnShow].flatMap((read) => read()), ...lines]
  const entries = named.flatMap(({ name, colour }) =>
    name && colour && lines.some((line) => line.colour === colour) ? { name, colour } : [],
  )
  return [...new Map(entries.map((entry) => [entry.colour + entry.name, entry])).values()]
}

function rendered(option: EChartsCoreOption): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, ...PICTURE })
  chart.setOption({ ...option, textStyle: { fontFamily: PICTURE_FONT } })
  const svg = chart.renderToSVGString()
  chart.dispose()
  return svg
}

export function svgOf(chart: Drawable, title: string): string {
  const colours = palette.value
  if ('option' in chart) return pictureSvg(rendered(chart.option()), { title, key: chart.key?.() ?? [] }, colours)
  const spec = chart.spec()
  const view = chart.view?.() ?? spec.axis
  const pxOf = (x: number): number => MARGIN.left + PLOT_PX * clamp((x - view.from) / (view.to - view.from), 0, 1)
  const box = { top: MARGIN.top, height: PICTURE.height - MARGIN.top - MARGIN.bottom }
  const shades = spec.shades
    ?.filter(({ from, to }) => to > view.from && from < view.to)
    .map((shade) => ({ ...shade, ...box, from: pxOf(shade.from), to: pxOf(shade.to) }))
  const svg = rendered(chartOption(thinned(spec, view, PLOT_PX), view, PICTURE, colours))
  return pictureSvg(svg, { title, key: chart.key?.() ?? keyOnShow(spec), shades }, colours)
}

export const svgUrl = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`

export async function pngOf(canvas: HTMLCanvasElement): Promise<Uint8Array<ArrayBuffer>> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
  if (!blob) throw new Error('The picture could not be drawn.')
  return new Uint8Array(await blob.arrayBuffer())
}

export async function rasterised(svg: string): Promise<Uint8Array<ArrayBuffer>> {
  const image = Object.assign(new Image(), { src: svgUrl(svg) })
  await image.decode()
  const [width, height] = [PNG_SCALE * image.width, PNG_SCALE * image.height]
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height)
  return pngOf(canvas)
}
