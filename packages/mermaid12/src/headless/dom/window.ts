import { SCREEN } from '@mermaid-press/graphics'
import type { Typefaces } from '@mermaid-press/typefaces'
import { styleOf } from '../css/cascade.ts'
import { normalize } from '../css/properties.ts'
import { Document } from './document.ts'
import { Element } from './element.ts'
import { HTMLCanvasElement, HTMLElement, HTMLImageElement } from './html-element.ts'
import { withNamedProperties } from './inline-style.ts'
import { Node, Text } from './node.ts'
import { DocumentFragment } from './parent.ts'
import { CSSStyleSheet } from './style-sheet.ts'
import { SVGElement } from './svg-element.ts'

const CSS = {
  supports: (name: string, value: string): boolean => normalize({ name, value, important: false }, false) !== undefined,
  escape: (text: string): string =>
    text.replace(/^\d|[^\w\u0080-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `),
}

/** The globals of an empty page, as far as Mermaid and its dependencies use them. */
export function createGlobals(typefaces: Typefaces): { document: Document } & Record<string, unknown> {
  const document = new Document(typefaces)
  return {
    document,
    ...{ Node, Text, Element, Document, DocumentFragment, HTMLElement, HTMLImageElement, HTMLCanvasElement },
    ...{ SVGElement, SVGGraphicsElement: SVGElement, CSS, CSSStyleSheet },
    NodeFilter: { SHOW_ELEMENT: 1, SHOW_TEXT: 4, SHOW_CDATA_SECTION: 8, SHOW_COMMENT: 128 },
    DOMParser: class {
      parseFromString = (markup: string): Document => new Document(typefaces, markup)
    },
    Image: new Proxy(HTMLImageElement, { construct: () => document.createElement('img') }),
    getComputedStyle: (element: Element) =>
      withNamedProperties({ getPropertyValue: (name: string) => styleOf(element).get(name) }),
    screen: { ...SCREEN, availWidth: SCREEN.width, availHeight: SCREEN.height },
    innerWidth: SCREEN.width,
    innerHeight: SCREEN.height,
    devicePixelRatio: 1,
    scrollX: 0,
    scrollY: 0,
    location: new URL('about:blank'),
    addEventListener: (): void => {},
    removeEventListener: (): void => {},
    // No frame is ever painted. Cytoscape's loop of frames would otherwise run for ever.
    requestAnimationFrame: (): number => 0,
    cancelAnimationFrame: (): void => {},
  }
}
