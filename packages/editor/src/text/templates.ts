import { diagramData } from '@mermaid-js/examples'

export interface Template {
  name: string
  description: string
  source: string
}

export const STARTER = `flowchart TD
  idea([An idea]) --> draft[Write a draft]
  draft --> review{Is it clear?}
  review -->|Yes| publish[Publish]
  review -->|Not yet| draft
`

const EXAMPLES: Template[] = diagramData.map(({ name, description, examples }) => ({
  name,
  description,
  // Mermaid's first flowchart needs an icon pack.
  source: name === 'Flowchart' ? STARTER : ((examples.find(({ isDefault }) => isDefault) ?? examples[0])?.code ?? ''),
}))

const AGENT_FLOW: Template = {
  name: 'Agent Flow',
  description: 'Show the tasks and tools of automated agents',
  source: `agentflow-beta TB
  question["A reader's question"]@{ shape: input }
  flow support["Support"]
    search["search_docs"]@{ shape: tool }
    reply["Write a reply"]@{ shape: task }
    search --> reply
  end
  question --> support
`,
}

/** One for each type of diagram: Mermaid's own examples, and the one that they lack. */
export const TEMPLATES: Template[] = [...EXAMPLES, AGENT_FLOW]
