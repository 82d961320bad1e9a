import type { DiagramDescription } from '@mermaid-press/figure'
import type { PageJob } from './job.ts'

/** Gives a drawing its accessible name and description, and returns the name. */
export function label(
  svg: Element,
  { name, description, isEnglish }: DiagramDescription,
  { alt, caption }: PageJob,
): string {
  const textOf = (selector: string): string | undefined => svg.querySelector(selector)?.textContent.trim()
  // A title in the front matter reaches the drawing, but not the database that was described.
  const title = textOf('text[class$=TitleText]') || caption
  const chosen = alt || textOf(':scope>title') || (title && !name.includes(':') ? `${name}: ${title}` : name)
  svg.removeAttribute('aria-labelledby')
  svg.setAttribute('aria-label', chosen)
  // Mermaid puts its internal name of the type here, such as "flowchart-v2".
  if (isEnglish) svg.setAttribute('aria-roledescription', 'diagram')
  else svg.removeAttribute('aria-roledescription')

  const labels = [...svg.querySelectorAll('text,foreignObject')].map(({ textContent }) => textContent.trim())
  const text = description || [...new Set(labels)].filter(Boolean).join(', ')
  if (text && !textOf(':scope>desc')) {
    const desc = document.createElementNS('http://www.w3.org/2000/svg', 'desc')
    desc.id = `${svg.id}-description`
    desc.textContent = text
    svg.prepend(desc)
    svg.setAttribute('aria-describedby', desc.id)
  }
  return chosen
}
