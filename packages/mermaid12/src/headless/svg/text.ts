import { type Rect, union } from '@mermaid-press/graphics'
import {
  ceilToLayoutUnit,
  type Font,
  metricsOf,
  type Piece,
  shape,
  usedFontSize,
  widthOf,
} from '@mermaid-press/typefaces'
import type { Element } from '../dom/element.ts'
import { baselineOffset } from './baseline.ts'
import { runsOf, type TextRun } from './characters.ts'
import { screenMatrix } from './viewport.ts'

export interface PlacedRun {
  run: TextRun
  /** Of the run's left end, on its alphabetic baseline. */
  x: number
  y: number
  width: number
  /** The glyphs' cells and their ink. */
  box: Rect
  /** Where its chunk is anchored, if this run begins one. */
  anchor?: number
}

/** Text is laid out at the size that it has on screen, and so rounds differently in a scaled drawing. */
function screenScale(element: Element): number {
  const [a, b, c, d] = screenMatrix(element)
  return Math.sqrt((a * a + b * b + c * c + d * d) / 2) || 1
}

const scaled = (font: Font, scale: number): Font =>
  usedFontSize(font.size * scale) === font.size || Math.abs(scale - 1) < 1e-6
    ? font
    : { ...font, size: usedFontSize(font.size * scale) }

/** From the run's start on its baseline. */
function extentOf(pieces: readonly Piece[], font: Font, width: number): Rect {
  const { ascent, descent } = metricsOf(font)
  let [left, right, top, bottom, pen] = [0, width, ascent, descent, 0]
  for (const { face, glyph, advance } of pieces) {
    const unit = font.size / face.unitsPerEm
    const { 1: inkLeft, 2: inkBottom = 0, 3: inkRight = 0, 4: inkTop = 0 } = glyph
    if (inkLeft !== undefined) {
      left = Math.min(left, pen + Math.floor(inkLeft * unit))
      right = Math.max(right, pen + Math.ceil(inkRight * unit))
      top = Math.max(top, Math.ceil(inkTop * unit))
      // Hinting moves a descender to the nearest pixel, and a bar under the baseline to the next.
      bottom = Math.max(bottom, (inkTop < 0 ? Math.ceil : Math.round)(-inkBottom * unit))
    }
    pen += advance
  }
  return { x: left, y: -top, width: right - left, height: top + bottom }
}

/** Kerning reaches from one run into the next, unless that is moved or in another font. */
function shapeRun(run: TextRun, next: TextRun | undefined, font: Font): readonly Piece[] {
  const other = next?.x === undefined && next?.y === undefined ? next?.style.font : undefined
  const follower = other && other.faces[0] === font.faces[0] && other.size === run.style.font.size ? next?.text[0] : ''
  return follower && follower < '\u3000' ? shape(run.text + follower, font).slice(0, -1) : shape(run.text, font)
}

export function layOutText(text: Element, scale = screenScale(text)): PlacedRun[] {
  const runs = runsOf(text)
  const placed: PlacedRun[] = []
  let [x, y] = [0, 0]
  for (const [index, run] of runs.entries()) {
    const font = scaled(run.style.font, scale)
    const pieces = shapeRun(run, runs[index + 1], font)
    const width = ceilToLayoutUnit(widthOf(pieces))
    const extent = extentOf(pieces, font, width)
    x = (run.x ?? x) + (run.dx ?? 0)
    y = (run.y ?? y) + (run.dy ?? 0)
    const baseline = y + baselineOffset(run.element, metricsOf(font)) / scale
    const box = {
      ...{ x: x + extent.x / scale, y: baseline + extent.y / scale },
      ...{ width: extent.width / scale, height: extent.height / scale },
    }
    const beginsChunk = index === 0 || run.x !== undefined || run.y !== undefined
    placed.push({ run, x, y: baseline, width: width / scale, box, ...(beginsChunk && { anchor: x }) })
    x += width / scale
  }
  anchorChunks(placed)
  return placed
}

export const ANCHOR_SHARES: Record<string, number> = { start: 0, middle: 0.5, end: 1 }

/** Runs in groups that are each anchored as one. */
export function chunksOf(placed: PlacedRun[]): PlacedRun[][] {
  const chunks: PlacedRun[][] = []
  for (const run of placed) {
    if (run.anchor !== undefined) chunks.push([])
    chunks.at(-1)?.push(run)
  }
  return chunks
}

function anchorChunks(placed: PlacedRun[]): void {
  for (const chunk of chunksOf(placed)) {
    const [first, last] = [chunk[0] as PlacedRun, chunk.at(-1) as PlacedRun]
    const shift = (last.x + last.width - first.x) * (ANCHOR_SHARES[first.run.style.get('text-anchor')] ?? 0)
    for (const run of chunk) {
      run.x -= shift
      run.box.x -= shift
    }
  }
}

function runsInside(element: Element): PlacedRun[] {
  let text: Element | null = element
  while (text && text.localName !== 'text') text = text.parentElement
  return text?.isConnected ? layOutText(text).filter(({ run }) => element.contains(run.element)) : []
}

export const textBounds = (element: Element): Rect | undefined =>
  runsInside(element).reduce<Rect | undefined>((bounds, { box }) => union(bounds, box), undefined)

export const textLength = (element: Element): number => runsInside(element).reduce((sum, { width }) => sum + width, 0)
