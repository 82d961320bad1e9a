import { diagramData } from '@mermaid-js/examples'

/** A post that shows each of Mermaid's own examples. */
export function galleryMarkdown(): string {
  const sections = diagramData.flatMap(({ name, description, examples }) => [
    `## ${name}`,
    description,
    ...examples.map(({ title, code }) => `~~~~mermaid title=${JSON.stringify(title)}\n${code}\n~~~~`),
  ])
  const introduction = 'These are the examples that come with Mermaid. Each was drawn when the site was built.'
  return ['# Every kind of diagram', introduction, ...sections].join('\n\n')
}
