import { allRules, sheetOf } from './styles.ts'

/** Makes every id in a drawing unique in the page. Mermaid does so for most, but not for all, and less in old versions. */
export function prefixIds(svg: Element): void {
  const renamed = new Map<string, string>()
  const taken = new Set<string>()
  for (const element of svg.querySelectorAll('[id]')) {
    let id = element.id.includes(svg.id) ? element.id : `${svg.id}-${element.id}`
    // Mermaid's CSS finds markers by the end of their ids.
    if (taken.has(id)) id = `${svg.id}${taken.size}-${element.id}`
    else if (id !== element.id) renamed.set(element.id, id)
    taken.add(id)
    element.id = id
  }
  if (renamed.size === 0) return

  const follow = (text: string, reference: RegExp): string => text.replace(reference, (id) => renamed.get(id) ?? id)
  const inUrl = /(?<=url\(["']?#)[^"')]+/g
  for (const element of svg.querySelectorAll<SVGElement>('*')) {
    for (const attribute of element.attributes) {
      const value = follow(
        attribute.value,
        attribute.localName === 'href' && element.localName !== 'a' ? /(?<=^#).+/ : inUrl,
      )
      if (value === attribute.value) continue
      if (attribute.name === 'style') element.style.cssText = value
      else attribute.value = value
    }
    if (element.localName === 'style') element.textContent = follow(element.textContent, inUrl)
  }
  const sheet = sheetOf(svg)
  for (const rule of sheet ? allRules(sheet) : []) {
    if (!(rule instanceof CSSStyleRule)) continue
    rule.selectorText = follow(rule.selectorText, /(?<=#)[\w-]+/g)
    if (rule.style.cssText.includes('url(')) rule.style.cssText = follow(rule.style.cssText, inUrl)
  }
}
