/** Lets a drawing shrink with its column. Returns its natural width, or 0 if it has none. */
export function letShrink(svg: SVGSVGElement): number {
  const box = svg.viewBox?.baseVal
  // The reset in the drawing's sheet has undone its width and height attributes.
  const pixels = (attribute: string): number => Number(svg.getAttribute(attribute)?.replace('px', ''))
  const width = pixels('width') || Number.parseFloat(svg.style.maxWidth) || box?.width
  if (!box || !width) return 0
  // Without a view box, a narrower SVG would be cut off and not scaled.
  if (!box.width) svg.setAttribute('viewBox', `0 0 ${width} ${pixels('height') || 150}`)
  Object.assign(svg.style, { width: '100%', height: 'auto', maxWidth: `${width}px` })
  return width
}
