import { BACKDROPS, type Mode, onlyClass } from '@mermaid-press/figure'
import { type Size, sizeOf } from '../size.ts'
import { freeze } from './freeze.ts'
import { toPng } from './png.ts'

export interface Look {
  /** The mode that the drawing is shown in. */
  mode: Mode
  /** The colour behind it. The default is the mode's own. */
  ground?: string
}

/** A drawing as files that stand alone. They carry their ground, without which dark labels would be lost on white. */
export interface Snapshot {
  svg(): Promise<Blob>
  png(scale?: number): Promise<Blob>
}

const SVG_TYPE = 'image/svg+xml'

/** Of an SVG that is in the document. */
export function snapshotOf(svg: SVGSVGElement, { mode, ground = BACKDROPS[mode] }: Look): Snapshot {
  const size = sizeOf(svg)
  const copy = freeze(svg)
  for (const other of copy.querySelectorAll(`.${onlyClass(mode === 'dark' ? 'light' : 'dark')}`)) other.remove()
  const text = standAlone(copy, size, ground)
  return {
    svg: async () => new Blob([text], { type: SVG_TYPE }),
    // Some browsers refuse to read a canvas back once a blob's `foreignObject` was drawn on it.
    png: (scale) => toPng(`data:${SVG_TYPE};charset=utf-8,${encodeURIComponent(text)}`, size, ground, scale),
  }
}

/** Of an SVG file that holds one mode. */
export function snapshotOfFile(url: string, size: Size, { mode, ground = BACKDROPS[mode] }: Look): Snapshot {
  return {
    async svg() {
      const response = await fetch(url)
      if (!response.ok) throw new Error(`${url} answered ${response.status}`)
      const text = await response.text()
      // Parsing it would set off a content security policy. Its first tag is ours, with every ">" escaped.
      const viewBox = /viewBox="(\S+) (\S+)/.exec(text)
      const cover = `<rect x="${viewBox?.[1]}" y="${viewBox?.[2]}" width="100%" height="100%" style="fill:${ground}"/>`
      return new Blob([text.replace('>', `>${cover}`)], { type: SVG_TYPE })
    },
    png: (scale) => toPng(url, size, ground, scale),
  }
}

function standAlone(svg: SVGSVGElement, { width, height }: Size, fill: string): string {
  const set = (element: Element, attributes: object): void => {
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  }
  const cover = document.createElementNS(svg.namespaceURI, 'rect')
  const { x = 0, y = 0 } = svg.viewBox.baseVal ?? {}
  set(cover, { x, y, width: '100%', height: '100%', fill, 'fill-opacity': 1, stroke: 'none' })
  set(svg, { width, height })
  svg.prepend(cover)
  return new XMLSerializer().serializeToString(svg)
}
