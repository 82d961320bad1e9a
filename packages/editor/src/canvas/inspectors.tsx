import { useState } from 'react'
import {
  connect,
  type Flowchart,
  type FlowNode,
  type Head,
  type Link,
  labelLink,
  renameNode,
  reshapeNode,
  type Stroke,
  styleLink,
} from '../flowchart/index.ts'
import { nameOf } from './elements.ts'
import { Choice, LabelField, type LabelFieldProps } from './fields.tsx'
import { OUTLINES } from './shapes.ts'

interface InspectorProps {
  chart: Flowchart
  apply: (edited: string | undefined) => void
  field: Pick<LabelFieldProps, 'ref' | 'onLeave'>
}

const STROKES: [Stroke, string][] = [
  ['normal', 'Solid'],
  ['dotted', 'Dotted'],
  ['thick', 'Thick'],
  ['invisible', 'Invisible'],
]

/** A head, doubled when the link has it at both ends. */
const ENDS: [string, string][] = [
  ['>', 'Arrow'],
  ['>>', 'Two arrows'],
  ['', 'None'],
  ['o', 'Circle'],
  ['oo', 'Two circles'],
  ['x', 'Cross'],
  ['xx', 'Two crosses'],
]

export function NodeInspector({ chart, node, apply, field }: InspectorProps & { node: FlowNode }) {
  const [target, setTarget] = useState('')
  const shapes = [...OUTLINES].map(([shape, { name }]) => [shape, name] as const)
  if (!OUTLINES.has(node.shape)) shapes.unshift([node.shape, node.shape])
  // A subgraph with no id of its own cannot be named in a link.
  const targets = [...chart.nodes, ...chart.subgraphs.filter(({ id }) => !/^subGraph\d+$/.test(id))]
  return (
    <>
      <LabelField {...field} label={node.label} onCommit={(text) => apply(renameNode(chart, node.id, text))} />
      <Choice
        name="Shape"
        value={node.shape}
        options={node.isPicture ? [[node.shape, 'Picture']] : shapes}
        disabled={node.isPicture}
        onChange={(shape) => apply(reshapeNode(chart, node.id, shape))}
      />
      <Choice
        name="Link to"
        value={target}
        options={[['', 'Choose…'], ...targets.map(({ id }) => [id, nameOf(chart, id)] as const)]}
        onChange={setTarget}
      />
      <button
        type="button"
        disabled={!targets.some(({ id }) => id === target)}
        onClick={() => apply(connect(chart, node.id, target))}
      >
        Connect
      </button>
    </>
  )
}

export function LinkInspector({ chart, link, apply, field }: InspectorProps & { link: Link }) {
  const index = chart.links.indexOf(link)
  return (
    <>
      <LabelField {...field} label={link.label} onCommit={(text) => apply(labelLink(chart, index, text))} />
      <Choice
        name="Line"
        value={link.stroke}
        options={STROKES}
        onChange={(stroke) => apply(styleLink(chart, index, { stroke }))}
      />
      <Choice
        name="Ends"
        value={link.head.repeat(link.isTwoWay ? 2 : 1)}
        options={ENDS}
        disabled={link.stroke === 'invisible'}
        onChange={(ends) => apply(styleLink(chart, index, { head: ends.charAt(0) as Head, isTwoWay: ends.length > 1 }))}
      />
    </>
  )
}
