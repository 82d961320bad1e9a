import { SMALLEST_SCALE } from '@mermaid-press/figure'

/** Lets a drawing shrink with its column, down to the size at which it must scroll. */
export function letShrink(svg: SVGSVGElement): void {
  const box = svg.viewBox?.baseVal
  // The reset in the drawing's sheet has undone its width and height attributes.
  const pixels = (attribute: string): number => Number(svg.getAttribute(attribute)?.replace('px', ''))
  const fixedWidth = pixels('width')
  const width = fixedWidth || Number.parseFloat(svg.style.maxWidth) || box?.width
  if (!box || !width) return
  const scales = box.width > 0
  Object.assign(svg.style, {
    width: '100%',
    height: scales ? 'auto' : `${pixels('height') || 150}px`,
    maxWidth: `${width}px`,
    minWidth: `calc(${width}px*${scales && !fixedWidth ? `var(--mermaid-press-smallest,${SMALLEST_SCALE})` : 1})`,
  })
}
