export interface Size {
  width: number
  height: number
}

/** The size at 1:1 of an `<svg>` or an `<img>`, however the page has scaled it. */
export function sizeOf(drawing: SVGSVGElement | HTMLImageElement): Size {
  const pixels = (text: string | null): number => Number(text?.replace('px', ''))
  const box = drawing instanceof SVGSVGElement ? drawing.viewBox.baseVal : undefined
  const shown = drawing.getBoundingClientRect()
  const width = pixels(drawing.getAttribute('width')) || pixels(drawing.style.maxWidth) || box?.width || shown.width
  const shape = box?.width ? box : shown
  return { width, height: (!box && pixels(drawing.getAttribute('height'))) || (width * shape.height) / shape.width }
}
