import { FIGURE_CLASS, VIEW_CLASS } from './markup.ts'

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

/**
 * A figure that shows its source, until the client loader draws it. `clientFigureHtml` gives the same, but would put
 * an HTML serializer in the script of every page that has a diagram.
 */
export function sourceFigure(source: string, hasViewer: boolean): string {
  const text = escaped(source)
  const view = `<div class="${VIEW_CLASS}"><pre class="mermaid" data-pagefind-ignore>${text}</pre></div>`
  return `<figure class="${FIGURE_CLASS}" data-source="${text}"${hasViewer ? ' data-viewer' : ''}>${view}</figure>`
}
