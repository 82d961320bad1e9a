import { isEnglishIn } from '@mermaid-press/figure'

const PARAGRAPHS_TO_READ = 20

export const langOf = (element: Element): string | undefined => element.closest<HTMLElement>('[lang]')?.lang

/** The nearest `lang` decides, and on a page that has none, its prose. */
export function isEnglishAt(element: Element): boolean | undefined {
  const lang = langOf(element)
  const prose = lang ? [] : [...document.querySelectorAll('p:not(svg p)')].slice(0, PARAGRAPHS_TO_READ)
  return isEnglishIn({ lang, text: prose.map(({ textContent }) => textContent).join(' ') })
}
