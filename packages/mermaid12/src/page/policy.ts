/*
 * Mermaid's SVG leans on style attributes, which a content security policy without 'unsafe-inline' makes void.
 * Such a policy lets a script that it trusts set the same styles through the CSS object model.
 */

let blocked: boolean | undefined

export function blocksInlineStyle(): boolean {
  if (blocked === undefined) {
    const probe = document.createElement('i')
    probe.setAttribute('style', 'top:0')
    blocked = !probe.style.top
  }
  return blocked
}

/** Makes the style attributes that Mermaid sets count while it measures. Returns the function that ends this. */
export function keepStyleAttributes(stage: Element): () => void {
  const { prototype } = Element
  const { setAttribute } = prototype
  prototype.setAttribute = function (this: HTMLElement, name, value) {
    if (name === 'style' && this.style && (stage.contains(this) || !this.isConnected)) this.style.cssText = value
    else setAttribute.call(this, name, value)
  }
  return () => {
    prototype.setAttribute = setAttribute
  }
}

export function restoreStyleAttributes(svg: SVGElement): void {
  for (const element of [svg, ...svg.querySelectorAll<SVGElement>('[style]')]) {
    element.style.cssText = element.getAttribute('style') ?? ''
  }
}
