import { clientFigure, type Diagram } from '@mermaid-press/markdown'

/**
 * Gives the HTML of a figure that the reader's browser draws, with the help of `press.clientResources()`. It needs no
 * press and nothing of Node, so it suits a page that a deployed server renders.
 */
export const clientFigureHtml = (diagram: Omit<Diagram, 'origin' | 'place' | 'file' | 'render'>): string =>
  clientFigure(diagram).toHtml()
