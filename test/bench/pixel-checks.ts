// The checks of legibility that read screenshots. Each gives what is wrong, or nothing.
// `ground` is the page without its text, and `fills` is the page without its lines too.
import { contrastRatio, luminance } from '../../packages/figure/src/index.ts'

const LEAST_CONTRAST = 4.5
const BRIGHT_LUMINANCE = 0.5
const MOST_BRIGHT_SHARE = 0.05
/** Of 255, in any channel. A fainter line does not get in the way of reading. */
const VISIBLE_DIFFERENCE = 24

function colorAt({ data, width }, { x, y }) {
  const at = (Math.floor(y) * width + Math.floor(x)) * 4
  return [data[at], data[at + 1], data[at + 2], 1]
}

/** A point for each pixel of a label, but for those at its rim and outside the drawing. */
function pointsOf({ corners: [start, end, , below] }, box) {
  const [across, down] = [end, below].map(({ x, y }) => ({ x: x - start.x, y: y - start.y }))
  const [width, height] = [across, down].map(({ x, y }) => Math.hypot(x, y))
  const points = []
  for (let u = 1; u < width - 1; u++) {
    for (let v = 1; v < height - 1; v++) {
      const x = start.x + (across.x * u) / width + (down.x * v) / height
      const y = start.y + (across.y * u) / width + (down.y * v) / height
      if (x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height) points.push({ x, y })
    }
  }
  return points
}

export function faultInLines({ box, lines }, { ground, fills }) {
  const isOnLine = (point) => {
    const without = colorAt(fills, point)
    return colorAt(ground, point).some((value, channel) => Math.abs(value - without[channel]) > VISIBLE_DIFFERENCE)
  }
  // A thin line that crosses the letters covers more pixels than this. One that grazes a corner covers fewer.
  const struck = lines.find((line) => pointsOf(line, box).filter(isOnLine).length > line.size / 4)
  if (struck) return `A line runs through "${struck.text}".`
}

export function faultInContrast({ box, labels }, { ground }) {
  for (const label of labels) {
    // Emoji have colours of their own.
    if (!/[\p{L}\p{N}]/u.test(label.text)) continue
    const ratios = Float64Array.from(pointsOf(label, box), (point) => contrastRatio(label.ink, colorAt(ground, point)))
    // The median, so that a border that passes by does not count.
    const ratio = ratios.sort()[ratios.length >> 1]
    if (ratio < LEAST_CONTRAST) return `"${label.text}" has a contrast of ${ratio.toFixed(2)}:1.`
  }
}

export function faultInGlare({ box }, { fills }) {
  let [all, bright] = [0, 0]
  for (let y = box.y + 1; y < box.y + box.height - 1; y += 3) {
    for (let x = box.x + 1; x < box.x + box.width - 1; x += 3) {
      all++
      if (luminance(colorAt(fills, { x, y })) > BRIGHT_LUMINANCE) bright++
    }
  }
  if (bright / all > MOST_BRIGHT_SHARE) return `${((100 * bright) / all).toFixed(1)}% of the drawing is bright.`
}
