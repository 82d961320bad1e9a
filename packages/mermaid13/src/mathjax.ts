// An entry point of its own, so that MathJax loads only for a diagram that holds math.
import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js'
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js'
import { HTMLHandler } from '@mathjax/src/js/handlers/html/HTMLHandler.js'
import { TeX } from '@mathjax/src/js/input/tex.js'
import { SVG } from '@mathjax/src/js/output/svg.js'
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js'
import '@mathjax/src/js/input/tex/amscd/AmsCdConfiguration.js'
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js'
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js'
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js'
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js'
import '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js'
import '@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js'
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js'
import { remembered } from '@mermaid-press/graphics'
import type { Typeset } from './math.ts'

/** Together these cover nearly all that KaTeX, which Mermaid 12 uses, can read. */
const PACKAGES = 'base ams amscd boldsymbol braket cancel color mathtools newcommand textmacros'.split(' ')

const adaptor = liteAdaptor()
const handler = new HTMLHandler(adaptor)
const output = new SVG({ fontData: MathJaxTexFont, fontCache: 'none', linebreaks: { inline: false } })

function rethrow(_input: unknown, error: unknown): never {
  throw error
}

/** MathJax leaves the rules of a table to its style sheet. */
function styleRules(svg: LiteElement): void {
  for (const rule of [...adaptor.tags(svg, 'line'), ...adaptor.tags(svg, 'rect')]) {
    if (!adaptor.hasAttribute(rule, 'data-line') && !adaptor.hasAttribute(rule, 'data-frame')) continue
    adaptor.setAttribute(rule, 'stroke-width', 70)
    adaptor.setAttribute(rule, 'fill', 'none')
  }
}

export const typeset: Typeset = remembered((tex) => {
  // A new reader each time, so that a macro which one formula defines cannot change another.
  const input = new TeX({ packages: PACKAGES, formatError: rethrow })
  const container = handler.create('', { InputJax: input, OutputJax: output }).convert(tex, { display: true })
  const svg = adaptor.firstChild(container as LiteElement) as LiteElement
  styleRules(svg)
  const box = String(adaptor.getAttribute(svg, 'viewBox') ?? adaptor.getAttribute(svg, 'data-mjx-viewBox'))
  const [, top = 0, width = 0, height = 0] = box.split(' ').map(Number)
  return {
    top,
    width,
    height,
    body: adaptor
      .childNodes(svg)
      .map((node) => adaptor.serializeXML(node as LiteElement))
      .join(''),
  }
}, 200)
