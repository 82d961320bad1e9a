import { Handle, type NodeProps, Position } from '@xyflow/react'
import type { ShapeElement, SubgraphElement } from './elements.ts'
import { outlineOf } from './shapes.ts'

const SIDES = [Position.Top, Position.Right, Position.Bottom, Position.Left]

function ShapeNode({ data: { node }, width = 0, height = 0, isConnectable }: NodeProps<ShapeElement>) {
  const { path, drop = 0 } = outlineOf(node.shape)
  return (
    <>
      <svg className="canvas-outline" width={width} height={height} aria-hidden="true">
        <path d={path(width, height)} />
      </svg>
      <span className="canvas-label" style={{ translate: `0 ${drop}px` }} dir="auto">
        {node.label.text}
      </span>
      {SIDES.map((side) => (
        <Handle key={side} id={side} type="source" position={side} isConnectable={isConnectable} aria-hidden="true" />
      ))}
    </>
  )
}

function SubgraphNode({ data: { title } }: NodeProps<SubgraphElement>) {
  return (
    <>
      <span className="canvas-title">{title}</span>
      {/* React Flow shows a link only between handles. */}
      <Handle type="source" position={Position.Top} isConnectable={false} aria-hidden="true" />
    </>
  )
}

export const NODE_TYPES = { shape: ShapeNode, subgraph: SubgraphNode }
