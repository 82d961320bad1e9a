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

const MORE: Template[] = [
  {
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
  },
  {
    name: 'C4 Model',
    description: 'Show the people, systems and containers of software, in the newer C4 syntax',
    source: `c4-beta container
  person reader "Reader"
  softwareSystem blog "Blog" {
    container site "Site" "Serves the posts." "Astro"
    container search "Search" "Finds a post." "Pagefind"
  }
  reader --> site : "Reads"
  site --> search : "Asks"
`,
  },
  {
    name: 'ZenUML',
    description: 'Write a sequence diagram as code',
    source: `zenuml
  title A search
  @Actor Reader
  Reader->Site.search(words) {
    posts = Index.find(words)
    return posts
  }
`,
  },
  {
    name: 'JSON',
    description: 'Show the structure of JSON data',
    source: `json
{
  "title": "A first post",
  "draft": false,
  "tags": ["diagrams", "writing"]
}
`,
  },
  {
    name: 'YAML',
    description: 'Show the structure of YAML data',
    source: `yaml
title: A first post
draft: false
tags:
  - diagrams
  - writing
`,
  },
]

/** One for each type of diagram: Mermaid's own examples, and those that they lack. */
export const TEMPLATES: Template[] = [...EXAMPLES, ...MORE]
