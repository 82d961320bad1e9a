// Docusaurus's bundler provides these.
declare module '@docusaurus/Head' {
  export default function Head(props: {
    defer?: boolean
    children: import('react').ReactNode
  }): import('react').ReactNode
}

declare module '@generated/mermaid-press/figures.json' {
  const loaderTags: import('./contract.ts').HeadTag[]
  export default loaderTags
}
