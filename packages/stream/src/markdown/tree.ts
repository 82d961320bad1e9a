import { withEscapedQuotes } from '@mermaid-press/markdown/meta'
import type { Element, ElementContent, Nodes, Root } from 'hast'
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize'
import type { Code } from 'mdast'
import { type State, toHast } from 'mdast-util-to-hast'
import { visitParents } from 'unist-util-visit-parents'
import { element } from '../elements.ts'
import type { Embed } from '../embeds/embed.ts'
import type { Features } from '../options.ts'
import { DEEPEST, unlessTooDeep } from './depth.ts'
import { FOOTNOTE_CLASS, footnoteHandlers } from './footnotes.ts'
import { type Formula, unwrapFormula } from './formulas.ts'
import { fenceCount, parse } from './parse.ts'
import type { Definitions } from './split.ts'

export interface BlockInput {
  source: string
  definitions: Definitions
  /** Whether more text may yet join the block. */
  open: boolean
  /** Keeps the ids of one text apart from another's. */
  idPrefix: string
}

export interface BlockTree {
  /** Sanitised. */
  tree: Root
  /** Each embed, with the empty element of the tree that is to hold it. */
  slots: { embed: Embed; holder: Element }[]
  /** Whether HTML was left out because `loadHtmlParser` has not been called. */
  needsHtmlParser: boolean
}

const attributes = defaultSchema.attributes ?? {}
const SCHEMA: Schema = {
  ...defaultSchema,
  strip: ['script', 'style'],
  attributes: {
    ...attributes,
    div: [...(attributes.div ?? []), 'dataSlot', ['className', FOOTNOTE_CLASS]],
    span: ['dataSlot'],
  },
}

let parseHtml: ((tree: Nodes) => Nodes) | undefined

export async function loadHtmlParser(): Promise<void> {
  parseHtml ??= (await import('./html-parser.ts')).raw
}

export function toTree(input: BlockInput, features: Features): BlockTree {
  const asText = (): BlockTree => ({
    tree: { type: 'root', children: [element('pre', {}, input.source)] },
    slots: [],
    needsHtmlParser: false,
  })
  return unlessTooDeep(() => convert(input, features), asText)
}

function convert({ source, definitions, open, idPrefix }: BlockInput, features: Features): BlockTree {
  // The parser takes [text] for a reference only if it has met the label. The rule keeps these from the block.
  const preamble = definitions.size
    ? `${[...definitions.keys()].map((label) => `[${label}]: x\n\n`).join('')}***\n`
    : ''
  const text = preamble + source
  const root = parse(text, features)
  const own = root.children.filter(({ position }) => (position?.start.offset ?? text.length) >= preamble.length)
  root.children = [...[...definitions.values()].filter((link) => link !== undefined), ...own]

  const embeds = new Map<string, Embed>()
  const slot = (node: Code | Formula, closed: boolean, embed: Omit<Embed, 'open'>): Element => {
    const dataSlot = String(embeds.size)
    embeds.set(dataSlot, { ...embed, open: open && !(closed && text.includes('\n', node.position?.end.offset)) })
    return element(node.type === 'code' || node.isBlock ? 'div' : 'span', { dataSlot })
  }
  const handlers = {
    ...footnoteHandlers(idPrefix),
    code(_: unknown, node: Code): Element {
      const language = node.lang?.toLowerCase() ?? ''
      const isDiagram = language === 'mermaid' && features.diagrams
      const kind = isDiagram ? 'diagram' : language === 'math' && features.math ? 'formula' : 'code'
      // The parser drops the line end that tells a whole last line from half a one.
      const closed = fenceCount(node) === 2
      const atLineStart =
        open && isDiagram && (closed ? !text.includes('\n', node.position?.end.offset) : text.endsWith('\n'))
      const [opening = ''] = text.slice(node.position?.start.offset).split(/[\r\n]/, 1)
      return slot(node, closed, {
        kind,
        source: atLineStart ? `${node.value}\n` : node.value,
        language,
        meta: withEscapedQuotes(node.meta ?? '', opening),
        display: true,
      })
    },
    formula(state: State, node: Formula): ElementContent[] {
      const { tex, rest, display, closed } = unwrapFormula(node)
      const holder = slot(node, closed, { kind: 'formula', source: tex, language: 'math', meta: '', display })
      return [holder, ...(rest ? state.all(parse(rest, features)) : [])]
    },
  }
  const unsafe = toHast(root, { allowDangerousHtml: true, handlers })
  let hasHtml = false
  visitParents(unsafe, 'raw', () => {
    hasHtml = true
  })
  const tree = sanitize(hasHtml && parseHtml ? parseHtml(unsafe) : unsafe, SCHEMA) as Root
  return { tree, slots: findSlots(tree, embeds), needsHtmlParser: hasHtml && !parseHtml }
}

function findSlots(tree: Root, embeds: Map<string, Embed>): BlockTree['slots'] {
  const slots: BlockTree['slots'] = []
  visitParents(tree, 'element', (holder, ancestors) => {
    if (ancestors.length > DEEPEST) throw new RangeError('The block is nested too deeply')
    const { dataSlot, ...rest } = holder.properties
    const embed = embeds.get(String(dataSlot))
    holder.properties = rest
    // The text's own HTML can imitate a slot, but cannot have an embed twice.
    if (!embed || holder.children.length > 0) return
    embeds.delete(String(dataSlot))
    holder.properties = { className: [`mermaid-press-${embed.kind}`] }
    slots.push({ embed, holder })
  })
  return slots
}
