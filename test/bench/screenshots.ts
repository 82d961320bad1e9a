import { PNG } from 'pngjs'

/** Runs in the page. */
function hideLines() {
  const shapes = document.querySelectorAll('svg :is(path, line, polyline, polygon, rect, circle, ellipse)')
  // Two kinds of area are painted with strokes: a Sankey diagram's bands, and the hatching of the hand-drawn look.
  const isBand = (shape) => Number.parseFloat(getComputedStyle(shape).strokeWidth) >= 8
  const isHatching = (shape) => shape.getAttribute('d')?.match(/m[^m]*c/gi)?.length > 20
  const lines = [...shapes].filter((shape) => !shape.closest('mask, pattern') && !isBand(shape) && !isHatching(shape))
  for (const line of lines) line.style.setProperty('stroke-opacity', '0', 'important')
}

/** The page without its text (`ground`), and then without its lines too (`fills`). */
export async function screenshotsOf(page) {
  // Playwright's own screenshots spend most of their time on compression.
  const session = await page.context().newCDPSession(page)
  const { cssContentSize } = await session.send('Page.getLayoutMetrics')
  const settings = { clip: { ...cssContentSize, scale: 1 }, captureBeyondViewport: true, optimizeForSpeed: true }
  const shoot = async () => {
    const { data } = await session.send('Page.captureScreenshot', settings)
    return PNG.sync.read(Buffer.from(data, 'base64'), { checkCRC: false })
  }
  await page.addStyleTag({ content: 'svg text { opacity: 0 !important }' })
  const ground = await shoot()
  await page.evaluate(hideLines)
  const fills = await shoot()
  await session.detach()
  return { ground, fills }
}
