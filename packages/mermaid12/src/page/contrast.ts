import type { Declarations, Item, PageColors, Picture } from '@mermaid-press/drawing'
import { isDarkColor, ownTheme } from '@mermaid-press/figure'
import { groundAt, toRgba } from './colors.ts'
import type { PageJob } from './job.ts'
import { type Painted, paintedIn } from './painted.ts'
import type { Prepared } from './prepare.ts'

/** Runs the build's contrast steps on a live drawing, and gives the backdrop that it still needs. */
export async function improveLiveContrast(
  svg: SVGSVGElement,
  { backdrop, givenSettings }: Prepared,
  { mode, place, loadSteps }: PageJob,
  table: PageColors | undefined,
): Promise<string | undefined> {
  const steps = await loadSteps()
  if (!steps) return backdrop

  const ground = backdrop ? toRgba(backdrop) : groundAt(place.parentElement, mode)
  const painted = paintedIn(svg)
  const items = painted.map(({ item }) => item)
  const before = new Map(painted.map(({ style }) => [style, { ...style }]))
  const picture: Picture = { viewBox: svg.viewBox.baseVal, items, backdrop: `rgba(${ground})`, overflows: false }
  const colors = table?.isEmpty ? undefined : table
  await steps.improveContrast(picture, mode, ownTheme(givenSettings[0]), colors)
  if (mode === 'dark' || isDarkColor(ground) || colors)
    for (const each of painted) recolor(each, before.get(each.style) ?? {}, each.style)

  steps.leaveGapsForLabels?.(items)
  for (const [index, { item, element }] of painted.entries())
    clip(element, item.uses?.['clip-path'], `${svg.id}-gap${index}`)
  return picture.backdrop && backdrop
}

function recolor({ item, element, fillProperty, markers }: Painted, before: Declarations, after: Declarations): void {
  // A part of a label that reads well must not inherit the new colour of what is round it.
  if (after.fill && (after.fill !== before.fill || item.tag === 'text'))
    element.style.setProperty(fillProperty, after.fill, 'important')
  if (after.stroke && after.stroke !== before.stroke) element.style.setProperty('stroke', after.stroke, 'important')
  for (const [name, parts] of Object.entries(markers)) {
    for (const [at, part] of parts.entries()) recolor(part, part.style, item.uses?.[name]?.children[at]?.style ?? {})
  }
}

function clip(element: Painted['element'], gaps: Item | undefined, id: string): void {
  if (!gaps) return
  const create = (tag: string): Element => document.createElementNS(element.namespaceURI, tag)
  const [clipPath, path] = [create('clipPath'), create('path')]
  clipPath.id = id
  path.setAttribute('d', String(gaps.children[0]?.attributes.d))
  clipPath.append(path)
  element.closest('svg')?.append(clipPath)
  element.style.clipPath = `url(#${id})`
}
