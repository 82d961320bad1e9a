import { BACKDROPS } from '../../packages/figure/src/index.ts'
import { worstSquare } from '../parity/likeness.ts'

const MOST_PIXELS = 28

/** What sets our drawing apart from Mermaid's in light mode, by the name of the check. */
export async function compareDrawings(page, { svg, width, height }, reference) {
  const { size, pixels, where } = await page.evaluate(worstSquare, [reference, svg, 'light', BACKDROPS.light])
  // Our sizes are rounded up to whole pixels, which is more than 1% of a small drawing.
  const isClose = (ours, theirs) => Math.abs(ours - theirs) <= Math.max(1, theirs / 100)
  const faults = {}
  if (!isClose(width, size.width) || !isClose(height, size.height))
    faults.Size = `It is ${width} by ${height}, and Mermaid's is ${size.width.toFixed(0)} by ${size.height.toFixed(0)}.`
  if (pixels > MOST_PIXELS) faults.Picture = `${pixels} pixels differ in square ${where}.`
  return faults
}

export const faultInPortability = (svg) => (svg.includes('<foreignObject') ? 'It has a foreignObject.' : undefined)
