import mermaid from 'mermaid'
import { expect } from 'vitest'
import * as edits from '../src/flowchart/index.ts'

const SHAPES = {
  square: 'rect',
  round: 'rounded',
  cylinder: 'cyl',
  diamond: 'diam',
  hexagon: 'hex',
}

/** What Mermaid's own parser makes of a flowchart. */
export async function meaningOf(source) {
  const { model } = (await mermaid.prepare(source)).parse
  // `ast` names a place in the syntax tree, which an edit may move. `listed` adds the nodes that an earlier subgraph took.
  const subgraphs = model.subgraphs.map(({ ast, listed, ...subgraph }) => ({
    ...subgraph,
    nodes: subgraph.nodes.toSorted(),
  }))
  const nodes = model.vertices
    .filter(({ id }) => !subgraphs.some((subgraph) => subgraph.id === id))
    .map(({ id, text, type = 'rect', styles, classes, link, icon, img }) => [
      id,
      { text, shape: SHAPES[type] ?? type, styles, classes, link, icon, img },
    ])
  const links = model.edges.map(({ id, ast, isUserDefinedId, labelType, ...link }) => ({
    ...link,
    name: isUserDefinedId ? id : undefined,
  }))
  const { direction, classes, defaultStyle, defaultInterpolate } = model
  const defaults = { defaultStyle, defaultInterpolate }
  return structuredClone({ direction, nodes: Object.fromEntries(nodes), links, subgraphs, classes, defaults })
}

const NEW_LINK = { type: 'arrow_point', stroke: 'normal', length: 1, text: '', classes: [] }

/** Each edit of a node or a link: the new source, and what the edit should do to Mermaid's reading. */
export const NODE_EDITS = {
  rename: (chart, { id }) => [
    edits.renameNode(chart, id, 'Zq9'),
    ({ nodes }) => Object.assign(nodes[id], { text: 'Zq9' }),
  ],
  'reshape to brackets': (chart, node) => reshape(chart, node, 'hex'),
  'reshape to a named shape': (chart, node) => reshape(chart, node, 'cloud'),
  'delete a node': (chart, { id }) => [
    edits.remove(chart, { nodes: [id] }),
    (meaning) => {
      delete meaning.nodes[id]
      meaning.links = meaning.links.filter(({ start, end }) => start !== id && end !== id)
      for (const subgraph of meaning.subgraphs) subgraph.nodes = subgraph.nodes.filter((each) => each !== id)
    },
  ],
  connect: (chart, { id }) => [
    edits.connect(chart, id, chart.nodes[0].id),
    ({ links }) => links.push({ ...NEW_LINK, start: id, end: chart.nodes[0].id }),
  ],
}

export const LINK_EDITS = {
  'delete a link': (chart, at) => [edits.remove(chart, { links: [at] }), ({ links }) => links.splice(at, 1)],
  label: (chart, at) => [edits.labelLink(chart, at, 'a.b'), ({ links }) => Object.assign(links[at], { text: 'a.b' })],
  unlabel: (chart, at) => [edits.labelLink(chart, at, ''), ({ links }) => Object.assign(links[at], { text: '' })],
  dotted: (chart, at) => [
    edits.styleLink(chart, at, { stroke: 'dotted' }),
    ({ links }) => Object.assign(links[at], { stroke: 'dotted' }),
  ],
  'thick with no head': (chart, at) => [
    edits.styleLink(chart, at, { stroke: 'thick', head: '' }),
    ({ links }) => Object.assign(links[at], { stroke: 'thick', type: 'arrow_open' }),
  ],
  'two-way': (chart, at) => [
    edits.styleLink(chart, at, { stroke: 'normal', head: '>', isTwoWay: true }),
    ({ links }) => Object.assign(links[at], { stroke: 'normal', type: 'double_arrow_point' }),
  ],
}

export const CHART_EDITS = {
  add: (chart) => [
    edits.addNode(chart, 'zq1', 'Files', 'bucket'),
    ({ nodes }) => Object.assign(nodes, { zq1: { text: 'Files', shape: 'bucket', styles: [], classes: [] } }),
  ],
  direction: (chart) => [edits.setDirection(chart, 'RL'), (meaning) => Object.assign(meaning, { direction: 'RL' })],
}

function reshape(chart, { id, isPicture, shape: before }, shape) {
  if (isPicture || before === shape) return [chart.source, () => {}]
  return [edits.reshapeNode(chart, id, shape), ({ nodes }) => Object.assign(nodes[id], { shape })]
}

/** Fails unless Mermaid finds the intended change in the new source, and no other. */
export async function expectOnly(before, [source, intend], name) {
  const intended = structuredClone(before)
  intend(intended)
  expect(source, `${name} was refused`).toBeDefined()
  const after = await meaningOf(source).catch((error) => error.message)
  expect(after, `${name}\n${source}`).toEqual(intended)
}

/** Tries every kind of edit on every node and link, and counts them. */
export async function tryEdits(source) {
  const chart = edits.readFlowchart(source)
  const before = await meaningOf(source)
  const trials = [
    [NODE_EDITS, chart.nodes],
    [LINK_EDITS, [...chart.links.keys()]],
    [CHART_EDITS, ['the chart']],
  ].flatMap(([kinds, targets]) =>
    Object.entries(kinds).flatMap(([name, edit]) =>
      targets.map((target) => [edit(chart, target), `${name}: ${target.id ?? target}`]),
    ),
  )
  for (const [trial, name] of trials) await expectOnly(before, trial, name)
  return trials.length
}
