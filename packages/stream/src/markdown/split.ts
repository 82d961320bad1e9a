import type { Definition, Nodes, RootContent } from 'mdast'
import type { Features } from '../options.ts'
import { unlessTooDeep } from './depth.ts'
import { fenceCount, parse } from './parse.ts'

/** By label. A footnote's label starts with ^, and it has no link. */
export type Definitions = Map<string, Definition | undefined>

/** A stretch of the text that means the same alone as in its place, given the definitions that it mentions. */
export interface StreamBlock {
  source: string
  definitions: Definitions
}

/** Cuts a text into blocks as it grows. The cuts do not depend on how the text arrives. */
export function createSplitter(
  features: Features,
): (chunk: string) => { finished: StreamBlock[]; open: StreamBlock[] } {
  let tail = ''
  let endedInReturn = false
  return (chunk) => {
    const text = chunk.replaceAll('\ufeff', '')
    tail += (endedInReturn ? text.replace(/^\n/, '') : text).replace(/\r\n?/g, '\n')
    if (text) endedInReturn = text.endsWith('\r')

    const blocks = split(tail, features)
    if (blocks.length < 2) return { finished: [], open: blocks }
    // Half a line proves nothing: after a list, "2" is a paragraph and "2. " is not.
    const lines = tail.slice(0, tail.lastIndexOf('\n') + 1)
    const finished = (lines === tail ? blocks : split(lines, features)).slice(0, -1)
    if (finished.length === 0) return { finished, open: blocks }
    tail = tail.slice(finished.reduce((length, { source }) => length + source.length, 0))
    return { finished, open: split(tail, features) }
  }
}

const split = (text: string, features: Features): StreamBlock[] =>
  unlessTooDeep(
    () => findBlocks(text, features),
    () => [{ source: text, definitions: new Map() }],
  )

function findBlocks(text: string, features: Features): StreamBlock[] {
  const blocks: StreamBlock[] = []
  let definitions: Definitions = new Map()
  let [start, depth] = [0, 0]
  let previous: RootContent | undefined
  for (const node of parse(text, features).children) {
    const lineStart = text.lastIndexOf('\n', node.position?.start.offset) + 1
    if (previous && depth === 0 && lineStart > start && hasEnded(previous, text.slice(start, lineStart))) {
      blocks.push({ source: text.slice(start, lineStart), definitions })
      definitions = new Map()
      start = lineStart
    }
    collectDefinitions(node, definitions)
    if (node.type === 'html') depth = depthAfter(node.value, depth)
    previous = node
  }
  return text ? [...blocks, { source: text.slice(start), definitions }] : []
}

/** Whether a node leaves the parser as it is at the start of a text. */
function hasEnded(node: RootContent, textSoFar: string): boolean {
  if (node.type === 'code') return fenceCount(node) === 2
  return ['heading', 'thematicBreak', 'formula'].includes(node.type) || /\n[ \t]*\n$/.test(textSoFar)
}

/** These elements are written around Markdown, which must stay in one block with their tags. */
function depthAfter(html: string, depth: number): number {
  const tags = [...html.matchAll(/<(\/?)(?:details|div|table)[\s>]/gi)]
  return tags.reduce((sum, [, closes]) => Math.max(0, sum + (closes ? -1 : 1)), depth)
}

function collectDefinitions(node: Nodes, found: Definitions): void {
  if (node.type === 'definition' && !found.has(node.identifier)) found.set(node.identifier, node)
  if (node.type === 'footnoteDefinition') found.set(`^${node.identifier}`, undefined)
  if ('children' in node) for (const child of node.children) collectDefinitions(child, found)
}

/** Of two definitions with one label, the first counts. */
export function addDefinitions(known: Definitions, blocks: StreamBlock[]): Definitions {
  for (const { definitions } of blocks) {
    for (const [label, definition] of definitions) if (!known.has(label)) known.set(label, definition)
  }
  return known
}

/** The labels that a block may refer to, spelled as the parser spells a definition's. */
export const labelsIn = (source: string): string[] =>
  [...source.matchAll(/\[((?:[^\\[\]]|\\.){1,999})\]/g)].map(([, label = '']) =>
    label
      .replace(/(\n[ \t>]*|[ \t])+/g, ' ')
      .trim()
      .toLowerCase()
      .toUpperCase()
      .toLowerCase(),
  )

export function definitionsFor(labels: string[], ...sources: Definitions[]): Definitions {
  const found: Definitions = new Map()
  for (const label of labels) {
    const source = sources.find((each) => each.has(label))
    if (source) found.set(label, source.get(label))
  }
  return found
}
