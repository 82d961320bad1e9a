import { LIGHT_SELECTOR, type Mode } from '@mermaid-press/figure'

const systemDark = (): MediaQueryList => matchMedia('(prefers-color-scheme:dark)')

/** The site's own switch wins, then the page's `color-scheme`. A page with neither is light. */
export function modeOf(element: Element, darkSelector: string): Mode {
  const marked = element.closest(`${darkSelector},${LIGHT_SELECTOR}`)
  if (marked) return marked.matches(darkSelector) ? 'dark' : 'light'
  let schemes = getComputedStyle(element).colorScheme
  if (schemes === 'normal') schemes = document.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content ?? ''
  return schemes.includes('dark') && (!schemes.includes('light') || systemDark().matches) ? 'dark' : 'light'
}

/** Calls back whenever the page may have switched its theme. */
export function watchTheme(listener: () => void): void {
  systemDark().addEventListener('change', listener)
  // A switch can be a checkbox that CSS reads, or a style sheet that arrives.
  document.addEventListener('change', listener)
  document.addEventListener('load', listener, true)
  // A reset, or a step back in history, sets controls just after its event and sends no change.
  for (const type of ['reset', 'pageshow']) addEventListener(type, () => setTimeout(listener))
  new MutationObserver((records) => {
    if (records.some(({ target }) => (target as Element).matches('html,body,meta,link,style'))) listener()
  }).observe(document, { subtree: true, attributes: true })
}
