import { BaseEdge, type EdgeProps } from '@xyflow/react'
import { useId } from 'react'
import type { LinkElement } from './elements.ts'
import { textSize } from './measure.ts'

const HEADS = { '>': 'M1 1.5L10 5.5L1 9.5Z', o: 'M2 5.5a4 4 0 0 1 8 0a4 4 0 0 1 -8 0', x: 'M2 1.5l8 8m0 -8l-8 8' }

function LinkEdge({ data }: EdgeProps<LinkElement>) {
  const markerId = useId()
  if (!data) return null
  const { link, path, labelAt } = data
  const marker = link.head ? `url(#${markerId})` : undefined
  const { width, height } = textSize(link.label.text)
  return (
    <g className="canvas-link" data-stroke={link.stroke}>
      {link.head && (
        <marker
          id={markerId}
          markerUnits="userSpaceOnUse"
          markerWidth={12}
          markerHeight={11}
          refX={9}
          refY={5.5}
          orient="auto-start-reverse"
        >
          <path d={HEADS[link.head]} />
        </marker>
      )}
      <BaseEdge path={path} markerEnd={marker} markerStart={link.isTwoWay ? marker : undefined} />
      {link.label.text && (
        <foreignObject x={labelAt.x - width / 2 - 4} y={labelAt.y - height / 2} width={width + 8} height={height}>
          <div className="canvas-link-label">
            <span dir="auto">{link.label.text}</span>
          </div>
        </foreignObject>
      )}
    </g>
  )
}

export const EDGE_TYPES = { link: LinkEdge }
