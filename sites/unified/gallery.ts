import { diagramData } from '@mermaid-js/examples'

/** One of Mermaid's journeys has scores of 6 and 7. The scale ends at 5, and Mermaid warns of them. */
const corrected = (code: string): string => (code.startsWith('journey') ? code.replace(/: [6-9]:/g, ': 5:') : code)

/** A post that shows each of Mermaid's own examples. */
export function galleryMarkdown(): string {
  const sections = diagramData.flatMap(({ name, description, examples }) => [
    `## ${name}`,
    description,
    ...examples.map(({ title, code }) => `~~~~mermaid title=${JSON.stringify(title)}\n${corrected(code)}\n~~~~`),
  ])
  const introduction = 'These are the examples that come with Mermaid. Each was drawn when the site was built.'
  return ['# Every kind of diagram', introduction, ...sections].join('\n\n')
}
