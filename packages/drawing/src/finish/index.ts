import type { Mode } from '@mermaid-press/figure'
import { backdropItems } from '../backdrop.ts'
import { leaveGapsForLabels } from '../contrast/gaps.ts'
import type { OptionalSteps } from '../draw.ts'
import type { OpenDiagram } from '../engine.ts'
import type { Picture } from '../item.ts'
import { dropLinesOutside } from './cull.ts'
import { applyDirections } from './direction.ts'
import type { foldModes } from './fold.ts'
import type { modeRules } from './mode-rules.ts'
import { numeral, round } from './numbers.ts'
import type { showInOneMode } from './one-mode.ts'
import { ID } from './sheet.ts'
import { mergeGroups } from './simplify.ts'
import { escapeText, Writer } from './write.ts'

/** The steps that put two pictures in one SVG. */
export interface BothModes {
  foldModes: typeof foldModes
  showInOneMode: typeof showInOneMode
  modeRules: typeof modeRules
}

export interface FinishOptions
  extends Pick<OptionalSteps, 'improveContrast' | 'bothModes'>,
    Pick<OpenDiagram, 'colors' | 'bindColors'> {
  name: string
  description: string
  /** The mode of a theme that the diagram names for itself. */
  ownMode: Mode | undefined
  isFitted: boolean
  darkSelector: string
  contrast: boolean
}

export interface Finished {
  /** It holds the accessible name and the description too. */
  svg: string
  /** Every id in the SVG starts with this. Replace it throughout to show the same drawing twice on a page. */
  id: string
  width: number
  height: number
}

/** Makes one SVG of the pictures of both modes, or of the only one. */
export async function finish(pictures: Partial<Record<Mode, Picture>>, options: FinishOptions): Promise<Finished> {
  const prepared: Picture[] = []
  for (const [mode, drawn] of Object.entries(pictures)) {
    const picture = { ...drawn, items: mergeGroups(dropLinesOutside(drawn.items, drawn.viewBox)) }
    if (options.contrast) await options.improveContrast(picture, mode as Mode, options.ownMode, options.colors)
    options.bindColors?.(picture, mode as Mode, !(pictures.light && pictures.dark))
    // With neither option, the picture is Mermaid's own.
    if (options.contrast || options.isFitted) applyDirections(picture.items)
    prepared.push(picture)
  }
  const [first, second] = prepared as [Picture, Picture?]
  const both = second && options.bothModes
  const folded = both ? both.foldModes(first, second) : first.items
  if (options.contrast) leaveGapsForLabels(folded)
  const items = both ? both.showInOneMode(folded, first.viewBox) : folded
  const backdrop = backdropItems(first.viewBox, first.backdrop, (second ?? first).backdrop)
  const variables = { ...first.variables, ...second?.variables }
  return writeDocument({ ...first, items: [...backdrop, ...items], variables }, options, both)
}

function writeDocument(
  { items, viewBox, overflows, variables = {} }: Picture,
  options: FinishOptions,
  both: BothModes | undefined,
): Finished {
  const writer = new Writer()
  const body = items.map((each) => writer.write(each)).join('')
  const { x, y } = viewBox
  const [width, height] = [round(viewBox.width, 2), round(viewBox.height, 2)]
  const css = writer.sheet.write({
    size: `max-width:100%;width:${width}px;height:auto;overflow:${overflows ? 'visible' : 'hidden'}`,
    modeRules: both && ((hasItemsOfOneMode) => both.modeRules(options.darkSelector, hasItemsOfOneMode)),
    variables,
    hasLinks: writer.hasLinks,
  })
  const description = options.description && `<desc id="${ID}-desc">${escapeText(options.description)}</desc>`
  const markup =
    `<svg xmlns="http://www.w3.org/2000/svg" id="${ID}" width="${width}" height="${height}" ` +
    `viewBox="${[x, y, width, height].map((value) => numeral(value, 2)).join(' ')}" ` +
    // An image has no parts, so its links could not be reached.
    `role="${writer.hasLinks ? 'group' : 'img'}" aria-label="${escapeText(options.name)}"` +
    `${description && ` aria-describedby="${ID}-desc"`}>${description}` +
    `<style>${escapeStyle(css)}</style>${writer.definitions}${body}</svg>`
  const id = idOf(markup)
  return { svg: markup.replaceAll(ID, id), id, width, height }
}

/** Made from the drawing (by FNV-1a), so that two on a page share ids only if they are the same. */
function idOf(markup: string): string {
  let hash = 0x811c9dc5
  for (let at = 0; at < markup.length; at++) hash = Math.imul(hash ^ markup.charCodeAt(at), 0x01000193)
  return `m${(hash >>> 0).toString(16).padStart(8, '0')}`
}

/** A site's selector may hold these, and inside SVG a style element is not raw text. Its `>` and quotes may stay. */
const escapeStyle = (css: string): string => css.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
