import { authorClassesIn, isGraph, type Part } from '@mermaid-press/drawing'
import type { ParsedDiagram } from '../stage.ts'
import type { DrawnElement } from './element.ts'
import { graphParts } from './graph.ts'
import { sequenceParts } from './sequence.ts'

/** Finds the elements of Mermaid's SVG that draw a node or a link. Several may draw the same one. */
export function findParts<E extends DrawnElement<E>>(svg: E, diagram: ParsedDiagram, source: string): Map<E, Part> {
  if (diagram.type === 'sequence') return sequenceParts(svg)
  return isGraph(diagram.type) ? graphParts(svg, diagram, authorClassesIn(source)) : new Map()
}
