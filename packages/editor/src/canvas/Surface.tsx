import {
  Background,
  ConnectionLineType,
  ConnectionMode,
  Controls,
  type OnConnectEnd,
  type OnNodesChange,
  ReactFlow,
  type SelectionChange,
  useReactFlow,
  useViewportStore,
} from '@xyflow/react'
import { useEffect, useMemo, useRef, useState } from 'react'
import type { Flowchart } from '../flowchart/index.ts'
import { EDGE_TYPES } from './edges.tsx'
import { elementsOf } from './elements.ts'
import type { Positions } from './geometry.ts'
import { layOut } from './layout.ts'
import { NODE_TYPES } from './nodes.tsx'

interface SurfaceProps {
  chart: Flowchart
  positions: Positions
  selection: ReadonlySet<string>
  mode: 'light' | 'dark'
  onMove: (moved: Positions) => void
  onSelect: (changes: SelectionChange[]) => void
  onConnect: (from: string, to: string) => void
  onOpen: () => void
}

const FIT = { maxZoom: 1.1, padding: 28 }
const KEYS = 'Enter selects it. Then F2 edits it and Delete removes it.'
const DESCRIPTIONS = {
  'node.a11yDescription.default': `${KEYS} The arrow keys move it.`,
  'node.a11yDescription.keyboardDisabled': `${KEYS} The arrow keys move it.`,
  'edge.a11yDescription.default': KEYS,
}

/** The drawing: pans, zooms, and tells of what is dragged, selected and connected. */
export function Surface({ chart, positions, selection, mode, onMove, onSelect, onConnect, onOpen }: SurfaceProps) {
  // A drag is told of once, when it ends, so that it is one step to undo.
  const [dragged, setDragged] = useState<Positions>()
  const layout = useMemo(() => layOut(chart), [chart])
  const { nodes, edges } = useMemo(
    () => elementsOf(chart, layout, { ...positions, ...dragged }, selection),
    [chart, layout, positions, dragged, selection],
  )

  const { fitView } = useReactFlow()
  const paneSize = useViewportStore(({ width, height }) => `${width} ${height}`)
  const isViewChosen = useRef(false)
  const isUnarranged = Object.keys(positions).length === 0
  const chooseView = (): void => {
    isViewChosen.current = true
  }
  // These are the changes that can put nodes out of sight.
  useEffect(() => {
    if (!isViewChosen.current) void fitView(FIT)
  }, [fitView, layout, paneSize])
  useEffect(() => {
    if (isUnarranged) void fitView(FIT)
  }, [fitView, isUnarranged])

  const onNodesChange: OnNodesChange = (changes) => {
    onSelect(changes.getByType('select'))
    const moves = changes.getByType('position')
    if (!moves.length) return
    const moved = Object.fromEntries(
      moves.flatMap(({ id, position }) =>
        position ? [[id, { x: Math.round(position.x), y: Math.round(position.y) }]] : [],
      ),
    )
    const isDragging = moves.some(({ dragging }) => dragging)
    setDragged(isDragging ? moved : undefined)
    if (!isDragging) onMove(moved)
  }

  // A link may be dropped anywhere on a node, not just on a handle.
  const onConnectEnd: OnConnectEnd = (event, { fromNode, toNode, isValid }) => {
    const pointer = 'changedTouches' in event ? event.changedTouches[0] : event
    const under = pointer && document.elementFromPoint(pointer.clientX, pointer.clientY)
    const to = (isValid && toNode?.id) || under?.closest<HTMLElement>('.react-flow__node-shape')?.dataset.id
    if (fromNode && to && to !== fromNode.id) onConnect(fromNode.id, to)
  }

  return (
    <ReactFlow
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      aria-label="Flowchart"
      ariaLabelConfig={DESCRIPTIONS}
      forceColorMode={mode}
      connectionMode={ConnectionMode.Loose}
      connectionLineType={ConnectionLineType.Straight}
      connectOnClick={false}
      nodesConnectable={!chart.unreadLine}
      deleteKeyCode={null}
      // It would take the space key from buttons all over the page.
      panActivationKeyCode={null}
      zoomOnDoubleClick={false}
      minZoom={0.05}
      fitView
      fitViewOptions={FIT}
      onNodesChange={onNodesChange}
      onEdgesChange={(changes) => onSelect(changes.getByType('select'))}
      onConnectEnd={onConnectEnd}
      onNodeDoubleClick={onOpen}
      onEdgeDoubleClick={onOpen}
      onMove={(event) => event && chooseView()}
    >
      <Background gap={20} />
      <Controls
        showInteractive={false}
        fitViewOptions={FIT}
        onZoomIn={chooseView}
        onZoomOut={chooseView}
        onFitView={() => {
          isViewChosen.current = false
        }}
      />
    </ReactFlow>
  )
}
