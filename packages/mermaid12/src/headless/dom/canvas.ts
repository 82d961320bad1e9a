import type { Typefaces } from '@mermaid-press/typefaces'
import { textWidth } from '@mermaid-press/typefaces'
import { expand } from '../css/shorthands.ts'

/** Cytoscape, which lays out mind maps and architecture diagrams, measures text here. What it paints is never seen. */
export class CanvasContext {
  font = '10px sans-serif'
  readonly typefaces: Typefaces

  private constructor(typefaces: Typefaces) {
    this.typefaces = typefaces
  }

  static create(typefaces: Typefaces): CanvasContext {
    const paintNothing = (): void => {}
    return new Proxy(new CanvasContext(typefaces), {
      get: (context, key) => (key in context || /ratio/i.test(String(key)) ? Reflect.get(context, key) : paintNothing),
    })
  }

  measureText(text: string): { width: number } {
    const parts = new Map(expand('font', this.font))
    const font = this.typefaces.font({
      families: parts.get('font-family') ?? 'sans-serif',
      size: Number.parseFloat(parts.get('font-size') ?? '10'),
      weight: parts.get('font-weight') === 'bold' ? 700 : Number(parts.get('font-weight')) || 400,
      italic: parts.get('font-style') === 'italic',
    })
    return { width: textWidth(String(text), font) }
  }
}
