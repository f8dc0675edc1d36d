// Pictures of a chart. They are made in the browser, where Ext sends them through Sencha's server.

/** The plot and its sprites as one SVG image. */
export function toSvgUrl(plot: Element): string {
  const { width, height } = plot.getBoundingClientRect()
  const layers = [...plot.querySelectorAll('svg')].map(layer => new XMLSerializer().serializeToString(layer))
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif">${layers.join('')}</svg>`
  return `data:image/svg+xml,${encodeURIComponent(svg)}`
}

export async function downloadPng(plot: Element, filename: string): Promise<void> {
  const image = Object.assign(new Image(), { src: toSvgUrl(plot) })
  await image.decode()
  const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height })
  canvas.getContext('2d')!.drawImage(image, 0, 0)
  Object.assign(document.createElement('a'), { href: canvas.toDataURL(), download: `${filename}.png` }).click()
}
