/// <reference path="./modules.d.ts" />
import Head from '@docusaurus/Head'
import loaderTags from '@generated/mermaid-press/figures.json'
import { createElement, Fragment, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react'
import type { PreparedFigure, Props } from './contract.ts'
import { fill, remember, withIds } from './fill.ts'
import { sourceFigure } from './source-figure.ts'

const hasViewer = loaderTags.some(({ attributes }) => attributes['data-mermaid-press'] === 'viewer')

/** Shows a fence's figure. Any other `value`, or a figure that could not be fetched, is drawn in the browser. */
export default function Mermaid({ value, figure }: Props): ReactNode {
  const [lost, setLost] = useState<PreparedFigure>()
  const isPrepared = figure !== undefined && figure.value === value && figure !== lost
  const shown = isPrepared ? figure : { value, head: loaderTags, html: sourceFigure(value, hasViewer) }
  const tags = shown.head.map(({ tagName, attributes, text }, key) =>
    createElement(tagName, { ...attributes, key }, text),
  )
  return createElement(
    Fragment,
    null,
    createElement(Head, { defer: false, children: tags }),
    createElement(Box, { key: shown.url ?? shown.html, figure: shown, onFailure: () => setLost(figure) }),
  )
}

// Always the same object: React empties the element when it is given another.
const LEAVE_ALONE = { __html: '' }
const isServer = typeof document === 'undefined'
// React 18 warns of a layout effect on the server.
const useBeforePaint = isServer ? () => {} : useLayoutEffect

// While a page hydrates, Head removes each of its tags that no component has asked for yet, and puts it back later.
// A wide diagram would stretch the page meanwhile. Without `data-rh`, the server's styles are no longer Head's.
if (!isServer) {
  for (const tag of document.querySelectorAll(':is(link,style)[data-mermaid-press]')) tag.removeAttribute('data-rh')
}

/** React never looks inside this box, so the browser's JavaScript needs no copy of what the server put there. */
function Box({ figure, onFailure }: { figure: PreparedFigure; onFailure(): void }): ReactNode {
  const ref = useRef<HTMLDivElement>(null)
  const ownId = `${figure.ids?.[0]}${useId().replace(/[\W_]/g, '')}_`
  useBeforePaint(() => {
    const box = ref.current
    if (!box) return
    if (!box.querySelector('figure:not([aria-busy])')) return fill(box, figure, ownId, onFailure)
    remember(box, figure)
  }, [])
  return createElement('div', {
    ref,
    className: 'docusaurus-mermaid-container',
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: isServer ? { __html: withIds(figure, ownId) } : LEAVE_ALONE,
  })
}
