/** The shapes that have brackets, by Mermaid's short names. A longer opening comes before its own start. */
export const BRACKETS = new Map<string, readonly [open: string, close: string]>([
  ['dbl-circ', ['(((', ')))']],
  ['circle', ['((', '))']],
  ['stadium', ['([', '])']],
  ['ellipse', ['(-', '-)']],
  ['rounded', ['(', ')']],
  ['fr-rect', ['[[', ']]']],
  ['cyl', ['[(', ')]']],
  ['lean-r', ['[/', '/]']],
  ['trap-b', ['[/', '\\]']],
  ['lean-l', ['[\\', '\\]']],
  ['trap-t', ['[\\', '/]']],
  ['rect', ['[', ']']],
  ['hex', ['{{', '}}']],
  ['diam', ['{', '}']],
  ['odd', ['>', ']']],
])

const ALIASES = {
  rect: 'proc process rectangle',
  rounded: 'event',
  stadium: 'terminal pill',
  'fr-rect': 'subprocess subproc framed-rectangle subroutine',
  cyl: 'db database cylinder',
  circle: 'circ',
  'dbl-circ': 'double-circle',
  diam: 'decision diamond question',
  hex: 'hexagon prepare',
  'lean-r': 'lean-right in-out',
  'lean-l': 'lean-left out-in',
  'trap-b': 'priority trapezoid-bottom trapezoid',
  'trap-t': 'manual trapezoid-top inv-trapezoid',
  'lin-cyl': 'disk lined-cylinder',
  'div-rect': 'div-proc divided-rectangle divided-process',
  doc: 'document',
}

export const shortNameOf = (shape: string): string =>
  Object.entries(ALIASES).find(([, aliases]) => aliases.split(' ').includes(shape))?.[0] ?? shape
