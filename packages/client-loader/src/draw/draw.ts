import { VIEW_CLASS } from '@mermaid-press/figure'
import { setState } from '../runtime/figures.ts'
import type { Draw } from '../runtime/settings.ts'

let count = 0

export const draw: Draw = async (mermaid, { config }, { figure, source, mode }) => {
  mermaid.initialize({ ...config.shared(), ...config[mode](), startOnLoad: false })
  const { svg } = await mermaid.render(`mermaid-press-${count++}`, source)
  const view = figure.querySelector(`.${VIEW_CLASS}`) ?? figure
  view.innerHTML = svg
  setState(figure, 'drawn')
}
