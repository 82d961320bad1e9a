import { PNG } from 'pngjs'
import { contrastRatio, luminance } from '../../packages/figure/src/index.ts'

/** Colours in any notation, as the browser paints them: red, green and blue to 255, and alpha to 1. */
export const painted = (page, colors) =>
  page.evaluate((colors) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
    return colors.map((color) => {
      canvas.clearRect(0, 0, 1, 1)
      canvas.fillStyle = color
      canvas.fillRect(0, 0, 1, 1)
      const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data
      return [red, green, blue, alpha / 255]
    })
  }, colors)

/** Each label of the page's drawings, with its colour and the colour of the pixels that it lies on. */
export async function labelsOn(page) {
  const labels = await page.$$eval('.mermaid-press-view>svg', (svgs) =>
    svgs.flatMap((svg) => {
      const found = []
      const range = new Range()
      const texts = document.createTreeWalker(svg, NodeFilter.SHOW_TEXT)
      for (let node = texts.nextNode(); node; node = texts.nextNode()) {
        range.selectNode(node)
        const [box] = range.getClientRects()
        if (!box?.width || !/[\p{L}\p{N}]/u.test(node.data)) continue
        const style = getComputedStyle(node.parentElement)
        const color = node.parentElement instanceof HTMLElement ? style.color : style.fill
        const place = { x: box.x + scrollX, y: box.y + scrollY, width: box.width, height: box.height }
        found.push({ text: node.data, figure: svg.ariaLabel, color, ...place })
      }
      return found
    }),
  )
  const inks = await painted(
    page,
    labels.map(({ color }) => color),
  )
  const style = 'svg text{opacity:0!important}svg foreignObject *{-webkit-text-fill-color:#0000!important}'
  const { data, width } = PNG.sync.read(await page.screenshot({ fullPage: true, style }))
  return labels.map(({ text, figure, ...box }, index) => {
    // The middle one by brightness of some points across it, so that a border that passes by does not count.
    const grounds = [0.1, 0.3, 0.4, 0.5, 0.6, 0.7, 0.9]
      .map((share) => (Math.round(box.y + box.height / 2) * width + Math.round(box.x + share * box.width)) * 4)
      .map((at) => [data[at], data[at + 1], data[at + 2], 1])
      .sort((a, b) => luminance(a) - luminance(b))
    const ground = grounds[3]
    return { text, figure, ink: inks[index], ground, ratio: contrastRatio(inks[index], ground) }
  })
}

/** Sets CSS variables as a site's style sheet does. */
export const setVariables = (page, variables) =>
  page.evaluate((variables) => {
    for (const [name, value] of Object.entries(variables)) document.body.style.setProperty(name, value)
  }, variables)
