import '@xyflow/react/base.css'
import './canvas.css'
import { ReactFlowProvider, type SelectionChange } from '@xyflow/react'
import { type KeyboardEvent, useEffect, useMemo, useRef, useState } from 'react'
import {
  addNode,
  connect,
  type Direction,
  type Flowchart,
  readFlowchart,
  remove,
  setDirection,
  unusedId,
} from '../flowchart/index.ts'
import { linkIdsOf } from './elements.ts'
import { Choice } from './fields.tsx'
import type { Positions } from './geometry.ts'
import { LinkInspector, NodeInspector } from './inspectors.tsx'
import { Palette } from './Palette.tsx'
import { Surface } from './Surface.tsx'

interface CanvasProps {
  source: string
  onChange: (source: string) => void
  positions: Positions
  onPositionsChange: (positions: Positions) => void
  mode: 'light' | 'dark'
}

const DIRECTIONS: [Direction, string][] = [
  ['TB', 'Top down'],
  ['LR', 'Left to right'],
  ['BT', 'Bottom up'],
  ['RL', 'Right to left'],
]

function ChartCanvas({ chart, onChange, positions, onPositionsChange, mode }: CanvasProps & { chart: Flowchart }) {
  const [selection, setSelection] = useState<ReadonlySet<string>>(new Set())
  const [refusedSource, setRefusedSource] = useState<string>()
  const stage = useRef<HTMLDivElement>(null)
  const labelField = useRef<HTMLTextAreaElement>(null)
  const justAdded = useRef<string>(undefined)

  const linkIds = linkIdsOf(chart)
  const nodes = chart.nodes.filter(({ id }) => selection.has(id))
  const links = chart.links.filter((_, index) => selection.has(linkIds[index] ?? ''))
  const isLocked = chart.unreadLine !== undefined
  const count = isLocked ? 0 : nodes.length + links.length
  const [node, link] = count === 1 ? [nodes[0], links[0]] : []

  const apply = (edited: string | undefined): void => {
    setRefusedSource(edited === undefined ? chart.source : undefined)
    if (edited !== undefined && edited !== chart.source) onChange(edited)
  }
  const select = (changes: SelectionChange[]): void => {
    if (!changes.length) return
    setSelection((before) => {
      const next = new Set(before)
      for (const { id, selected } of changes) next[selected ? 'add' : 'delete'](id)
      return next
    })
  }
  const editLabel = (): void => {
    labelField.current?.focus()
    labelField.current?.select()
  }
  const add = (name: string, shape: string): void => {
    const id = unusedId(chart, name.toLowerCase())
    apply(addNode(chart, id, name, shape))
    setSelection(new Set([id]))
    justAdded.current = id
  }
  useEffect(() => {
    if (!node || node.id !== justAdded.current) return
    justAdded.current = undefined
    editLabel()
  })
  const removeSelection = (): void => {
    apply(remove(chart, { nodes: nodes.map(({ id }) => id), links: links.map((each) => chart.links.indexOf(each)) }))
    setSelection(new Set())
    stage.current?.focus()
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!count) return
    if (event.key === 'F2') editLabel()
    else if (event.key === 'Delete' || event.key === 'Backspace') removeSelection()
    else return
    event.preventDefault()
  }
  const field = {
    ref: labelField,
    onLeave: () =>
      (stage.current?.querySelector<HTMLElement>('.selected') ?? stage.current)?.focus({ preventScroll: true }),
  }

  return (
    <div className="canvas" style={{ colorScheme: mode }}>
      <div className="canvas-bar">
        <Palette onAdd={add} disabled={isLocked} />
        <Choice
          name="Direction"
          value={chart.direction}
          options={DIRECTIONS}
          disabled={isLocked}
          onChange={(direction) => apply(setDirection(chart, direction))}
        />
      </div>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the nodes and links within */}
      <div className="canvas-stage" ref={stage} tabIndex={-1} onKeyDown={onKeyDown}>
        <Surface
          chart={chart}
          positions={positions}
          selection={selection}
          mode={mode}
          onMove={(moved) => onPositionsChange({ ...positions, ...moved })}
          onSelect={select}
          onConnect={(from, to) => apply(connect(chart, from, to))}
          onOpen={editLabel}
        />
        <p className="canvas-notice" role="status">
          {isLocked &&
            `The canvas cannot read line ${chart.unreadLine}, so it leaves this diagram alone. Edit the text.`}
          {refusedSource === chart.source && 'The canvas cannot make that change safely. Make it in the text.'}
        </p>
      </div>
      <div className="canvas-bar canvas-inspector">
        {node && <NodeInspector key={node.id} chart={chart} node={node} apply={apply} field={field} />}
        {link && (
          <LinkInspector key={chart.links.indexOf(link)} chart={chart} link={link} apply={apply} field={field} />
        )}
        {count > 1 && <p>{count} selected</p>}
        {count > 0 ? (
          <button type="button" onClick={removeSelection}>
            Delete
          </button>
        ) : (
          !isLocked && <p>Select a node or a link to change it. Drag from a node’s dots to connect it.</p>
        )}
      </div>
      <div className="canvas-bar canvas-foot">
        <p className="canvas-note">
          Positions here are for editing only: Mermaid still lays out the published diagram.
        </p>
        <button type="button" disabled={!Object.keys(positions).length} onClick={() => onPositionsChange({})}>
          Reset layout
        </button>
      </div>
    </div>
  )
}

/** Edits a flowchart's text through a drawing of it. The text and the positions are the caller's to keep. */
export function Canvas(props: CanvasProps) {
  const chart = useMemo(() => readFlowchart(props.source), [props.source])
  if (!chart) return <p className="canvas-note">The canvas edits flowcharts only.</p>
  return (
    <ReactFlowProvider>
      <ChartCanvas {...props} chart={chart} />
    </ReactFlowProvider>
  )
}
