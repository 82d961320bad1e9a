export const STAGE_CLASS = 'mermaid-press-stage'

/** A Gantt chart takes the width that it is given, and is a jumble at a phone's. */
const NARROWEST = 720

/** Where a diagram is measured: always laid out, even when its figure is hidden, and never seen. */
export function createStage(width: number): HTMLElement {
  const stage = document.createElement('div')
  stage.className = STAGE_CLASS
  stage.inert = true
  stage.style.cssText = `all:initial;display:block;position:fixed;top:0;left:0;height:0;overflow:hidden;opacity:0;width:${Math.max(width, NARROWEST)}px`
  return document.body.appendChild(stage)
}
