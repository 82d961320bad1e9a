/**
 * Runs in the page. For each section, gives the drawings that are on show, with their place and their labels.
 * A label is a line of text, or a part of one that has its own style. `hidden` selects what is for the other mode.
 */
export function readDrawings(hidden) {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
  function inkOf(element) {
    const { fill, fillOpacity } = getComputedStyle(element)
    canvas.clearRect(0, 0, 1, 1)
    canvas.fillStyle = '#0000'
    canvas.fillStyle = fill
    canvas.fillRect(0, 0, 1, 1)
    const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data
    let opacity = (alpha / 255) * fillOpacity
    for (let each = element; each; each = each.parentElement) opacity *= getComputedStyle(each).opacity
    return [red, green, blue, opacity]
  }

  function labelOf(element) {
    const matrix = element.getScreenCTM()
    const scale = Math.sqrt(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c))
    const { x, y, width, height } = element.getBBox()
    // A line's box is higher than its letters, which reach from about the top of a capital to the baseline.
    const [top, bottom] = [y + 0.2 * height, y + 0.8 * height]
    const corners = [
      { x, y: top },
      { x: x + width, y: top },
      { x: x + width, y: bottom },
      { x, y: bottom },
    ].map((corner) => {
      const point = DOMPoint.fromPoint(corner).matrixTransform(matrix)
      return { x: point.x + scrollX, y: point.y + scrollY }
    })
    const size = Number.parseFloat(getComputedStyle(element).fontSize) * scale
    return { text: element.textContent, size, corners, ink: inkOf(element) }
  }

  const hasOwnText = (element) => [...element.childNodes].some((node) => node.data?.trim())
  const isShown = (element) => !element.closest(hidden) && element.checkVisibility({ visibilityProperty: true })

  function drawingOf(svg) {
    const { x, y, width, height } = svg.getBoundingClientRect()
    const lines = [...svg.querySelectorAll('text')].filter((line) => isShown(line) && line.textContent.trim())
    const partsOf = (line) => [line, ...line.querySelectorAll('*')].filter(hasOwnText)
    return {
      box: { x: x + scrollX, y: y + scrollY, width, height },
      lines: lines.map(labelOf),
      labels: lines.flatMap(partsOf).map(labelOf),
    }
  }

  return [...document.querySelectorAll('section')].map((section) => {
    const svgs = [...section.querySelectorAll('svg:not(svg svg)')]
    return svgs.filter((svg) => svg.getBoundingClientRect().width > 0).map(drawingOf)
  })
}
