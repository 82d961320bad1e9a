import { outlineOf } from './shapes.ts'

/** Mermaid's own shapes, so that the published diagram needs no icon pack. */
const ITEMS = [
  ['Step', 'rect'],
  ['Decision', 'diam'],
  ['Server', 'div-rect'],
  ['Database', 'cyl'],
  ['Cloud', 'cloud'],
  ['User', 'person'],
  ['Storage', 'bucket'],
  ['Network', 'hex'],
  ['Gateway', 'trap-b'],
] as const

export function Palette({ onAdd, disabled }: { onAdd: (name: string, shape: string) => void; disabled: boolean }) {
  return (
    <fieldset className="canvas-palette" aria-label="Add a node" disabled={disabled}>
      {ITEMS.map(([name, shape]) => (
        <button key={name} type="button" aria-label={`Add ${name.toLowerCase()}`} onClick={() => onAdd(name, shape)}>
          <svg className="canvas-outline" viewBox="0 0 60 50" aria-hidden="true">
            <path d={outlineOf(shape).path(60, 50)} />
          </svg>
          {name}
        </button>
      ))}
    </fieldset>
  )
}
