import type { Mermaid, RenderResult } from 'mermaid12'
import { blocksInlineStyle, keepStyleAttributes, restoreStyleAttributes } from './policy.ts'
import { adopt, applyStyles, MEASURING_CSS } from './styles.ts'

type Bind = RenderResult['bindFunctions']
type OldRender = (id: string, source: string, done: (svg: string, bind: Bind) => void, stage: Element) => unknown

export interface Rendered {
  svg: SVGSVGElement
  bindFunctions: Bind
}

/** Has Mermaid draw on the stage, under the same styles as the result will have in the page. */
export async function render(mermaid: Mermaid, id: string, source: string, stage: HTMLElement): Promise<Rendered> {
  const blocked = blocksInlineStyle()
  const stopKeeping = blocked ? keepStyleAttributes(stage) : undefined
  const dropMeasuringCss = adopt(MEASURING_CSS)
  const observer = watchForStyles(stage, id)
  let result: Pick<RenderResult, 'svg' | 'bindFunctions'>
  try {
    result = await callMermaid(mermaid, id, source, stage)
  } finally {
    observer.disconnect()
    dropMeasuringCss()
    stopKeeping?.()
  }
  stage.innerHTML = result.svg
  // Under securityLevel "sandbox" this is an iframe.
  const svg = stage.firstElementChild as SVGSVGElement
  if (blocked) restoreStyleAttributes(svg)
  applyStyles(svg)
  return { svg, bindFunctions: result.bindFunctions }
}

async function callMermaid(
  mermaid: Mermaid & { renderAsync?: OldRender },
  id: string,
  source: string,
  stage: Element,
): Promise<Pick<RenderResult, 'svg' | 'bindFunctions'>> {
  if ('run' in (mermaid as object)) return mermaid.render(id, source, stage)
  // Before version 10 the result comes by a callback.
  let result: Pick<RenderResult, 'svg' | 'bindFunctions'> = { svg: '' }
  const oldRender = mermaid.renderAsync ?? (mermaid.render as unknown as OldRender)
  await oldRender(
    id,
    source,
    (svg, bindFunctions) => {
      result = { svg, bindFunctions }
    },
    stage,
  )
  return result
}

/** Mermaid inserts its style element and starts to measure in the same tick, too soon for an observer alone. */
function watchForStyles(stage: HTMLElement, id: string): MutationObserver {
  const observer = new MutationObserver(() => {
    const svg = stage.querySelector<SVGSVGElement>(`svg#${id}`)
    if (!svg) return
    observer.disconnect()
    if (svg.querySelector('style')) return applyStyles(svg)
    svg.insertBefore = <Child extends Node>(node: Child, before: Node | null): Child => {
      Node.prototype.insertBefore.call(svg, node, before)
      if (node instanceof HTMLStyleElement) applyStyles(svg)
      return node
    }
  })
  observer.observe(stage, { childList: true, subtree: true })
  return observer
}
