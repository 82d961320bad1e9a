/// <reference path="./css.d.ts" />
import { ENLARGE_CLASS, FIGURE_CLASS, schemeCss, VIEW_CLASS } from '@mermaid-press/figure'
import { attachViewer } from './attach.ts'
import { labelsFor, type ViewerSettings } from './settings.ts'
import css from './viewer.css'

const FIGURE = `.${FIGURE_CLASS}[data-viewer]`

function sheetOf(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(text)
  return sheet
}

/** Gives a viewer to each figure that asks for one, now or later. */
export function start(settings: ViewerSettings): void {
  // A router may run the script again with each page.
  const shared = globalThis as { mermaidPressHasViewer?: true }
  if (shared.mermaidPressHasViewer) return
  shared.mermaidPressHasViewer = true

  // Adopted sheets outlive a swapped head, and every content security policy allows them.
  const pageSheet = sheetOf(
    `${schemeCss(settings.darkSelector)}:where(${FIGURE}){position:relative}` +
      // The toolbar takes the place of the control that needs no script, unless that is already in use.
      `${FIGURE}>.${ENLARGE_CLASS}>input:not(:checked){visibility:hidden}`,
  )
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, pageSheet]
  const sheet = sheetOf(css)

  function scan(): void {
    for (const view of document.querySelectorAll<HTMLElement>(`${FIGURE}>.${VIEW_CLASS}`)) {
      if (!view.shadowRoot) attachViewer(view, sheet, labelsFor(view, settings))
    }
  }
  new MutationObserver(scan).observe(document, { subtree: true, childList: true, attributeFilter: ['data-viewer'] })
  scan()
}
